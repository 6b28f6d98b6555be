#pragma once

#include <array>
#include <cstring>

#include "core/operators/vector/passes.hpp"

namespace firebreak::vectors {

/// PPX without a branch that depends on the genes.
///
/// When i genes of a and j of b have been passed, a gene of a is used exactly if its place in b is below
/// j. So one comparison finds the unused genes in a window of each parent, and they fit in one word.
/// Taking a gene is then finding the lowest bit in one half, and clearing it and its twin in the other.
///
/// Let a = 3 0 2 1 and b = 0 1 3 2, and let the child so far be 0, so that i = 0 and j = 1. With the lowest
/// bit on the left:
///
///                       a's half    b's half
///     window            3 0 2 1     1 3 2
///     place in other    2 0 3 1     3 0 2     unused if at least j, and at least i
///     unused            1 0 1 1     1 1 1
///     after taking 3    0 0 1 1     1 0 1     its twin is bit 2 - j of b's half
///
/// Closing the windows passes the zeros at their starts, so i becomes 2 and j stays 1.
template <class Isa>
class Precedence {
    using Pass = Passes<Isa>;
    using Gene = typename Isa::Gene;
    using Register = typename Isa::Register;

public:
    explicit Precedence(std::uint32_t length) : length_(length), rows_(3, length) {}

    [[gnu::noinline]] void cross(const std::uint64_t* coins, const Mating<Gene>& mating) {
        findPlaces(mating.parents[0], mating.parents[1]);
        Gene* const firstChild = mating.children[0];
        Gene* const secondChild = mating.children[1];
        // Each pick waits for the one before, so two children take little longer than one.
        Window first;
        Window second;
        for (std::size_t at = 0; at < length_;) {
            std::uint64_t firstUnused = open(first, mating);
            std::uint64_t secondUnused = open(second, mating);
            std::uint64_t heads = 0;
            std::memcpy(&heads, reinterpret_cast<const std::uint8_t*>(coins) + at / 8, sizeof heads);
            heads >>= at % 8;
            for (const std::size_t end = std::min<std::size_t>(length_, at + kCoinsInLoad); at < end;
                 ++at, heads >>= 1) {
                // Negating the coin gives all ones or none: a's half for 1, and b's for 0.
                const std::uint64_t half = -(heads & 1) ^ kHighHalf;
                if ((firstUnused & half) == 0 || (secondUnused & ~half) == 0)
                    break;
                firstChild[at] = take(first, firstUnused, firstUnused & half);
                secondChild[at] = take(second, secondUnused, secondUnused & ~half);
            }
            close(first, firstUnused);
            close(second, secondUnused);
        }
    }

private:
    /// Eight bytes of coins are loaded, and up to seven bits of the first are already spent.
    static constexpr std::size_t kCoinsInLoad = 56;

    /// The top bit of each half is never a gene. It is the twin of those that have none in the window.
    static constexpr Gene kSpare = 31;
    static constexpr std::uint64_t kSpareBits = 0x8000'0000'8000'0000;
    static constexpr std::uint64_t kHighHalf = 0xffff'ffff'0000'0000;

    /// The low half is for a, and the high half for b.
    struct Window {
        alignas(64) std::array<Gene, 64> genes;
        std::array<Gene, 64> twins;
        std::array<std::uint32_t, 2> passed = {};
    };

    /// Rows 0 and 1 become each parent's places in the other.
    [[gnu::noinline]] void findPlaces(const Gene* a, const Gene* b) {
        Gene* placeInB = rows_[0];
        Gene* placeInA = rows_[1];
        Gene* byGene = rows_[2];
        Pass::invert(b, length_, byGene);
        Isa::translate(a, length_, {byGene, length_}, placeInB);
        Pass::invert(placeInB, length_, placeInA);
    }

    [[gnu::always_inline]] std::uint64_t open(Window& window, const Mating<Gene>& mating) const {
        std::uint64_t unused = 0;
#pragma GCC unroll 2
        for (std::uint32_t side = 0; side < 2; ++side) {
            const Gene* places = rows_[side] + window.passed[side];
            const auto otherPassed = static_cast<Gene>(window.passed[1 - side]);
            Pass::copy(mating.parents[side] + window.passed[side], 32, &window.genes[32 * side]);
#pragma GCC unroll 4
            for (std::size_t at = 0; at < 32; at += sizeof(Register) / sizeof(Gene)) {
                // A twin beyond the window becomes kSpare, and so does one before it, whose offset wraps
                // round. Adding 32 for a's genes points into b's half.
                Register offsets;
                std::memcpy(&offsets, places + at, sizeof offsets);
                offsets -= otherPassed;
                offsets = (offsets < kSpare ? offsets : kSpare) | static_cast<Gene>(32 - 32 * side);
                std::memcpy(&window.twins[32 * side + at], &offsets, sizeof offsets);
            }
            unused |= std::uint64_t{Isa::atLeast(places, otherPassed)} << 32 * side;
        }
        return unused & ~kSpareBits;
    }

    [[gnu::always_inline]] static Gene take(const Window& window, std::uint64_t& unused,
                                            std::uint64_t offered) {
        const auto bit = static_cast<std::uint32_t>(__builtin_ctzll(offered));
        // x & -x is the lowest bit of x: 0b1100 & -0b1100 = 0b0100.
        unused = (unused ^ (offered & -offered)) & ~(std::uint64_t{1} << window.twins[bit]);
        return window.genes[bit];
    }

    [[gnu::always_inline]] static void close(Window& window, std::uint64_t unused) {
        // The spare bits stop the count at 31 if a whole half is used.
        window.passed[0] += __builtin_ctzll(unused | kSpareBits);
        window.passed[1] += __builtin_ctzll((unused | kSpareBits) >> 32);
    }

    std::uint32_t length_;
    GeneRows<Gene> rows_;
};

} // namespace firebreak::vectors
