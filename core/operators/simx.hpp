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
    const Gene* first; ///< This parent also supplies the tail.
    const Gene* second;
    Gene* child;
    Random random; ///< Decides between equal candidates.
};

/// The simulation-based crossover: Algorithm 1 of Michalak (2017).
template <class Gene>
class SimX {
public:
    explicit SimX(const Instance& instance);

    /// Makes 1 to 64 children. Lane i of `fires` then has the objectives of child i.
    void cross(FireBatch& fires, std::span<SimXJob<Gene>> jobs);

private:
    struct Progress {
        OrderCursor<Gene> first;
        OrderCursor<Gene> second;
        std::uint32_t picked = 0;
    };

    Gene choose(const FireBatch& fires, Lanes lane, Gene first, Gene second, Random& random);
    void fillTail(const SimXJob<Gene>& job, std::uint32_t picked);

    FireDistance distance_;
    std::vector<std::uint8_t> marks_;
};

} // namespace firebreak
