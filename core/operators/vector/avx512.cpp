#include "core/operators/vector/baseline.hpp"

#if defined(__x86_64__)
#include <immintrin.h>

FIREBREAK_BEGIN_TARGET("avx512vbmi2,avx512bw,avx512vl,bmi,bmi2,popcnt")

#include "core/operators/vector/avx512.hpp"
#include "core/operators/vector/crossovers_on.hpp"

namespace firebreak::vectors {
namespace {
struct OnProcessor;
} // namespace

std::unique_ptr<PermutationCrossovers<NarrowGene>> crossoversOnAvx512(std::uint32_t length) {
    return std::make_unique<CrossoversOn<Avx512<OnProcessor>>>(length);
}

} // namespace firebreak::vectors

FIREBREAK_END_TARGET
#endif
