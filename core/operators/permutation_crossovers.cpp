#include "core/operators/permutation_crossovers.hpp"

#include <algorithm>
#include <bit>
#include <cassert>

#include "core/operators/gene_kernels.hpp"

namespace firebreak {

template <class Gene>
PermutationCrossovers<Gene>::PermutationCrossovers(std::uint32_t length)
    : length_(length), marks_(length), scratch_(2, length) {}

template <class Gene>
void PermutationCrossovers<Gene>::cross(Crossover crossover, const CrossoverDraws& draws,
                                        const Mating<Gene>& mating) {
    const Segment segment = draws.segment;
    const std::uint64_t* coins = draws.coins.data();
    if (crossover == Crossover::CX)
        return cycle(segment.begin, mating);
    if (crossover == Crossover::MOX)
        return merge(coins, mating);

    const auto inSegment = [=](auto visit) {
        for (std::uint32_t at = segment.begin; at < segment.end; ++at)
            visit(at);
    };
    const auto atHeads = [coins, length = length_](auto visit) {
        for (std::uint32_t base = 0; base < length; base += 64) {
            const std::uint64_t inRange = ~std::uint64_t{0} >> (64 - std::min(64U, length - base));
            for (std::uint64_t heads = coins[base / 64] & inRange; heads != 0; heads &= heads - 1)
                visit(base + static_cast<std::uint32_t>(std::countr_zero(heads)));
        }
    };
    for (const std::size_t side : {0U, 1U}) {
        const Gene* a = mating.parents[side];
        const Gene* b = mating.parents[1 - side];
        Gene* child = mating.children[side];
        switch (crossover) {
        case Crossover::LOX:
        case Crossover::NWOX: linearOrder(segment, a, b, child); break;
        case Crossover::OX: order(segment, a, b, child); break;
        case Crossover::PBX: positionBased(coins, a, b, child); break;
        case Crossover::OBX: orderBased(coins, a, b, child); break;
        case Crossover::PMX: partiallyMapped(inSegment, a, b, child); break;
        case Crossover::UPMX: partiallyMapped(atHeads, a, b, child); break;
        case Crossover::PPX: precedencePreserving(coins, a, b, child); break;
        default: assert(false && "SimX needs the fire");
        }
    }
}

template <class Gene>
const std::uint8_t* PermutationCrossovers<Gene>::markOnly(const Gene* genes, std::size_t count) {
    std::uint8_t* marks = marks_.data();
    std::fill_n(marks, length_, 0);
    for (std::size_t at = 0; at < count; ++at)
        marks[genes[at]] = 1;
    return marks;
}

template <class Gene>
void PermutationCrossovers<Gene>::cycle(std::uint32_t start, const Mating<Gene>& mating) {
    const auto [a, b] = mating.parents;
    Gene* positionInA = scratch_[0];
    for (std::uint32_t at = 0; at < length_; ++at)
        positionInA[a[at]] = static_cast<Gene>(at);
    std::copy_n(a, length_, mating.children[0]);
    std::copy_n(b, length_, mating.children[1]);
    std::uint32_t at = start;
    do {
        mating.children[0][at] = b[at];
        mating.children[1][at] = a[at];
        at = positionInA[b[at]];
    } while (at != start);
}

template <class Gene>
void PermutationCrossovers<Gene>::merge(const std::uint64_t* coins, const Mating<Gene>& mating) {
    const auto [a, b] = mating.parents;
    std::array<Gene*, 2> ends = mating.children;
    std::fill(marks_.begin(), marks_.end(), 0);
    for (std::uint32_t inA = 0, inB = 0; inA + inB < 2 * length_;) {
        const bool fromA = inB == length_ || (inA < length_ && coinAt(coins, inA + inB));
        const Gene gene = fromA ? a[inA++] : b[inB++];
        *ends[marks_[gene]++]++ = gene;
    }
}

template <class Gene>
void PermutationCrossovers<Gene>::linearOrder(Segment segment, const Gene* a, const Gene* b, Gene* child) {
    Gene* rest = scratch_[0];
    dropMarked(b, length_, markOnly(a + segment.begin, segment.size()), rest);
    std::copy_n(rest, segment.begin, child);
    std::copy_n(a + segment.begin, segment.size(), child + segment.begin);
    std::copy_n(rest + segment.begin, length_ - segment.end, child + segment.end);
}

template <class Gene>
void PermutationCrossovers<Gene>::order(Segment segment, const Gene* a, const Gene* b, Gene* child) {
    const std::uint32_t after = length_ - segment.end;
    const std::uint8_t* marks = markOnly(a + segment.begin, segment.size());
    Gene* rest = scratch_[0];
    const std::size_t beforeWrap = dropMarked(b + segment.end, after, marks, rest);
    dropMarked(b, segment.end, marks, rest + beforeWrap);
    std::copy_n(rest + after, segment.begin, child);
    std::copy_n(a + segment.begin, segment.size(), child + segment.begin);
    std::copy_n(rest, after, child + segment.end);
}

template <class Gene>
void PermutationCrossovers<Gene>::positionBased(const std::uint64_t* coins, const Gene* a, const Gene* b,
                                                Gene* child) {
    Gene* kept = scratch_[0];
    Gene* rest = scratch_[1];
    dropMarked(b, length_, markOnly(kept, keepHeads(a, length_, coins, kept)), rest);
    replaceTails(a, length_, coins, rest, child);
}

template <class Gene>
void PermutationCrossovers<Gene>::orderBased(const std::uint64_t* coins, const Gene* a, const Gene* b,
                                             Gene* child) {
    Gene* chosen = scratch_[0];
    replaceMarked(a, length_, markOnly(chosen, keepHeads(b, length_, coins, chosen)), chosen, child);
}

template <class Gene>
template <class Positions>
void PermutationCrossovers<Gene>::partiallyMapped(Positions forEachPosition, const Gene* a, const Gene* b,
                                                  Gene* child) {
    Gene* positionOf = scratch_[0];
    for (std::uint32_t at = 0; at < length_; ++at)
        positionOf[a[at]] = static_cast<Gene>(at);
    std::copy_n(a, length_, child);
    forEachPosition([=](std::uint32_t at) {
        const Gene wanted = b[at];
        const Gene displaced = child[at];
        const Gene from = positionOf[wanted];
        child[from] = displaced;
        child[at] = wanted;
        positionOf[displaced] = from;
    });
}

template <class Gene>
void PermutationCrossovers<Gene>::precedencePreserving(const std::uint64_t* coins, const Gene* a,
                                                       const Gene* b, Gene* child) {
    std::fill(marks_.begin(), marks_.end(), 0);
    for (std::uint32_t at = 0; at < length_; ++at) {
        const Gene*& next = coinAt(coins, at) ? a : b;
        while (marks_[*next] != 0)
            ++next;
        marks_[*next] = 1;
        child[at] = *next++;
    }
}

template class PermutationCrossovers<NarrowGene>;
template class PermutationCrossovers<WideGene>;

} // namespace firebreak
