#include "core/search/run/fresh_fires.hpp"

#include <algorithm>

#include "core/analysis/hypervolume.hpp"
#include "core/analysis/outcomes.hpp"

namespace firebreak {
namespace {

/// Orders that are measured together share the drawing of the fires, but each keeps every fire's outcome.
constexpr std::size_t kMostOutcomesHeld = 1'000'000;

void measurePlans(const Instance& instance, std::span<Solution> plans, Sample sample) {
    std::vector<std::vector<Vertex>> orders;
    for (const Solution& solution : plans)
        orders.push_back(orderOf(solution.plan));
    const std::vector<Outcomes> outcomes = outcomesOfOrders(instance, orders, sample);
    for (std::size_t index = 0; index < plans.size(); ++index)
        plans[index] = outcomes[index].solutionFor(std::move(plans[index].plan));
}

} // namespace

void measureOnFreshFires(const Instance& instance, Result& result) {
    // A policy is not searched for, so its engine has measured it on these fires already.
    if (result.front.empty() || result.front[0].estimate)
        return;
    const Sample sample{result.settings.runs, result.settings.seed};
    const std::size_t together = kMostOutcomesHeld / std::max(sample.runs, instance.vertexCount());
    for (std::span rest(result.front); !rest.empty(); rest = rest.subspan(std::min(together, rest.size())))
        measurePlans(instance, rest.first(std::min(together, rest.size())), sample);

    Front front;
    HypervolumeMeter meter(instance);
    for (Solution& solution : result.front)
        meter.offer(front, std::move(solution));
    result.front = front.solutions();
    result.hypervolume = meter.read(front);
    if (result.hypervolumeError)
        result.hypervolumeError = meter.error();
    for (Subproblem& subproblem : result.subproblems) {
        subproblem.objectives = front.fittest(subproblem.weights).objectives;
        subproblem.best = weightedSum(subproblem.weights, subproblem.objectives.data());
    }
}

} // namespace firebreak
