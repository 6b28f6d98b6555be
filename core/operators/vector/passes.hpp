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

    static std::uint32_t maskAt(Bits bits, std::size_t at) {
        if constexpr (kWidth == 1)
            return coinAt(bits, at);
        std::conditional_t<kWidth == 32, std::uint32_t, std::uint8_t> mask = 0;
        std::memcpy(&mask, reinterpret_cast<const std::uint8_t*>(bits) + at / 8, sizeof mask);
        return mask;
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
        for (std::size_t at = 0; at < count; at += kWidth)
            Isa::store(out + at, Isa::load(genes + at));
        return out + count;
    }

    static Gene* keepOfOne(const Gene* genes, std::uint32_t mask, Gene* out) {
        Isa::store(out, Isa::compress(Isa::load(genes), mask));
        return out + countOf(mask);
    }

    /// Copies the genes whose bit is `Wanted`. Returns the end of the copy.
    template <bool Wanted>
    static Gene* keep(const Gene* genes, std::size_t count, Bits bits, Gene* out) {
        constexpr std::uint32_t kFlip = Wanted ? 0 : kAll;
        const std::size_t whole = count - count % kWidth;
#pragma GCC unroll 2
        for (std::size_t at = 0; at < whole; at += kWidth)
            out = keepOfOne(genes + at, maskAt(bits, at) ^ kFlip, out);
        return keepOfOne(genes + whole, (maskAt(bits, whole) ^ kFlip) & ((1U << count % kWidth) - 1), out);
    }

    /// Copies the genes, but takes the next of `filler` wherever the bit is `Replaced`.
    template <bool Replaced>
    static void replace(const Gene* genes, std::size_t count, Bits bits, const Gene* filler, Gene* out) {
#pragma GCC unroll 2
        for (std::size_t at = 0; at < count; at += kWidth) {
            const std::uint32_t mask = maskAt(bits, at) ^ (Replaced ? 0 : kAll);
            Isa::store(out + at,
                       Isa::blend(mask, Isa::expand(Isa::load(filler), mask), Isa::load(genes + at)));
            filler += countOf(mask);
        }
    }

    /// Takes the next of `set` for each set bit, and the next of `clear` for each other.
    static void interleave(const Gene* set, const Gene* clear, std::size_t count, Bits bits, Gene* out) {
        for (std::size_t at = 0; at < count; at += kWidth) {
            const std::uint32_t mask = maskAt(bits, at);
            Isa::store(out + at, Isa::blend(mask, Isa::expand(Isa::load(set), mask),
                                            Isa::expand(Isa::load(clear), mask ^ kAll)));
            set += countOf(mask);
            clear += kWidth - countOf(mask);
        }
    }

    /// Takes each position from `set` or from `clear`, as its bit says.
    static void blend(const Gene* set, const Gene* clear, std::size_t count, Bits bits, Gene* out) {
        for (std::size_t at = 0; at < count; at += kWidth)
            Isa::store(out + at, Isa::blend(maskAt(bits, at), Isa::load(set + at), Isa::load(clear + at)));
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

    /// `table` has `length` entries.
    static void translate(const Gene* genes, std::size_t count, const Gene* table, std::size_t length,
                          Gene* out) {
        if (!Isa::translateInRegisters(genes, count, table, length, out))
            forEachIndex(count, [=](std::size_t at) { out[at] = table[genes[at]]; });
    }
};

} // namespace firebreak::vectors
