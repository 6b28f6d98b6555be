#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <span>

namespace firebreak {

/// Genes are vertices in the narrowest of two types that holds them all.
using NarrowGene = std::uint16_t;
using WideGene = std::uint32_t;

inline bool fitsNarrowGenes(std::uint32_t vertexCount) { return vertexCount <= 1U << 16; }

/// Operators may read and overwrite this many genes past the end of a permutation.
inline constexpr std::size_t kGeneSlack = 32;

/// Permutations of equal length in one block, each aligned to a cache line and followed by slack.
template <class Gene>
class GeneRows {
public:
    GeneRows(std::size_t rows, std::size_t length)
        : length_(length), stride_(strideFor(length)), genes_(new (kAlignment) Gene[rows * stride_]()) {}

    static std::size_t strideFor(std::size_t length) {
        return (length + 2 * kGeneSlack - 1) / kGeneSlack * kGeneSlack;
    }

    std::size_t length() const { return length_; }
    Gene* operator[](std::size_t row) { return genes_.get() + row * stride_; }
    const Gene* operator[](std::size_t row) const { return genes_.get() + row * stride_; }
    std::span<Gene> row(std::size_t row) { return {(*this)[row], length_}; }
    std::span<const Gene> row(std::size_t row) const { return {(*this)[row], length_}; }

private:
    static constexpr std::align_val_t kAlignment{64};

    struct Release {
        void operator()(Gene* genes) const { ::operator delete[](genes, kAlignment); }
    };

    std::size_t length_;
    std::size_t stride_;
    std::unique_ptr<Gene, Release> genes_;
};

} // namespace firebreak
