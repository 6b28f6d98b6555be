#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/operators/operator_names.hpp"
#include "core/support/random.hpp"

namespace firebreak {

/// The positions [begin, end), never empty.
struct Segment {
    std::uint32_t begin = 0;
    std::uint32_t end = 1;

    std::uint32_t size() const { return end - begin; }
};

inline Segment drawSegment(std::uint32_t length, Random& random) {
    const std::uint32_t one = random.below(length);
    const std::uint32_t other = random.below(length);
    return {std::min(one, other), std::max(one, other) + 1};
}

/// Coin `index` of a packed sequence.
inline bool coinAt(const std::uint64_t* coins, std::size_t index) {
    return (coins[index / 64] >> index % 64 & 1) != 0;
}

/// All that is random in one use of a crossover. Given these, the operators are plain functions.
struct CrossoverDraws {
    Segment segment;                  ///< CX starts its cycle at `segment.begin`.
    std::vector<std::uint64_t> coins; ///< One for each position; two for MOX. Heads is 1.

    explicit CrossoverDraws(std::uint32_t length) : coins(length / 32 + 3) {}

    /// Draws what `crossover` needs for permutations of `length` genes.
    void draw(Crossover crossover, std::uint32_t length, Random& random);
};

} // namespace firebreak
