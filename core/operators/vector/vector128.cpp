#include "core/operators/vector/baseline.hpp"

#ifdef FIREBREAK_HAS_VECTOR128

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#else
#include <nmmintrin.h>
FIREBREAK_BEGIN_TARGET("sse4.2,popcnt")
#endif

#include "core/operators/vector/by_shuffles.hpp"
#include "core/operators/vector/crossovers_on.hpp"

namespace firebreak::vectors {
namespace {

struct Vector128 {
    using Words = EightGenes;
    using Bytes = SixteenBytes;

#if defined(__wasm_simd128__)
    static constexpr bool kPickWraps = false;
    static Words shuffle(Words table, Words indices) {
        return Words(wasm_i8x16_swizzle(v128_t(table), v128_t(indices)));
    }
    static Bytes narrow(Words low, Words high) {
        return Bytes(wasm_i8x16_narrow_i16x8(v128_t(low), v128_t(high)));
    }
    static std::uint32_t signBits(Bytes bytes) { return wasm_i8x16_bitmask(v128_t(bytes)); }
#elif defined(__aarch64__)
    static constexpr bool kPickWraps = false;
    static Words shuffle(Words table, Words indices) {
        return Words(vqtbl1q_u8(uint8x16_t(table), uint8x16_t(indices)));
    }
    static Bytes narrow(Words low, Words high) { return Bytes(vuzp1q_u8(uint8x16_t(low), uint8x16_t(high))); }

    /// NEON has no instruction for it: each sign becomes its bit's value, and each half is added up.
    static std::uint32_t signBits(Bytes bytes) {
        constexpr Bytes kValues = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
        const auto values = uint8x16_t(Bytes(bytes >= 128) & kValues);
        return vaddv_u8(vget_low_u8(values)) | vaddv_u8(vget_high_u8(values)) << 8;
    }
#else
    static constexpr bool kPickWraps = true;
    static Words shuffle(Words table, Words indices) {
        return Words(_mm_shuffle_epi8(__m128i(table), __m128i(indices)));
    }
    static Bytes narrow(Words low, Words high) { return Bytes(_mm_packs_epi16(__m128i(low), __m128i(high))); }
    static std::uint32_t signBits(Bytes bytes) { return _mm_movemask_epi8(__m128i(bytes)); }
#endif

    static Bytes pick(Words page, Bytes indices) { return Bytes(shuffle(page, Words(indices))); }
    static std::uint32_t signBitsOfNarrowed(Bytes bytes) { return signBits(bytes); }
    static Words atLeast(Words words, NarrowGene bound) { return Words(words >= bound); }
};

} // namespace

std::unique_ptr<PermutationCrossovers<NarrowGene>> crossoversOnVector128(std::uint32_t length) {
    return std::make_unique<CrossoversOn<ByShuffles<Vector128>>>(length);
}

} // namespace firebreak::vectors

#if defined(__x86_64__)
FIREBREAK_END_TARGET
#endif
#endif
