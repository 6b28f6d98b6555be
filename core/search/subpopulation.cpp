#include "core/search/subpopulation.hpp"

#include <utility>

#include "core/search/streams.hpp"

namespace firebreak {
namespace {

bool stopsAfter(std::size_t children, const StopCheck& shouldStop) {
    return children % kLaneCount == 0 && shouldStop && shouldStop();
}

} // namespace

template <class Gene>
Subpopulation<Gene>::Subpopulation(GeneStore<Gene>& store, const Instance& instance, const Settings& settings,
                                   std::uint32_t index, Weights weights)
    : instance_(&instance), settings_(&settings), index_(index),
      random_(breedingStream(settings.seed, index)),
      population_(store, settings.population, instance.vertexCount(), std::move(weights)),
      crossovers_(settings.crossovers.size(), settings.crossoverFloor),
      mutations_(settings.mutations.size(), settings.mutationFloor), pairings_(broodSize(settings) / 2) {}

template <class Gene>
Report Subpopulation<Gene>::advance(Nursery<Gene>& nursery, const Front& known, const StopCheck& shouldStop) {
    seen_ = known;
    const bool complete = generation_ == 0 ? seed(nursery, shouldStop) : breed(nursery, shouldStop);
    std::size_t best = 0;
    for (std::size_t member = 1; member < population_.size(); ++member)
        if (population_.fitness(member) > population_.fitness(best))
            best = member;
    const auto objectives = population_.objectives(best);
    return {index_,
            generation_++,
            complete,
            crossovers_.tallies(),
            mutations_.tallies(),
            {objectives.begin(), objectives.end()},
            std::exchange(finds_, {})};
}

template <class Gene>
bool Subpopulation<Gene>::seed(Nursery<Gene>& nursery, const StopCheck& shouldStop) {
    // At least one is made, so that even a run that is stopped at once has a plan to show.
    std::size_t made = 0;
    do
        nursery.makeRandom(made++, random_);
    while (made < population_.size() && !stopsAfter(made - 1, shouldStop));
    nursery.finish();
    for (std::size_t child = 0; child < made; ++child)
        archive(nursery, child);
    population_.admit(nursery.children(), made, Ties::NewcomersWin);
    return made == population_.size();
}

template <class Gene>
bool Subpopulation<Gene>::breed(Nursery<Gene>& nursery, const StopCheck& shouldStop) {
    for (auto& [parents, crossover, random] : pairings_) {
        for (std::uint32_t& parent : parents)
            parent = population_.tournament(settings_->tournament, random_);
        crossover = crossovers_.draw(random_);
        random = Random(random_.next());
    }
    std::size_t made = 0;
    for (const auto& [parents, crossover, random] : pairings_) {
        if (stopsAfter(made, shouldStop)) {
            nursery.finish();
            return false;
        }
        for (std::size_t next = made + 2; next < std::min(made + 4, 2 * pairings_.size()); ++next) {
            population_.specimens().prefetch(population_.slot(pairings_[next / 2].parents[next % 2]));
            nursery.children().prefetch(next);
        }
        nursery.cross(made, settings_->crossovers[crossover], population_.specimens(),
                      {population_.slot(parents[0]), population_.slot(parents[1])}, random);
        made += 2;
    }
    nursery.finish();
    judgeCrossovers(nursery);
    mutate(nursery);
    population_.admit(nursery.children(), made, Ties::NewcomersWin);
    crossovers_.adapt();
    mutations_.adapt();
    return true;
}

template <class Gene>
void Subpopulation<Gene>::judgeCrossovers(Nursery<Gene>& nursery) {
    const Specimens<Gene>& children = nursery.children();
    for (std::size_t pair = 0; pair < pairings_.size(); ++pair) {
        std::uint32_t wins = 0;
        for (const std::size_t child : {2 * pair, 2 * pair + 1}) {
            const double fitness = population_.fitnessOf(children.objectives(child));
            for (const std::uint32_t parent : pairings_[pair].parents)
                wins += fitness > population_.fitness(parent) ? 1 : 0;
            archive(nursery, child);
        }
        crossovers_.record(pairings_[pair].crossover, wins);
    }
}

template <class Gene>
void Subpopulation<Gene>::mutate(Nursery<Gene>& nursery) {
    const Specimens<Gene>& children = nursery.children();
    mutants_.clear();
    for (std::size_t child = 0; child < 2 * pairings_.size(); ++child)
        if (random_.chance(settings_->mutationRate)) {
            const std::size_t mutation = mutations_.draw(random_);
            mutants_.push_back({child, mutation, population_.fitnessOf(children.objectives(child))});
            nursery.mutate(child, settings_->mutations[mutation], random_);
        }
    nursery.finish();
    for (const auto [child, mutation, fitnessBefore] : mutants_) {
        mutations_.record(mutation,
                          population_.fitnessOf(children.objectives(child)) > fitnessBefore ? 1 : 0);
        archive(nursery, child);
    }
}

template <class Gene>
void Subpopulation<Gene>::archive(Nursery<Gene>& nursery, std::size_t child) {
    const Specimens<Gene>& children = nursery.children();
    if (!nursery.wasSimulated(child) || !seen_.admits(children.objectives(child)))
        return;
    finds_.push_back(burnWithOrder(*instance_, children.genes(child)).solution());
    seen_.offer({finds_.back().objectives, 0, {}});
}

template class Subpopulation<NarrowGene>;
template class Subpopulation<WideGene>;

} // namespace firebreak
