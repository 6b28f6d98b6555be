#pragma once

#include "core/operators/vector/baseline.hpp"

namespace firebreak::vectors {

/// The operations of Passes, for processors that can shuffle bytes but not compress or expand.
///
/// `Machine` has a register of 16 or 32 bytes, as `Bytes` and as `Words`, and these on it:
///  - `shuffle(table, indices)`, on 16 bytes only.
///  - `pick(page, indices)`: bytes of a table of 16, and 0 for an index that is negative or, unless
///    `kPickWraps`, above 15.
///  - `narrow(low, high)`: signed words that fit in a byte, in any fixed order.
///  - `signBits(bytes)`, and `signBitsOfNarrowed(bytes)`, which undoes that order.
///  - `atLeast(words, bound)`: all ones or none.
template <class Machine>
struct ByShuffles {
    using Gene = NarrowGene;
    using Vector = EightGenes;
    using Register = typename Machine::Words;
    static constexpr std::uint32_t kWidth = 8;

    template <class Type = Vector>
    static Type load(const void* from) {
        Type vector;
        std::memcpy(&vector, from, sizeof vector);
        return vector;
    }

    static void store(Gene* genes, Vector vector) { std::memcpy(genes, &vector, sizeof vector); }

    static Vector compress(Vector vector, std::uint32_t mask) {
        return Machine::shuffle(vector, load(&kShuffles.compress[mask]));
    }
    static Vector expand(Vector vector, std::uint32_t mask) {
        return Machine::shuffle(vector, load(&kShuffles.expand[mask]));
    }

    /// Each expansion has zeros where the other has genes.
    static Vector interleave(std::uint32_t mask, Vector set, Vector clear) {
        return expand(set, mask) | Machine::shuffle(clear, load(&kShuffles.expandByZeros[mask]));
    }

    static Vector blend(std::uint32_t mask, Vector set, Vector clear) {
        return clear ^ ((clear ^ set) & load(&kShuffles.select[mask]));
    }

    static std::uint32_t atLeast(const Gene* window, Gene bound) {
        std::uint32_t mask = 0;
#pragma GCC unroll 2
        for (std::size_t at = 0; at < 32; at += kBytes)
            mask |= Machine::signBitsOfNarrowed(
                        Machine::narrow(Machine::atLeast(load<Register>(window + at), bound),
                                        Machine::atLeast(load<Register>(window + at + kBytes / 2), bound)))
                    << at;
        return mask;
    }

    static void translate(const Gene* genes, std::size_t count, std::span<const Gene> table, Gene* out) {
        translateOneByOne(genes, count, table.data(), out);
    }

    static void test(const Gene* genes, std::uint32_t count, std::span<const std::uint8_t> marks,
                     std::uint64_t* bits) {
        if (marks.size() <= 256)
            testInRegisters<2>(genes, count, marks, bits);
        else if (marks.size() <= 512)
            testInRegisters<4>(genes, count, marks, bits);
        else if (marks.size() <= 1024)
            testInRegisters<8>(genes, count, marks, bits);
        else
            testOneByOne(genes, count, marks.data(), bits);
    }

private:
    using Bytes = typename Machine::Bytes;
    static constexpr std::size_t kBytes = sizeof(Bytes);

    /// Packs the marks into bits, 128 to a page, and looks a register of genes up in every page.
    template <std::size_t Pages>
    static void testInRegisters(const Gene* genes, std::uint32_t count, std::span<const std::uint8_t> marks,
                                std::uint64_t* bits) {
        std::array<EightGenes, Pages> pages{};
        for (std::size_t at = 0; at < marks.size(); at += kBytes) {
            const std::uint32_t packed = Machine::signBits(Bytes(load<Register>(&marks[at]) << 7));
            std::memcpy(reinterpret_cast<std::uint8_t*>(pages.data()) + at / 8, &packed, kBytes / 8);
        }
        // A gene then also reads the pages before its own, and these differences cancel them.
        if constexpr (Machine::kPickWraps)
#pragma GCC unroll 8
            for (std::size_t page = Pages - 1; page > 0; --page)
                pages[page] ^= pages[page - 1];

        constexpr SixteenBytes kBitValues = {1, 2, 4, 8, 16, 32, 64, 128};
        for (std::size_t at = 0; at < count; at += kBytes) {
            const auto low = load<Register>(genes + at);
            const auto high = load<Register>(genes + at + kBytes / 2);
            Bytes indices = Machine::narrow(low >> 3, high >> 3);
            Bytes found = {};
#pragma GCC unroll 8
            for (std::size_t page = 0; page < Pages; ++page, indices -= 16)
                found ^= Machine::pick(pages[page], indices);
            const Bytes wanted = Machine::pick(EightGenes(kBitValues), Machine::narrow(low & 7, high & 7));
            const std::uint32_t mask = Machine::signBitsOfNarrowed(Bytes((found & wanted) == wanted));
            std::memcpy(reinterpret_cast<std::uint8_t*>(bits) + at / 8, &mask, kBytes / 8);
        }
    }
};

} // namespace firebreak::vectors
