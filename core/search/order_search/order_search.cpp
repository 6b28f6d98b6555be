#include "core/search/order_search/order_search.hpp"

#include <algorithm>

#include "core/search/best/wall_search.hpp"
#include "core/search/run/formula.hpp"
#include "core/search/run/recorder.hpp"
#include "core/search/run/streams.hpp"
#include "core/support/thread_team.hpp"

namespace firebreak {
namespace {

/// The orders that each weighting tries in a round.
constexpr std::uint32_t kTriesInARound = 8;

/// The first rounds go to the formula. More find little, and are lost to the moves.
constexpr std::uint32_t kFormulaRounds = 12;

/// A short search for the walls that hold the fire at its fastest. They hold a slower one too, and no formula
/// or single move would find them.
Front plansForCertainSpread(const Instance& instance, std::uint64_t seed, const StopCheck& shouldStop) {
    Network network = instance.network();
    network.spread = 1;
    const Instance certain(std::move(network));
    const Settings settings{.algorithm = Algorithm::Best, .seed = seed, .generations = 20, .subproblems = 3};
    const std::unique_ptr<Engine> engine = kBest.create(certain, settings, {}, {});
    Recorder recorder(certain, settings);
    while (!recorder.ended())
        recorder.record(engine->advance(shouldStop));
    return recorder.front();
}

/// The search for one weighting. It owns its random stream, and never meets the others.
class Climber {
public:
    Climber(const Instance& instance, const Settings& settings, std::uint32_t index, Weights weights)
        : instance_(&instance), index_(index), weights_(std::move(weights)),
          random_(breedingStream(settings.seed, index)) {}

    Report advance(std::uint32_t round, const Ranker& ranker, const Front& walls, Scenarios& scenarios,
                   const StopCheck& shouldStop) {
        Report report{.subproblem = index_, .generation = round, .bestObjectives = {}, .finds = {}};
        for (; report.offspring < kTriesInARound && report.complete; ++report.offspring) {
            if (round == kFormulaRounds && report.offspring == 0) {
                attempt(movedToFront(fittestOf(walls), order_), scenarios, report.finds);
            } else if (round >= kFormulaRounds) {
                attempt(withOneMoved(), scenarios, report.finds);
            } else {
                Formula formula =
                    2 * round < kFormulaRounds ? ranker.drawFormula(random_) : formula_.nudged(random_);
                formula.weights = weights_;
                if (attempt(ranker.orderBy(formula), scenarios, report.finds))
                    formula_ = formula;
            }
            report.complete = !isToStop(shouldStop);
        }
        report.bestObjectives = objectives_;
        return report;
    }

private:
    std::vector<Vertex> fittestOf(const Front& plans) const {
        const auto isLess = [&](const Front::Member& a, const Front::Member& b) {
            return weightedSum(weights_, a->objectives.data()) < weightedSum(weights_, b->objectives.data());
        };
        return plans.empty()
                   ? std::vector<Vertex>()
                   : orderOf(
                         (*std::max_element(plans.members().begin(), plans.members().end(), isLess))->plan);
    }

    /// Mostly early in the order, where a place counts in every fire.
    std::vector<Vertex> withOneMoved() {
        std::vector<Vertex> order = order_;
        const auto placeBelow = [&](std::uint32_t end) {
            const double draw = random_.uniform();
            return order.begin() + static_cast<std::ptrdiff_t>(draw * draw * end);
        };
        const auto early = placeBelow(std::max(head_, 1U));
        const auto other = placeBelow(instance_->vertexCount());
        const auto [first, last] = std::minmax(early, other);
        if (const std::uint32_t kind = random_.below(3); kind == 0)
            std::iter_swap(first, last);
        else
            std::rotate(first, kind == 1 ? last : first + 1, last + 1);
        return order;
    }

    /// Returns whether it is the new best.
    bool attempt(std::vector<Vertex> order, Scenarios& scenarios, std::vector<Solution>& finds) {
        std::vector<double> objectives(weights_.size());
        const std::uint32_t head = scenarios.judge(order, objectives.data());
        const double fitness = weightedSum(weights_, objectives.data());
        if (fitness <= fitness_)
            return false;
        finds.assign(1, {objectives, 0, planOf(*instance_, std::span(order).first(head))});
        order_ = std::move(order);
        head_ = head;
        objectives_ = std::move(objectives);
        fitness_ = fitness;
        return true;
    }

    const Instance* instance_;
    std::uint32_t index_;
    Weights weights_;
    Random random_;
    Formula formula_;
    std::vector<Vertex> order_;
    std::uint32_t head_ = 0;
    std::vector<double> objectives_;
    double fitness_ = -1;
};

class OrderSearch final : public Engine {
public:
    OrderSearch(const Instance& instance, const Settings& settings, Shard shard, std::uint32_t threads)
        : instance_(&instance), seed_(settings.seed), scenarios_(threads, Scenarios(instance, settings)),
          ranker_(instance, scenarios_[0]), team_(threads) {
        const std::vector<Weights> weights = weightsOf(settings, instance.objectives());
        for (std::uint32_t index = shard.index; index < weights.size(); index += shard.count)
            climbers_.emplace_back(instance, settings, index, weights[index]);
    }

    std::vector<Report> advance(const StopCheck& shouldStop) override {
        if (round_ == kFormulaRounds)
            walls_ = plansForCertainSpread(*instance_, seed_, shouldStop);
        std::vector<Report> reports(climbers_.size());
        team_.forEach(climbers_.size(), [&](std::size_t task, std::size_t thread) {
            reports[task] = climbers_[task].advance(round_, ranker_, walls_, scenarios_[thread], shouldStop);
        });
        ++round_;
        return reports;
    }

private:
    const Instance* instance_;
    std::uint64_t seed_;
    std::uint32_t round_ = 0;
    std::vector<Scenarios> scenarios_; ///< For each thread.
    Ranker ranker_;
    Front walls_;
    std::vector<Climber> climbers_;
    ThreadTeam team_;
};

} // namespace

std::unique_ptr<Engine> createOrderSearch(const Instance& instance, const Settings& settings, Shard shard,
                                          Resources resources) {
    return std::make_unique<OrderSearch>(instance, settings, shard, resources.threads);
}

} // namespace firebreak
