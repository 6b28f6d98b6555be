#pragma once

#include "core/operators/operator_names.hpp"
#include "core/operators/simx.hpp"

// The solver's own operators, run once and watched, for teaching.
namespace firebreak {

struct TracedChild {
    std::vector<Vertex> genes;
    std::vector<std::uint8_t> parentOf; ///< For each position, the parent (0 or 1) that decided it.
    std::vector<SimXPick> picks;        ///< Only from SimX.
};

/// The first child of two permutations of the instance's vertices.
TracedChild traceCrossover(const Instance& instance, Crossover crossover, std::span<const Vertex> first,
                           std::span<const Vertex> second, Random random);

} // namespace firebreak
