#include "core/problem/fire_batch.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace firebreak {

// The lists here grow without a branch: each candidate is written, and kept by moving the end.

FireBatch::FireBatch(const Instance& instance)
    : instance_(&instance), neighbours_(instance.graph()), untouched_(instance.vertexCount() + 1),
      burning_(untouched_.size()), heat_(untouched_.size()), heated_(untouched_.size()),
      front_(untouched_.size()), open_(untouched_.size()), savedByAll_(instance.objectives()),
      savedByLane_(kLaneCount * instance.objectives()) {}

Lanes FireBatch::ignite(std::size_t count) {
    assert(count >= 1 && count <= kLaneCount);
    used_ = firstLanes(count);
    std::fill(untouched_.begin(), untouched_.end() - 1, used_);
    std::fill(burning_.begin(), burning_.end(), 0);
    std::iota(open_.begin(), open_.end(), 0);
    openCount_ = instance_->vertexCount();
    for (const Vertex outbreak : instance_->outbreaks()) {
        untouched_[outbreak] = 0;
        burning_[outbreak] = used_;
    }
    for (const Vertex vertex : instance_->defended())
        untouched_[vertex] = 0;
    pushHeat(instance_->outbreaks());
    return used_;
}

bool FireBatch::canSpread(Lanes lane) const {
    return std::any_of(heated_.data(), heated_.data() + heatedCount_,
                       [&](Vertex vertex) { return (threatened(vertex) & lane) != 0; });
}

bool FireBatch::defendAllIfAtMost(std::uint32_t most, Lanes lane) {
    const std::span open(open_.data(), openCount_);
    std::uint32_t count = 0;
    for (const Vertex vertex : open)
        if ((count += isUntouched(vertex, lane)) > most)
            return false;
    for (const Vertex vertex : open)
        defend(vertex, lane);
    return true;
}

Lanes FireBatch::spread() {
    Lanes alive = 0;
    Vertex* end = front_.data();
    for (const Vertex vertex : std::span(heated_.data(), heatedCount_)) {
        const Lanes caught = threatened(vertex);
        heat_[vertex] = 0;
        untouched_[vertex] ^= caught;
        burning_[vertex] |= caught;
        *end = vertex;
        end += caught != 0;
        alive |= caught;
    }
    // Work from whichever side is cheaper. Either way the time is in proportion to the front.
    const std::span front(front_.data(), end);
    if (8 * front.size() > openCount_)
        listOpen();
    if (2 * front.size() > openCount_)
        pullHeat();
    else
        pushHeat(front);
    if (alive == 0)
        addUpSaved();
    return alive;
}

void FireBatch::pushHeat(std::span<const Vertex> front) {
    const Graph& graph = instance_->graph();
    Lanes* heat = heat_.data();
    Vertex* end = heated_.data();
    for (const Vertex vertex : front) {
        const Lanes burning = burning_[vertex];
        for (const Vertex next : graph.neighbours(vertex)) {
            const Lanes before = heat[next];
            heat[next] = before | burning;
            *end = next;
            end += before == 0;
        }
    }
    heatedCount_ = static_cast<std::size_t>(end - heated_.data());
}

void FireBatch::pullHeat() {
    const Lanes* burning = burning_.data();
    Vertex* end = heated_.data();
    for (const Vertex vertex : std::span(open_.data(), openCount_)) {
        Lanes heat = 0;
        neighbours_.forEach(vertex, [&](Vertex next) { heat |= burning[next]; });
        heat_[vertex] = heat;
        *end = vertex;
        end += heat != 0;
    }
    heatedCount_ = static_cast<std::size_t>(end - heated_.data());
}

void FireBatch::listOpen() {
    Vertex* end = open_.data();
    for (const Vertex vertex : std::span(open_.data(), openCount_)) {
        *end = vertex;
        end += untouched_[vertex] != 0;
    }
    openCount_ = static_cast<std::size_t>(end - open_.data());
}

void FireBatch::addUpSaved() {
    const std::size_t objectives = savedByAll_.size();
    std::fill(savedByAll_.begin(), savedByAll_.end(), 0);
    std::fill(savedByLane_.begin(), savedByLane_.end(), 0);
    Vertex* end = front_.data();
    for (Vertex vertex = 0, count = instance_->vertexCount(); vertex < count; ++vertex) {
        *end = vertex;
        end += burning_[vertex] != used_;
    }
    const int half = std::popcount(used_) / 2;
    for (const Vertex vertex : std::span(front_.data(), end)) {
        // Lanes mostly agree, so count the majority once and visit only the others.
        const Lanes burned = burning_[vertex];
        const bool mostlySaved = burned == 0 || std::popcount(burned) <= half;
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
