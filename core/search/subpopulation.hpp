#pragma once

#include <array>
#include <vector>

#include "core/analysis/front.hpp"
#include "core/search/nursery.hpp"
#include "core/search/population.hpp"
#include "core/search/report.hpp"
#include "core/search/settings.hpp"
#include "core/search/stop_check.hpp"

namespace firebreak {

/// The evolutionary algorithm for one weighting, and the unit of parallel work: it owns its random
/// stream and operator pools. The instance and the settings must outlive it.
template <class Gene>
class Subpopulation {
public:
    Subpopulation(GeneStore<Gene>& store, const Instance& instance, const Settings& settings,
                  std::uint32_t index, Weights weights);

    /// Runs one generation; the first call makes the random start. Not to be called again once stopped.
    /// Nothing is reported that `known` already covers.
    Report advance(Nursery<Gene>& nursery, const Front& known, const StopCheck& shouldStop);

    Population<Gene>& population() { return population_; }

private:
    struct Pairing {
        std::array<std::uint32_t, 2> parents;
        std::size_t crossover;
        Random random;
    };
    struct Mutant {
        std::size_t child;
        std::size_t mutation;
        double fitnessBefore;
    };

    bool seed(Nursery<Gene>& nursery, const StopCheck& shouldStop);
    bool breed(Nursery<Gene>& nursery, const StopCheck& shouldStop);
    void judgeCrossovers(Nursery<Gene>& nursery);
    void mutate(Nursery<Gene>& nursery);
    void archive(Nursery<Gene>& nursery, std::size_t child);

    const Instance* instance_;
    const Settings* settings_;
    std::uint32_t index_;
    std::uint32_t generation_ = 0;
    Random random_;
    Population<Gene> population_;
    OperatorPool crossovers_;
    OperatorPool mutations_;
    Front seen_; ///< Without plans: it only decides what is worth reporting.
    std::vector<Solution> finds_;
    std::vector<Pairing> pairings_;
    std::vector<Mutant> mutants_;
};

} // namespace firebreak
