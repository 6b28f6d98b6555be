#include "core/operators/vector/baseline.hpp"

#if defined(__x86_64__)
#include <immintrin.h>

FIREBREAK_BEGIN_TARGET("avx2,bmi,bmi2,popcnt")

#include "core/operators/vector/by_shuffles.hpp"
#include "core/operators/vector/crossovers_on.hpp"

namespace firebreak::vectors {
namespace {

/// Its shuffles and packs work on each half of a register apart.
struct Avx2 {
    using Words = NarrowGene __attribute__((vector_size(32)));
    using Bytes = std::uint8_t __attribute__((vector_size(32)));
    static constexpr bool kPickWraps = true;

    static EightGenes shuffle(EightGenes table, EightGenes indices) {
        return EightGenes(_mm_shuffle_epi8(__m128i(table), __m128i(indices)));
    }
    static Bytes pick(EightGenes page, Bytes indices) {
        return Bytes(_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(__m128i(page)), __m256i(indices)));
    }
    static Bytes narrow(Words low, Words high) {
        return Bytes(_mm256_packs_epi16(__m256i(low), __m256i(high)));
    }
    static std::uint32_t signBits(Bytes bytes) { return _mm256_movemask_epi8(__m256i(bytes)); }

    /// Packing has exchanged the two middle quarters.
    static std::uint32_t signBitsOfNarrowed(Bytes bytes) {
        return signBits(Bytes(_mm256_permute4x64_epi64(__m256i(bytes), 0b11'01'10'00)));
    }
    static Words atLeast(Words words, NarrowGene bound) { return Words(words >= bound); }
};

} // namespace

std::unique_ptr<PermutationCrossovers<NarrowGene>> crossoversOnAvx2(std::uint32_t length) {
    return std::make_unique<CrossoversOn<ByShuffles<Avx2>>>(length);
}

} // namespace firebreak::vectors

FIREBREAK_END_TARGET
#endif
