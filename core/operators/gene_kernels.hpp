#pragma once

#include <cstddef>
#include <cstdint>

#include "core/operators/draws.hpp"

// The passes over genes that the crossovers are made of. None branches on the data.
namespace firebreak {

template <class Gene>
std::size_t dropMarked(const Gene* genes, std::size_t count, const std::uint8_t* marks, Gene* out) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < count; ++at) {
        const Gene gene = genes[at];
        out[kept] = gene;
        kept += 1U - marks[gene];
    }
    return kept;
}

template <class Gene>
void replaceMarked(const Gene* genes, std::size_t count, const std::uint8_t* marks, const Gene* filler,
                   Gene* out) {
    for (std::size_t at = 0; at < count; ++at) {
        const Gene gene = genes[at];
        const std::uint32_t marked = marks[gene];
        out[at] = static_cast<Gene>(gene ^ ((gene ^ *filler) & -marked));
        filler += marked;
    }
}

template <class Gene>
std::size_t keepHeads(const Gene* genes, std::size_t count, const std::uint64_t* coins, Gene* out) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < count; ++at) {
        out[kept] = genes[at];
        kept += coinAt(coins, at) ? 1 : 0;
    }
    return kept;
}

template <class Gene>
void replaceTails(const Gene* genes, std::size_t count, const std::uint64_t* coins, const Gene* filler,
                  Gene* out) {
    for (std::size_t at = 0; at < count; ++at) {
        const std::uint32_t tails = coinAt(coins, at) ? 0 : 1;
        out[at] = static_cast<Gene>(genes[at] ^ ((genes[at] ^ *filler) & -tails));
        filler += tails;
    }
}

} // namespace firebreak
