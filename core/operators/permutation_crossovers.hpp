#pragma once

#include <memory>

#include "core/operators/draws.hpp"
#include "core/operators/gene_rows.hpp"
#include "core/operators/mating.hpp"
#include "core/support/instruction_set.hpp"

namespace firebreak {

/// The ten crossovers that know nothing about the fire, with the scratch memory they share.
/// docs/algorithm.md defines each.
template <class Gene>
class PermutationCrossovers {
public:
    /// Throws InputError if this processor lacks `instructions`. Wide genes always take the portable code.
    static std::unique_ptr<PermutationCrossovers> create(std::uint32_t length, InstructionSet instructions);

    virtual ~PermutationCrossovers() = default;

    /// The second child swaps the parents' roles and reuses the draws, except in MOX.
    virtual void cross(Crossover crossover, const CrossoverDraws& draws, const Mating<Gene>& mating) = 0;

    /// Follows the first `headLength` genes of `child` with all the others, in the order of `parent`.
    virtual void fillTail(const Gene* parent, Gene* child, std::uint32_t headLength) = 0;
};

} // namespace firebreak
