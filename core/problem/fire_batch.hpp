#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/problem/instance.hpp"
#include "core/problem/lanes.hpp"
#include "core/problem/neighbour_blocks.hpp"

namespace firebreak {

/// Up to 64 fires on one instance, in lockstep. A vertex's state in all of them is one word, so one
/// pass over an edge spreads them all. Spread is certain here; ChanceBatch has the other kind. The instance
/// must outlive it.
class FireBatch {
public:
    explicit FireBatch(const Instance& instance);

    const Instance& instance() const { return *instance_; }

    /// Burns `count` fires to their end. In each step, `defend(lane)` places the firefighters of each
    /// fire that is still alive.
    template <class Defend>
    void burn(std::size_t count, Defend defend) {
        for (Lanes alive = ignite(count); alive != 0; alive = spread())
            forEachLane(alive, defend);
    }

    bool isUntouched(Vertex vertex, Lanes lane) const { return (untouched_[vertex] & lane) != 0; }

    void defend(Vertex vertex, Lanes lane) { untouched_[vertex] &= ~lane; }

    /// Defends `vertex` if it is untouched, without a branch. Returns whether it was.
    bool tryToDefend(Vertex vertex, Lanes lane) {
        const Lanes before = untouched_[vertex];
        untouched_[vertex] = before & ~lane;
        return (before & lane) != 0;
    }

    /// Defends all that is untouched, unless that is more than `most` vertices. Returns whether it did.
    bool defendAllIfAtMost(std::uint32_t most, Lanes lane);

    Lanes untouched(Vertex vertex) const { return untouched_[vertex]; }

    /// The spare vertex is never untouched.
    const NeighbourBlocks& neighbours() const { return neighbours_; }

    /// The lanes in which `vertex` is untouched and beside the fire.
    Lanes threatened(Vertex vertex) const { return heat_[vertex] & untouched_[vertex]; }

    /// Whether anything is threatened in `lane`. This looks at up to threatenedCount() vertices.
    bool canSpread(Lanes lane) const;
    std::size_t threatenedCount() const { return heatedCount_; }

    /// At least the vertices that are threatened in some lane, each once.
    std::span<const Vertex> nearFire() const { return {heated_.data(), heatedCount_}; }

    /// The objectives of a fire, once burn() has returned.
    void readObjectives(std::size_t lane, double* objectives) const;

private:
    Lanes ignite(std::size_t count);
    Lanes spread();
    void pushHeat(std::span<const Vertex> front);
    void pullHeat();
    void listOpen();
    void addUpSaved();

    const Instance* instance_;
    NeighbourBlocks neighbours_;
    Lanes used_ = 0;

    std::vector<Lanes> untouched_;
    std::vector<Lanes> burning_;
    std::vector<Lanes> heat_;    ///< Where a neighbour has just caught fire. All zero between fires.
    std::vector<Vertex> heated_; ///< The vertices with heat.
    std::vector<Vertex> front_;  ///< The vertices that have just caught fire in some lane.
    std::size_t heatedCount_ = 0;
    std::vector<Vertex> open_; ///< At least the vertices that are untouched in some lane.
    std::size_t openCount_ = 0;
    std::vector<Worth::Units> savedByAll_;
    std::vector<Worth::Units> savedByLane_; ///< The difference from savedByAll_.
};

} // namespace firebreak
