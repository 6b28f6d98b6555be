#pragma once

#include <span>
#include <vector>

#include "core/operators/fire_distance.hpp"
#include "core/operators/order_cursor.hpp"
#include "core/support/random.hpp"

namespace firebreak {

/// One child to make. The permutations are rows of GeneRows.
template <class Gene>
struct SimXJob {
    const Gene* first;
    const Gene* second;
    Gene* child;
    Random random; ///< Decides between equal candidates.
    std::uint32_t picked = 0;
};

/// The simulation-based crossover: Algorithm 1 of Michalak (2017).
template <class Gene>
class SimX {
public:
    explicit SimX(const Instance& instance);

    /// Picks the heads of 1 to 64 children; PermutationCrossovers::fillTail adds the rest from the first
    /// parent. Lane i of `fires` then has the objectives of child i.
    void cross(FireBatch& fires, std::span<SimXJob<Gene>> jobs);

private:
    Gene choose(const FireBatch& fires, Lanes lane, Gene first, Gene second, Random& random);

    FireDistance distance_;
};

} // namespace firebreak
