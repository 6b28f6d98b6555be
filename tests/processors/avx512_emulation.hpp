#pragma once

#include <cstdint>
#include <cstring>

// The intrinsics that avx512.hpp uses, as plain loops. The unit tests of a processor that has them use the
// real ones. Debian's SIMDe lacks the 16-bit compress, expand and shift.
namespace firebreak::vectors {

using __m512i = std::uint16_t __attribute__((vector_size(64)));
using Bytes512 = std::uint8_t __attribute__((vector_size(64)));

template <class Lane>
__m512i fromLanes(Lane lane) {
    __m512i vector{};
    for (int at = 0; at < 32; ++at)
        vector[at] = static_cast<std::uint16_t>(lane(at));
    return vector;
}

template <class Mask, class Holds>
Mask maskOf(Holds holds) {
    Mask mask = 0;
    for (int at = 0; at < 8 * int{sizeof mask}; ++at)
        mask |= static_cast<Mask>(holds(at)) << at;
    return mask;
}

inline __m512i _mm512_loadu_si512(const void* from) {
    __m512i vector;
    std::memcpy(&vector, from, sizeof vector);
    return vector;
}

inline void _mm512_storeu_si512(void* to, __m512i vector) { std::memcpy(to, &vector, sizeof vector); }

inline __m512i _mm512_set1_epi8(std::uint8_t byte) { return __m512i(Bytes512{} + byte); }

inline __m512i _mm512_mask_compress_epi16(__m512i rest, std::uint32_t mask, __m512i a) {
    for (int at = 0, next = 0; at < 32; ++at)
        if ((mask >> at & 1) != 0)
            rest[next++] = a[at];
    return rest;
}

inline __m512i _mm512_mask_expand_epi16(__m512i rest, std::uint32_t mask, __m512i a) {
    return fromLanes([&, next = 0](int at) mutable { return (mask >> at & 1) != 0 ? a[next++] : rest[at]; });
}

inline __m512i _mm512_mask_blend_epi16(std::uint32_t mask, __m512i a, __m512i b) {
    return fromLanes([&](int at) { return (mask >> at & 1) != 0 ? b[at] : a[at]; });
}

inline __m512i _mm512_permutex2var_epi16(__m512i a, __m512i indices, __m512i b) {
    return fromLanes([&](int at) { return ((indices[at] & 32) != 0 ? b : a)[indices[at] & 31]; });
}

inline __m512i _mm512_shrdv_epi16(__m512i a, __m512i b, __m512i c) {
    return fromLanes([&](int at) { return (std::uint32_t{b[at]} << 16 | a[at]) >> (c[at] & 15); });
}

inline std::uint32_t _mm512_cmpge_epu16_mask(__m512i a, __m512i b) {
    return maskOf<std::uint32_t>([&](int at) { return a[at] >= b[at]; });
}

inline std::uint32_t _mm512_test_epi16_mask(__m512i a, __m512i b) {
    return maskOf<std::uint32_t>([&](int at) { return (a[at] & b[at]) != 0; });
}

inline std::uint64_t _mm512_test_epi8_mask(__m512i a, __m512i b) {
    const auto both = Bytes512(a & b);
    return maskOf<std::uint64_t>([&](int at) { return both[at] != 0; });
}

} // namespace firebreak::vectors
