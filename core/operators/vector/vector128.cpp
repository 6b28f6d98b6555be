#include "core/operators/vector/baseline.hpp"

#include <array>
#include <cstring>

#if defined(__x86_64__) || defined(__wasm_simd128__)

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__clang__)
#include <nmmintrin.h>
#pragma clang attribute push(__attribute__((target("sse4.2,popcnt"))), apply_to = function)
#else
#include <nmmintrin.h>
#pragma GCC push_options
#pragma GCC target("sse4.2,popcnt")
#endif

#include "core/operators/vector/crossovers_on.hpp"

namespace firebreak::vectors {
namespace {

using Words = std::uint16_t __attribute__((vector_size(16)));

using Bytes = std::uint8_t __attribute__((vector_size(16)));

// `pick` gives 0 for an index of 16 or more. `narrow` takes signed words that fit in a byte.
#if defined(__wasm_simd128__)
Bytes shuffle(Bytes table, Bytes indices) {
    return Bytes(wasm_i8x16_swizzle(v128_t(table), v128_t(indices)));
}
Bytes pick(Bytes table, Bytes indices) { return shuffle(table, indices); }
Bytes narrow(Words low, Words high) { return Bytes(wasm_i8x16_narrow_i16x8(v128_t(low), v128_t(high))); }
std::uint32_t signBits(Bytes bytes) { return wasm_i8x16_bitmask(v128_t(bytes)); }
Words minimum(Words one, Words other) { return Words(wasm_u16x8_min(v128_t(one), v128_t(other))); }
#else
Bytes shuffle(Bytes table, Bytes indices) {
    return Bytes(_mm_shuffle_epi8(__m128i(table), __m128i(indices)));
}
Bytes pick(Bytes table, Bytes indices) {
    return shuffle(table, Bytes(_mm_adds_epu8(__m128i(indices), _mm_set1_epi8(0x70))));
}
Bytes narrow(Words low, Words high) { return Bytes(_mm_packs_epi16(__m128i(low), __m128i(high))); }
std::uint32_t signBits(Bytes bytes) { return _mm_movemask_epi8(__m128i(bytes)); }
Words minimum(Words one, Words other) { return Words(_mm_min_epu16(__m128i(one), __m128i(other))); }
#endif

/// For each mask of 8 lanes.
struct Tables {
    using Table = std::array<std::array<std::uint16_t, 8>, 256>;
    alignas(16) Table compress{};
    alignas(16) Table expand{};
    alignas(16) Table select{};

    constexpr Tables() {
        const auto bytesOfLane = [](std::size_t lane) {
            return static_cast<std::uint16_t>(0x0100 + 0x0202 * lane);
        };
        for (std::size_t mask = 0; mask < 256; ++mask)
            for (std::size_t lane = 0, rank = 0; lane < 8; ++lane) {
                compress[mask][lane] = bytesOfLane(0); // What lands in the slack must still be a gene.
                if ((mask >> lane & 1) == 0)
                    continue;
                compress[mask][rank] = bytesOfLane(lane);
                expand[mask][lane] = bytesOfLane(rank++);
                select[mask][lane] = 0xffff;
            }
    }
};

constexpr Tables kTables;

struct Vector128 {
    using Gene = NarrowGene;
    using Vector = Words;
    static constexpr std::uint32_t kWidth = 8;

    static Vector load(const void* genes) {
        Vector vector;
        std::memcpy(&vector, genes, sizeof vector);
        return vector;
    }

    static void store(Gene* genes, Vector vector) { std::memcpy(genes, &vector, sizeof vector); }
    static Vector compress(Vector vector, std::uint32_t mask) {
        return Vector(shuffle(Bytes(vector), Bytes(load(&kTables.compress[mask]))));
    }
    static Vector expand(Vector vector, std::uint32_t mask) {
        return Vector(shuffle(Bytes(vector), Bytes(load(&kTables.expand[mask]))));
    }
    static Vector blend(std::uint32_t mask, Vector set, Vector clear) {
        return clear ^ ((clear ^ set) & load(kTables.select[mask].data()));
    }

    static std::uint32_t atLeast(const Gene* window, Gene bound) {
        const auto quarter = [=](std::size_t at) { return Words(load(window + at) >= bound); };
        return signBits(narrow(quarter(0), quarter(8))) | signBits(narrow(quarter(16), quarter(24))) << 16;
    }

    static Vector atMost(Vector vector, Gene bound) { return minimum(vector, Vector{} + bound); }
    static bool translateInRegisters(const Gene*, std::size_t, const Gene*, std::size_t, Gene*) {
        return false;
    }

    /// Packs the marks into bits, 128 to a register, and looks up 16 genes at a time.
    template <std::size_t Pages>
    static void testInRegisters(const Gene* genes, std::uint32_t count, std::span<const std::uint8_t> marks,
                                std::uint64_t* bits) {
        constexpr Bytes kBitValues = {1, 2, 4, 8, 16, 32, 64, 128};
        alignas(16) std::array<std::uint16_t, 8 * Pages> packed{};
        for (std::size_t at = 0; at < marks.size(); at += 16)
            packed[at / 16] = static_cast<std::uint16_t>(signBits(Bytes(load(&marks[at]) << 7)));
        for (std::size_t at = 0; at < count; at += 16) {
            const Vector low = load(genes + at);
            const Vector high = load(genes + at + 8);
            Bytes indices = narrow(low >> 3, high >> 3);
            Bytes found = {};
#pragma GCC unroll 8
            for (std::size_t page = 0; page < Pages; ++page, indices -= 16)
                found |= pick(Bytes(load(&packed[8 * page])), indices);
            const Bytes wanted = shuffle(kBitValues, narrow(low & 7, high & 7));
            const auto mask = static_cast<std::uint16_t>(signBits(Bytes((found & wanted) == wanted)));
            std::memcpy(reinterpret_cast<std::uint8_t*>(bits) + at / 8, &mask, sizeof mask);
        }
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
};

} // namespace

std::unique_ptr<PermutationCrossovers<NarrowGene>> crossoversOnVector128(std::uint32_t length) {
    return std::make_unique<CrossoversOn<Vector128>>(length);
}

} // namespace firebreak::vectors

#if defined(__x86_64__) && defined(__clang__)
#pragma clang attribute pop
#elif defined(__x86_64__)
#pragma GCC pop_options
#endif
#endif
