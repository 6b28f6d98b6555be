#pragma once

#include <array>
#include <vector>

#include "core/operators/permutation_crossovers.hpp"
#include "core/operators/simx.hpp"
#include "core/search/specimens.hpp"

namespace firebreak {

/// Where one thread makes and evaluates children. It gathers simulations into batches, so a child is
/// complete only after finish(). Nothing here allocates after construction.
template <class Gene>
class Nursery {
public:
    Nursery(const Instance& instance, std::size_t capacity, bool fusedEvaluation);

    const Specimens<Gene>& children() const { return children_; }

    void makeRandom(std::size_t child, Random& random);

    /// Makes children `first` and `first + 1`. The parents must stay in place until finish().
    void cross(std::size_t first, Crossover crossover, std::array<const Gene*, 2> parents, Random random);

    /// Changes a complete child.
    void mutate(std::size_t child, Mutation mutation, Random& random);

    void finish();

private:
    void evaluateLater(std::size_t child);
    void runSimX();
    void runEvaluations();

    std::uint32_t length_;
    bool fusedEvaluation_;
    Specimens<Gene> children_;
    FireBatch fires_;
    CrossoverDraws draws_;
    PermutationCrossovers<Gene> crossovers_;
    SimX<Gene> simx_;
    std::vector<SimXJob<Gene>> simxJobs_;
    std::vector<std::size_t> awaitingSimX_;
    std::vector<std::size_t> awaitingEvaluation_;
};

} // namespace firebreak
