#pragma once

#include <algorithm>
#include <cassert>
#include <cstring>
#include <numeric>

#include "core/operators/vector/precedence.hpp"

namespace firebreak::vectors {

/// The crossovers, written once for every instruction set. None is inlined, so that a profile tells them
/// apart.
template <class Isa>
class CrossoversOn final : public PermutationCrossovers<typename Isa::Gene> {
    using Pass = Passes<Isa>;
    using Gene = typename Isa::Gene;
    using Bits = const std::uint64_t*;

public:
    explicit CrossoversOn(std::uint32_t length)
        : length_(length), marks_(GeneRows<Gene>::strideFor(length) + kGeneSlack), bits_(length / 32 + 3),
          sides_(bits_.size()), counting_(1, length), scratch_(2, 2 * std::size_t{length}),
          precedence_(length) {
        std::iota(counting_[0], counting_[0] + length, Gene{0});
    }

    void cross(Crossover crossover, const CrossoverDraws& draws, const Mating<Gene>& mating) override {
        const Bits coins = draws.coins.data();
        switch (crossover) {
        case Crossover::CX: return cycle(draws.segment.begin, mating);
        case Crossover::MOX: return merge(coins, mating);
        case Crossover::PMX: return partiallyMapped(draws.segment, mating);
        case Crossover::UPMX: return uniformPartiallyMapped(coins, mating);
        case Crossover::PPX: return precedence_.cross(coins, mating);
        default: break;
        }
        for (const std::size_t side : {0U, 1U}) {
            const Gene* a = mating.parents[side];
            const Gene* b = mating.parents[1 - side];
            Gene* child = mating.children[side];
            switch (crossover) {
            case Crossover::LOX:
            case Crossover::NWOX: linearOrder(draws.segment, a, b, child); break;
            case Crossover::OX: order(draws.segment, a, b, child); break;
            case Crossover::PBX: positionBased(coins, a, b, child); break;
            case Crossover::OBX: orderBased(coins, a, b, child); break;
            default: assert(false && "SimX needs the fire");
            }
        }
    }

    void fillTail(const Gene* parent, Gene* child, std::uint32_t headLength) override {
        markOnly(child, child + headLength);
        dropMarked(parent, length_, child + headLength);
    }

private:
    std::uint8_t* clearMarks() { return static_cast<std::uint8_t*>(std::memset(marks_.data(), 0, length_)); }

    void markOnly(const Gene* first, const Gene* last) {
        std::uint8_t* marks = clearMarks();
        Pass::forEachGene(first, static_cast<std::size_t>(last - first),
                          [=](std::size_t, Gene gene) { marks[gene] = 1; });
    }

    Bits marksOf(const Gene* genes, std::uint32_t count) {
        Isa::test(genes, count, {marks_.data(), length_}, bits_.data());
        return bits_.data();
    }

    Gene* dropMarked(const Gene* genes, std::uint32_t count, Gene* out) {
        return Pass::template keep<false>(genes, count, marksOf(genes, count), out);
    }

    /// `a`'s segment in its place, with the genes of `before` and `after` around it.
    void surround(Segment segment, const Gene* before, const Gene* a, const Gene* after, Gene* child) const {
        child = Pass::copy(before, segment.begin, child);
        child = Pass::copy(a + segment.begin, segment.size(), child);
        Pass::copy(after, length_ - segment.end, child);
    }

    [[gnu::noinline]] void linearOrder(Segment segment, const Gene* a, const Gene* b, Gene* child) {
        Gene* rest = scratch_[0];
        markOnly(a + segment.begin, a + segment.end);
        dropMarked(b, length_, rest);
        surround(segment, rest, a, rest + segment.begin, child);
    }

    [[gnu::noinline]] void order(Segment segment, const Gene* a, const Gene* b, Gene* child) {
        const std::uint32_t after = length_ - segment.end;
        Gene* rest = scratch_[0];
        markOnly(a + segment.begin, a + segment.end);
        dropMarked(b, segment.end, dropMarked(b + segment.end, after, rest));
        surround(segment, rest + after, a, rest, child);
    }

    [[gnu::noinline]] void positionBased(Bits coins, const Gene* a, const Gene* b, Gene* child) {
        Gene* genes = scratch_[0];
        markOnly(genes, Pass::template keep<true>(a, length_, coins, genes));
        dropMarked(b, length_, genes);
        Pass::template replace<false>(a, length_, coins, genes, child);
    }

    [[gnu::noinline]] void orderBased(Bits coins, const Gene* a, const Gene* b, Gene* child) {
        Gene* chosen = scratch_[0];
        markOnly(chosen, Pass::template keep<true>(b, length_, coins, chosen));
        Pass::template replace<true>(a, length_, marksOf(a, length_), chosen, child);
    }

