#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "core/problem/instance.hpp"

namespace firebreak {

/// A set of simulations, one bit for each.
using Lanes = std::uint64_t;
inline constexpr std::size_t kLaneCount = 64;

inline Lanes laneBit(std::size_t lane) { return Lanes{1} << lane; }

template <class Visit>
void forEachLane(Lanes lanes, Visit visit) {
    for (; lanes != 0; lanes &= lanes - 1)
        visit(static_cast<std::size_t>(std::countr_zero(lanes)));
}

/// Up to 64 fires on one instance, in lockstep. A vertex's state in all of them is one word, so one
/// pass over an edge spreads them all. The instance must outlive it.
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

    /// Bit i is set if `vertices[i]` is untouched.
    template <class Gene>
    std::uint32_t untouchedAmongEight(const Gene* vertices, Lanes lane) const {
        std::array<Lanes, 8> words{};
        Lanes any = 0;
#pragma GCC unroll 8
        for (std::size_t at = 0; at < 8; ++at)
            any |= words[at] = untouched_[vertices[at]];
        if ((any & lane) == 0)
            return 0;
        std::uint32_t found = 0;
#pragma GCC unroll 8
        for (int at = 7; at >= 0; --at)
            found = 2 * found + ((words[at] & lane) != 0 ? 1 : 0);
        return found;
    }

    /// The lanes in which `vertex` is untouched and beside the fire.
    Lanes threatened(Vertex vertex) const { return heat_[vertex] & untouched_[vertex]; }

    /// Whether anything is threatened in `lane`. This looks at up to threatenedCount() vertices.
    bool canSpread(Lanes lane) const;
    std::size_t threatenedCount() const { return heatedCount_; }

    /// The steps that have ended.
    std::uint32_t steps() const { return steps_; }

    /// The objectives of a fire, once burn() has returned.
    void readObjectives(std::size_t lane, double* objectives) const;

private:
    Lanes ignite(std::size_t count);
    Lanes spread();
    void heatNeighbours(std::span<const Vertex> front);
    void addUpSaved();

    const Instance* instance_;
    Lanes used_ = 0;
    std::uint32_t steps_ = 0;
    std::vector<Lanes> untouched_;
    std::vector<Lanes> burning_;
    std::vector<Lanes> heat_;    ///< Where a neighbour has just caught fire. All zero between fires.
    std::vector<Vertex> heated_; ///< The vertices with heat.
    std::vector<Vertex> front_;  ///< The vertices that have just caught fire in some lane.
    std::size_t heatedCount_ = 0;
    std::vector<Worth::Units> savedByAll_;
    std::vector<Worth::Units> savedByLane_; ///< The difference from savedByAll_.
};

} // namespace firebreak
