#pragma once

#include <cstring>

#include "core/operators/vector/baseline.hpp"

namespace firebreak::vectors {

/// The passes over genes that the crossovers are made of. None branches on the data, and each may read
/// and write into the slack after its rows. `Isa` supplies the operations on one vector.
template <class Isa>
struct Passes {
    using Gene = typename Isa::Gene;
    using Bits = const std::uint64_t*;
    static constexpr std::uint32_t kWidth = Isa::kWidth;
    static constexpr std::uint32_t kAll = ~0U >> (32 - kWidth);

    static std::uint32_t countOf(std::uint32_t mask) { return kWidth == 1 ? mask : __builtin_popcount(mask); }

    /// `step(at, mask)` for each vector up to `count`, rounded up to 32 genes. The bits are read 32 at a time
    /// and flipped by `flip`; those beyond `count` are 0.
    template <class Step>
    [[gnu::always_inline]] static void forEachMask(std::size_t count, Bits bits, std::uint32_t flip,
                                                   Step step) {
        for (std::size_t first = 0; first < count; first += 32) {
            std::uint32_t word = 0;
            std::memcpy(&word, reinterpret_cast<const std::uint8_t*>(bits) + first / 8, sizeof word);
            word = (word ^ flip) & (count - first >= 32 ? ~0U : (1U << (count - first)) - 1);
#pragma GCC unroll 4
            for (std::uint32_t at = 0; at < 32; at += kWidth)
                step(first + at, word >> at & kAll);
        }
    }

    /// `step(at)` for each index below `count`, unrolled: these loops are a load and a store each.
    template <class Step>
    static void forEachIndex(std::size_t count, Step step) {
#pragma GCC unroll 8
        for (std::size_t at = 0; at < count; ++at)
            step(at);
    }

    /// Returns the end of the copy.
    static Gene* copy(const Gene* genes, std::size_t count, Gene* out) {
        constexpr std::size_t kStep = sizeof(typename Isa::Register) / sizeof(Gene);
#pragma GCC unroll 2
        for (std::size_t at = 0; at < count; at += kStep) {
            typename Isa::Register some;
            std::memcpy(&some, genes + at, sizeof some);
            std::memcpy(out + at, &some, sizeof some);
        }
        return out + count;
    }

    /// Copies the genes whose bit is `Wanted`. Returns the end of the copy.
    template <bool Wanted>
    static Gene* keep(const Gene* genes, std::size_t count, Bits bits, Gene* out) {
        forEachMask(count, bits, Wanted ? 0 : ~0U, [&](std::size_t at, std::uint32_t mask) {
            Isa::store(out, Isa::compress(Isa::load(genes + at), mask));
            out += countOf(mask);
        });
        return out;
    }

    /// Copies the genes, but takes the next of `filler` wherever the bit is `Replaced`.
    template <bool Replaced>
    static void replace(const Gene* genes, std::size_t count, Bits bits, const Gene* filler, Gene* out) {
        forEachMask(count, bits, Replaced ? 0 : ~0U, [&](std::size_t at, std::uint32_t mask) {
            Isa::store(out + at,
                       Isa::blend(mask, Isa::expand(Isa::load(filler), mask), Isa::load(genes + at)));
            filler += countOf(mask);
        });
    }

    /// Takes the next of `set` for each set bit, and the next of `clear` for each other.
    static void interleave(const Gene* set, const Gene* clear, std::size_t count, Bits bits, Gene* out) {
        std::size_t taken = 0;
        forEachMask(count, bits, 0, [&](std::size_t at, std::uint32_t mask) {
            Isa::store(out + at,
                       Isa::interleave(mask, Isa::load(set + taken), Isa::load(clear + at - taken)));
            taken += countOf(mask);
        });
    }

    /// Takes each position from `set` or from `clear`, as its bit says.
    static void blend(const Gene* set, const Gene* clear, std::size_t count, Bits bits, Gene* out) {
        forEachMask(count, bits, 0, [&](std::size_t at, std::uint32_t mask) {
            Isa::store(out + at, Isa::blend(mask, Isa::load(set + at), Isa::load(clear + at)));
        });
    }

    /// `step(at, genes[at])` for each gene. Reading a word of genes at once saves loads, and keeps them from
    /// waiting on the stores of the steps.
    template <class Step>
    static void forEachGene(const Gene* genes, std::size_t count, Step step) {
        constexpr std::size_t kPerWord = 8 / sizeof(Gene);
        std::size_t at = 0;
#pragma GCC unroll 2
        for (; at + kPerWord <= count; at += kPerWord) {
            std::uint64_t word = 0;
            std::memcpy(&word, genes + at, sizeof word);
#pragma GCC unroll 4
            for (std::size_t part = 0; part < kPerWord; ++part)
                step(at + part, static_cast<Gene>(word >> 8 * sizeof(Gene) * part));
        }
        for (; at < count; ++at)
            step(at, genes[at]);
    }

    static void invert(const Gene* genes, std::size_t count, Gene* places) {
        forEachGene(genes, count, [=](std::size_t at, Gene gene) { places[gene] = static_cast<Gene>(at); });
    }
};

} // namespace firebreak::vectors
