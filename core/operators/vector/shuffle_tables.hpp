#pragma once

#include <array>
#include <cstdint>

namespace firebreak::vectors {

using EightGenes = std::uint16_t __attribute__((vector_size(16)));
using SixteenBytes = std::uint8_t __attribute__((vector_size(16)));

/// For each mask of 8 lanes, the bytes that a shuffle is to take. An index of 0x80 gives zero.
struct ShuffleTables {
    using Table = std::array<std::array<std::uint16_t, 8>, 256>;
    alignas(16) Table compress{};
    alignas(16) Table expand{};
    alignas(16) Table expandByZeros{};
    alignas(16) Table select{}; ///< Not indices, but all ones or none.

    constexpr ShuffleTables() {
        const auto bytesOfLane = [](std::size_t lane) {
            return static_cast<std::uint16_t>(0x0100 + 0x0202 * lane);
        };
        for (std::size_t mask = 0; mask < 256; ++mask) {
            compress[mask].fill(0x8080);
            expand[mask].fill(0x8080);
            for (std::size_t lane = 0, rank = 0; lane < 8; ++lane)
                if ((mask >> lane & 1) != 0) {
                    compress[mask][rank] = bytesOfLane(lane);
                    expand[mask][lane] = bytesOfLane(rank++);
                    select[mask][lane] = 0xffff;
                }
            expandByZeros[255 - mask] = expand[mask];
        }
    }
};

inline constexpr ShuffleTables kShuffles;

} // namespace firebreak::vectors
