#pragma once

#include <vector>

#include "core/operators/draws.hpp"
#include "core/operators/gene_rows.hpp"
#include "core/operators/mating.hpp"

namespace firebreak {

/// The ten crossovers that know nothing about the fire, with the scratch memory they share.
/// docs/algorithm.md defines each.
template <class Gene>
class PermutationCrossovers {
public:
    explicit PermutationCrossovers(std::uint32_t length);

    /// The second child swaps the parents' roles and reuses the draws, except in MOX.
    void cross(Crossover crossover, const CrossoverDraws& draws, const Mating<Gene>& mating);

private:
    void cycle(std::uint32_t start, const Mating<Gene>& mating);
    void merge(const std::uint64_t* coins, const Mating<Gene>& mating);
    void linearOrder(Segment segment, const Gene* a, const Gene* b, Gene* child);
    void order(Segment segment, const Gene* a, const Gene* b, Gene* child);
    void positionBased(const std::uint64_t* coins, const Gene* a, const Gene* b, Gene* child);
    void orderBased(const std::uint64_t* coins, const Gene* a, const Gene* b, Gene* child);
    void precedencePreserving(const std::uint64_t* coins, const Gene* a, const Gene* b, Gene* child);

    /// PMX and UPMX. `forEachPosition` visits the positions that take b's gene.
    template <class Positions>
    void partiallyMapped(Positions forEachPosition, const Gene* a, const Gene* b, Gene* child);

    const std::uint8_t* markOnly(const Gene* genes, std::size_t count);

    std::uint32_t length_;
    std::vector<std::uint8_t> marks_;
    GeneRows<Gene> scratch_;
};

} // namespace firebreak
