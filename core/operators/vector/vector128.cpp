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

#if defined(__wasm_simd128__)
Words shuffleBytes(Words vector, Words order) {
    return Words(wasm_i8x16_swizzle(v128_t(vector), v128_t(order)));
}
std::uint32_t signBits(Words low, Words high) {
    return wasm_i8x16_bitmask(wasm_i8x16_narrow_i16x8(v128_t(low), v128_t(high)));
}
Words minimum(Words one, Words other) { return Words(wasm_u16x8_min(v128_t(one), v128_t(other))); }
#else
Words minimum(Words one, Words other) { return Words(_mm_min_epu16(__m128i(one), __m128i(other))); }
Words shuffleBytes(Words vector, Words order) {
    return Words(_mm_shuffle_epi8(__m128i(vector), __m128i(order)));
}
std::uint32_t signBits(Words low, Words high) {
    return _mm_movemask_epi8(_mm_packs_epi16(__m128i(low), __m128i(high)));
}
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

    static Vector load(const Gene* genes) {
        Vector vector;
        std::memcpy(&vector, genes, sizeof vector);
        return vector;
    }

    static void store(Gene* genes, Vector vector) { std::memcpy(genes, &vector, sizeof vector); }
    static Vector compress(Vector vector, std::uint32_t mask) {
        return shuffleBytes(vector, load(kTables.compress[mask].data()));
    }
    static Vector expand(Vector vector, std::uint32_t mask) {
        return shuffleBytes(vector, load(kTables.expand[mask].data()));
    }
    static Vector blend(std::uint32_t mask, Vector set, Vector clear) {
        return clear ^ ((clear ^ set) & load(kTables.select[mask].data()));
    }

    static std::uint32_t atLeast(const Gene* window, Gene bound) {
        const auto quarter = [=](std::size_t at) { return Words(load(window + at) >= bound); };
        return signBits(quarter(0), quarter(8)) | signBits(quarter(16), quarter(24)) << 16;
    }

    static Vector atMost(Vector vector, Gene bound) { return minimum(vector, Vector{} + bound); }
    static bool translateInRegisters(const Gene*, std::size_t, const Gene*, std::size_t, Gene*) {
        return false;
    }

    static void test(const Gene* genes, std::uint32_t count, std::span<const std::uint8_t> marks,
                     std::uint64_t* bits) {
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
