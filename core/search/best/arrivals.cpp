#include "core/search/best/arrivals.hpp"

#include <algorithm>
#include <utility>

namespace firebreak {

Arrivals::Arrivals(const Instance& instance)
    : graph_(&instance.graph()), reach_(distancesFrom(*graph_, instance.outbreaks())), walled_(reach_.size()),
      changed_(reach_.size()) {
    std::replace(reach_.begin(), reach_.end(), kUnreachable, kNever);
    burn_ = reach_;
}

void Arrivals::wall(Vertex vertex) {
    if (isWalled(vertex))
        return;
    const std::uint32_t burned = burn_[vertex];
    set(vertex, reach_[vertex]);
    walled_[vertex] = 1;
    burn_[vertex] = kNever;
    if (burned == kNever)
        return;

    // First forget the times that depended on it alone, then work those out again.
    orphans_.assign(1, {burned, vertex});
    for (std::size_t head = 0; head < orphans_.size(); ++head) {
        const auto [time, lost] = orphans_[head];
        if (head > 0 && isWalled(lost))
            continue;
        for (const Vertex next : neighbours(lost)) {
            if (reach_[next] != time + 1)
                continue;
            const auto others = neighbours(next);
            if (std::none_of(others.begin(), others.end(),
                             [&, before = time](Vertex other) { return burn_[other] == before; })) {
                set(next, kNever);
                orphans_.emplace_back(time + 1, next);
            }
        }
    }
    queue_.clear();
    for (const auto& [time, orphan] : std::span(orphans_).subspan(1)) {
        std::uint32_t earliest = kNever - 1;
        for (const Vertex other : neighbours(orphan))
            earliest = std::min(earliest, burn_[other]);
        set(orphan, earliest + 1);
        if (burn_[orphan] != kNever)
            queue_.push_back(orphan);
    }
    if (orphans_.size() > 2)
        spreadFromQueue(kNever);
}

void Arrivals::replaceWall(std::span<const Vertex> wall) {
    queue_.clear();
    for (Vertex vertex = 0; vertex < reach_.size(); ++vertex) {
        set(vertex, reach_[vertex] == 0 ? 0 : kNever);
        walled_[vertex] = 0;
        if (reach_[vertex] == 0)
            queue_.push_back(vertex);
    }
    for (const Vertex vertex : wall)
        walled_[vertex] = 1;
    work_ += 4 * reach_.size();
    spreadFromQueue(kNever);
}

bool Arrivals::open(Vertex vertex, std::size_t mostCaught) {
    if (!isWalled(vertex))
        return true;
    set(vertex, reach_[vertex]);
    walled_[vertex] = 0;
    burn_[vertex] = reach_[vertex];
    queue_.assign(burn_[vertex] != kNever ? 1 : 0, vertex);
    return spreadFromQueue(mostCaught);
}

bool Arrivals::shields(Vertex vertex) {
    const auto all = neighbours(vertex);
    return std::any_of(all.begin(), all.end(),
                       [&](Vertex next) { return reach_[next] > reach_[vertex] + 1; });
}

void Arrivals::keep() {
    for (const Change& change : changes_)
        changed_[change.vertex] = 0;
    changes_.clear();
}

void Arrivals::undo() {
    for (const auto [vertex, reach, walled] : changes_) {
        reach_[vertex] = reach;
        walled_[vertex] = walled ? 1 : 0;
        burn_[vertex] = walled ? kNever : reach;
    }
    keep();
}

void Arrivals::set(Vertex vertex, std::uint32_t reach) {
    if (std::exchange(changed_[vertex], 1) == 0)
        changes_.push_back({vertex, reach_[vertex], isWalled(vertex)});
    reach_[vertex] = reach;
    burn_[vertex] = isWalled(vertex) ? kNever : reach;
}

bool Arrivals::spreadFromQueue(std::size_t mostCaught) {
    std::size_t caught = 0;
    for (std::size_t head = 0; head < queue_.size() && caught <= mostCaught; ++head) {
        const std::uint32_t time = burn_[queue_[head]] + 1;
        for (const Vertex next : neighbours(queue_[head]))
            if (reach_[next] > time) {
                caught += reach_[next] == kNever && !isWalled(next) ? 1 : 0;
                set(next, time);
                if (!isWalled(next))
                    queue_.push_back(next);
            }
    }
    return caught <= mostCaught;
}

std::vector<Vertex> shieldingPart(const Instance& instance, std::vector<Vertex> wall) {
    Arrivals arrivals(instance);
    arrivals.replaceWall(wall);
    std::erase_if(wall, [&](Vertex vertex) { return !arrivals.shields(vertex); });
    return wall;
}

} // namespace firebreak