    [[gnu::noinline]] void cycle(std::uint32_t start, const Mating<Gene>& mating) {
        const Gene* a = mating.parents[0];
        const Gene* b = mating.parents[1];
        std::uint8_t* marks = clearMarks();
        Gene* next = scratch_[0];
        next[a[start]] = b[start];
        if (a[start] != b[start])
            Pass::forEachGene(a, length_, [=](std::size_t at, Gene gene) { next[gene] = b[at]; });
        const std::size_t first = a[start];
        for (std::size_t gene = first; marks[gene] = 1, (gene = next[gene]) != first;) {}
        const Bits onCycle = marksOf(a, length_);
        Pass::blend(b, a, length_, onCycle, mating.children[0]);
        Pass::blend(a, b, length_, onCycle, mating.children[1]);
    }

    /// Exchanging the genes `ofA` for the genes `ofB` chains them together, and a gene outside the exchange
    /// is replaced by the other end of its chain. Returns that table, which serves both children.
    const Gene* chainEnds(const Gene* ofA, const Gene* ofB, std::size_t count) {
        Gene* otherEnd = scratch_[1];
        Pass::copy(counting_[0], length_, otherEnd);
        Pass::forEachIndex(count, [=](std::size_t at) {
            const Gene one = otherEnd[ofA[at]];
            const Gene other = otherEnd[ofB[at]];
            otherEnd[one] = other;
            otherEnd[other] = one;
        });
        return otherEnd;
    }

    [[gnu::noinline]] void partiallyMapped(Segment segment, const Mating<Gene>& mating) {
        const Gene* otherEnd =
            chainEnds(mating.parents[0] + segment.begin, mating.parents[1] + segment.begin, segment.size());
        for (const std::size_t side : {0U, 1U}) {
            const Gene* a = mating.parents[side];
            Gene* child = mating.children[side];
            Isa::translate(a, segment.begin, {otherEnd, length_}, child);
            Pass::copy(mating.parents[1 - side] + segment.begin, segment.size(), child + segment.begin);
            Isa::translate(a + segment.end, length_ - segment.end, {otherEnd, length_}, child + segment.end);
        }
    }

    [[gnu::noinline]] void uniformPartiallyMapped(Bits coins, const Mating<Gene>& mating) {
        const auto& [parents, children] = mating;
        Pass::template keep<true>(parents[0], length_, coins, children[0]);
        const Gene* end = Pass::template keep<true>(parents[1], length_, coins, children[1]);
        const Gene* otherEnd =
            chainEnds(children[0], children[1], static_cast<std::size_t>(end - children[1]));
        for (const std::size_t side : {0U, 1U}) {
            Isa::translate(parents[side], length_, {otherEnd, length_}, scratch_[0]);
            Pass::blend(parents[1 - side], scratch_[0], length_, coins, children[side]);
        }
    }

    /// The coins, overruled from the moment that one parent has run out.
    Bits sidesOfMerge(Bits coins) {
        std::uint32_t time = 0;
        std::uint32_t heads = 0;
        for (std::uint32_t step = 64; step > 0;) {
            const std::uint32_t more = __builtin_popcountll(coins[time / 64] >> time % 64 << (64 - step));
            if (heads + more < length_ && time + step - heads - more < length_)
                heads += more, time += step;
            else
                step /= 2;
        }
        const std::uint64_t rest = coinAt(coins, time) ? 0 : ~std::uint64_t{0};
        const std::uint64_t decided = ~std::uint64_t{0} >> (63 - time % 64);
        std::fill(std::copy_n(coins, time / 64, sides_.begin()), sides_.end(), rest);
        sides_[time / 64] = (coins[time / 64] & decided) | (rest & ~decided);
        return sides_.data();
    }

    [[gnu::noinline]] void merge(Bits coins, const Mating<Gene>& mating) {
        const std::uint32_t both = 2 * length_;
        const Bits fromA = sidesOfMerge(coins);
        Gene* merged = scratch_[0];
        Pass::interleave(mating.parents[0], mating.parents[1], both, fromA, merged);
        // The later write stands, so each mark ends up as the side of its gene's second occurrence.
        std::uint8_t* marks = marks_.data();
        for (std::size_t base = 0; base < both; base += 64) {
            std::uint64_t sides = fromA[base / 64];
            Pass::forEachGene(merged + base, std::min<std::size_t>(64, both - base),
                              [&](std::size_t, Gene gene) {
                                  marks[gene] = sides & 1;
                                  sides >>= 1;
                              });
        }
        marksOf(merged, both);
        for (std::size_t word = 0; word < bits_.size(); ++word)
            bits_[word] ^= fromA[word];
        Pass::template keep<true>(merged, both, bits_.data(), mating.children[0]);
        Pass::template keep<false>(merged, both, bits_.data(), mating.children[1]);
    }

    std::uint32_t length_;
    std::vector<std::uint8_t> marks_; ///< 0 or 1 for each gene, and for whatever the slack may hold.
    std::vector<std::uint64_t> bits_;
    std::vector<std::uint64_t> sides_;
    GeneRows<Gene> counting_;
    GeneRows<Gene> scratch_;
    Precedence<Isa> precedence_;
};

} // namespace firebreak::vectors
