#pragma once

#include <algorithm>
#include <span>

#include "core/operators/draws.hpp"

namespace firebreak {

/// Applies `mutation` to the genes of `segment`.
template <class Gene>
void mutate(Mutation mutation, std::span<Gene> genes, Segment segment, Random& random) {
    const std::span<Gene> part = genes.subspan(segment.begin, segment.size());
    const auto rotate = [&](std::uint32_t newFirst) {
        std::rotate(part.begin(), part.begin() + newFirst, part.end());
    };
    switch (mutation) {
    case Mutation::Displacement: rotate(random.below(segment.size())); break;
    case Mutation::Insertion: rotate(random.coin() ? 1 : segment.size() - 1); break;
    case Mutation::Inversion: std::reverse(part.begin(), part.end()); break;
    case Mutation::Scramble: random.shuffle(part); break;
    case Mutation::Transpose: std::swap(part.front(), part.back()); break;
    }
}

} // namespace firebreak
