#include "core/problem/fire_batch.hpp"

#include <algorithm>
#include <cassert>

namespace firebreak {

FireBatch::FireBatch(const Instance& instance)
    : instance_(&instance), untouched_(instance.vertexCount()), burning_(instance.vertexCount()),
      heat_(instance.vertexCount()), heated_(instance.vertexCount() + 1), front_(instance.vertexCount() + 1),
      savedByAll_(instance.objectives()), savedByLane_(kLaneCount * instance.objectives()) {}

Lanes FireBatch::ignite(std::size_t count) {
    assert(count >= 1 && count <= kLaneCount);
    used_ = ~Lanes{0} >> (kLaneCount - count);
    steps_ = 0;
    std::fill(untouched_.begin(), untouched_.end(), used_);
    std::fill(burning_.begin(), burning_.end(), 0);
    for (const Vertex outbreak : instance_->outbreaks()) {
        untouched_[outbreak] = 0;
        burning_[outbreak] = used_;
    }
    heatNeighbours(instance_->outbreaks());
    return used_;
}

// The lists here grow without a branch: each candidate is written, and kept by moving the end.
void FireBatch::heatNeighbours(std::span<const Vertex> front) {
    const Graph& graph = instance_->graph();
    Lanes* heat = heat_.data();
    Vertex* end = heated_.data();
    for (const Vertex vertex : front) {
        const Lanes burning = burning_[vertex];
        for (const Vertex next : graph.neighbours(vertex)) {
            const Lanes before = heat[next];
            heat[next] = before | burning;
            *end = next;
            end += before == 0 ? 1 : 0;
        }
    }
    heatedCount_ = static_cast<std::size_t>(end - heated_.data());
}

bool FireBatch::canSpread(Lanes lane) const {
    return std::any_of(heated_.data(), heated_.data() + heatedCount_,
                       [&](Vertex vertex) { return (threatened(vertex) & lane) != 0; });
}

Lanes FireBatch::spread() {
    ++steps_;
    Lanes alive = 0;
    std::size_t frontSize = 0;
    for (const Vertex vertex : std::span(heated_.data(), heatedCount_)) {
        const Lanes caught = heat_[vertex] & untouched_[vertex];
        heat_[vertex] = 0;
        untouched_[vertex] &= ~caught;
        burning_[vertex] |= caught;
        front_[frontSize] = vertex;
        frontSize += caught != 0 ? 1 : 0;
        alive |= caught;
    }
    heatNeighbours({front_.data(), frontSize});
    if (alive == 0)
        addUpSaved();
    return alive;
}

void FireBatch::addUpSaved() {
    const std::size_t objectives = savedByAll_.size();
    std::fill(savedByAll_.begin(), savedByAll_.end(), 0);
    std::fill(savedByLane_.begin(), savedByLane_.end(), 0);
    const int half = std::popcount(used_) / 2;
    for (Vertex vertex = 0; vertex < burning_.size(); ++vertex) {
        const Lanes burned = burning_[vertex];
        if (burned == used_)
            continue;
        // Lanes mostly agree, so count the majority once and visit only the others.
        const bool mostlySaved = std::popcount(burned) <= half;
        for (std::size_t objective = 0; objective < objectives; ++objective) {
            const Worth::Units worth = instance_->worth().of(vertex)[objective];
            const Worth::Units difference = mostlySaved ? -worth : worth;
            Worth::Units* saved = &savedByLane_[objective * kLaneCount];
            savedByAll_[objective] += mostlySaved ? worth : 0;
            forEachLane(mostlySaved ? burned : used_ & ~burned,
                        [&](std::size_t lane) { saved[lane] += difference; });
        }
    }
}

void FireBatch::readObjectives(std::size_t lane, double* objectives) const {
    for (std::size_t objective = 0; objective < savedByAll_.size(); ++objective)
        objectives[objective] = instance_->worth().toValue(
            objective, savedByAll_[objective] + savedByLane_[objective * kLaneCount + lane]);
}

} // namespace firebreak
