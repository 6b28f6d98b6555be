#pragma once

#include "core/operators/vector/baseline.hpp"

// Whoever includes this declares the intrinsics first. The tests do so with plain loops.
namespace firebreak::vectors {

/// `Owner` is any type of the source that includes this, which keeps their copies apart.
template <class Owner>
struct Avx512 {
    using Gene = NarrowGene;
    using Vector = NarrowGene __attribute__((vector_size(64)));
    using Register = Vector;
    static constexpr std::uint32_t kWidth = 32;

    static Vector load(const void* genes) { return Vector(_mm512_loadu_si512(genes)); }
    static void store(Gene* genes, Vector vector) { _mm512_storeu_si512(genes, __m512i(vector)); }

    // The forms that zero the other lanes wait for their destination's last value on AMD's processors.
    static Vector compress(Vector vector, std::uint32_t mask) {
        return Vector(_mm512_mask_compress_epi16(__m512i(vector), mask, __m512i(vector)));
    }
    static Vector expand(Vector vector, std::uint32_t mask) {
        return Vector(_mm512_mask_expand_epi16(__m512i(vector), mask, __m512i(vector)));
    }

    static Vector blend(std::uint32_t mask, Vector set, Vector clear) {
        return Vector(_mm512_mask_blend_epi16(mask, __m512i(clear), __m512i(set)));
    }
    static Vector interleave(std::uint32_t mask, Vector set, Vector clear) {
        return Vector(_mm512_mask_expand_epi16(__m512i(expand(clear, ~mask)), mask, __m512i(set)));
    }
    static std::uint32_t atLeast(const Gene* window, Gene bound) {
        return _mm512_cmpge_epu16_mask(__m512i(load(window)), __m512i(Vector{} + bound));
    }
    static std::uint32_t hasBit(Vector vector, Gene bit) {
        return _mm512_test_epi16_mask(__m512i(vector), __m512i(Vector{} + bit));
    }

    /// A table of `Size` genes in registers. One permutation reads 64 of them.
    template <std::size_t Size>
    [[gnu::always_inline]] static Vector lookUp(const Gene* table, Vector indices) {
        if constexpr (Size == 64)
            return Vector(
                _mm512_permutex2var_epi16(__m512i(load(table)), __m512i(indices), __m512i(load(table + 32))));
        else
            return blend(hasBit(indices, Size / 2), lookUp<Size / 2>(table + Size / 2, indices),
                         lookUp<Size / 2>(table, indices));
    }

    static void translate(const Gene* genes, std::size_t count, std::span<const Gene> table, Gene* out) {
        if (table.size() > 256)
            return translateOneByOne(genes, count, table.data(), out);
        alignas(64) std::array<Gene, 256> padded{};
        for (std::size_t at = 0; at < table.size(); at += kWidth)
            store(&padded[at], load(&table[at]));
        for (std::size_t at = 0; at < count; at += kWidth)
            store(out + at, lookUp<256>(padded.data(), load(genes + at)));
    }

    /// Packs the marks into bits, 16 to a gene, which makes a table small enough for lookUp.
    template <std::size_t Pages>
    static void testInRegisters(const Gene* genes, std::uint32_t count, std::span<const std::uint8_t> marks,
                                std::uint64_t* bits) {
        alignas(64) std::array<Gene, 64 * Pages> packed{};
        for (std::size_t at = 0; at < marks.size(); at += 64) {
            const std::uint64_t word = _mm512_test_epi8_mask(__m512i(load(&marks[at])), _mm512_set1_epi8(1));
            std::memcpy(&packed[at / 16], &word, sizeof word);
        }
        for (std::size_t at = 0; at < count; at += kWidth) {
            const Vector vector = load(genes + at);
            const auto words = __m512i(lookUp<64 * Pages>(packed.data(), vector >> 4));
            const std::uint32_t mask = hasBit(Vector(_mm512_shrdv_epi16(words, words, __m512i(vector))), 1);
            std::memcpy(reinterpret_cast<std::uint8_t*>(bits) + at / 8, &mask, sizeof mask);
        }
    }

    static void test(const Gene* genes, std::uint32_t count, std::span<const std::uint8_t> marks,
                     std::uint64_t* bits) {
        if (marks.size() <= 1024)
            testInRegisters<1>(genes, count, marks, bits);
        else if (marks.size() <= 2048)
            testInRegisters<2>(genes, count, marks, bits);
        else if (marks.size() <= 4096)
            testInRegisters<4>(genes, count, marks, bits);
        else
            testOneByOne(genes, count, marks.data(), bits);
    }
};

} // namespace firebreak::vectors
