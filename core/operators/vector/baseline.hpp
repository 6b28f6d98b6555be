#pragma once

// Everything that the vector code uses but that is not a template over its instruction set. A source
// includes this before it widens its target: the linker keeps one copy of an inline function, and that
// copy must run on any processor.

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstring>
#include <numeric>
#include <span>
#include <vector>

#include "core/operators/permutation_crossovers.hpp"
#include "core/operators/vector/shuffle_tables.hpp"

#if defined(__x86_64__) || defined(__aarch64__) || defined(__wasm_simd128__)
#define FIREBREAK_HAS_VECTOR128
#endif

// What is defined between these two may use the instructions that are named.
#define FIREBREAK_PRAGMA(words) _Pragma(#words)
#if defined(__clang__)
#define FIREBREAK_BEGIN_TARGET(names)                                                                        \
    FIREBREAK_PRAGMA(clang attribute push(__attribute__((target(names))), apply_to = function))
#define FIREBREAK_END_TARGET FIREBREAK_PRAGMA(clang attribute pop)
#else
#define FIREBREAK_BEGIN_TARGET(names) FIREBREAK_PRAGMA(GCC push_options) FIREBREAK_PRAGMA(GCC target(names))
#define FIREBREAK_END_TARGET FIREBREAK_PRAGMA(GCC pop_options)
#endif

namespace firebreak::vectors {

static_assert(std::endian::native == std::endian::little, "masks are read from words a byte at a time");

std::unique_ptr<PermutationCrossovers<NarrowGene>> crossoversOnVector128(std::uint32_t length);
std::unique_ptr<PermutationCrossovers<NarrowGene>> crossoversOnAvx2(std::uint32_t length);
std::unique_ptr<PermutationCrossovers<NarrowGene>> crossoversOnAvx512(std::uint32_t length);

template <class Gene>
void translateOneByOne(const Gene* genes, std::size_t count, const Gene* table, Gene* out) {
#pragma GCC unroll 8
    for (std::size_t at = 0; at < count; ++at)
        out[at] = table[genes[at]];
}

/// Bit i becomes the mark of gene i.
template <class Gene>
void testOneByOne(const Gene* genes, std::uint32_t count, const std::uint8_t* marks, std::uint64_t* bits) {
    auto* bytes = reinterpret_cast<std::uint8_t*>(bits);
    for (const Gene* end = genes + count; genes < end; genes += 8) {
        std::uint32_t byte = 0;
#pragma GCC unroll 8
        for (int at = 7; at >= 0; --at)
            byte = 2 * byte + marks[genes[at]];
        *bytes++ = static_cast<std::uint8_t>(byte);
    }
}

} // namespace firebreak::vectors
