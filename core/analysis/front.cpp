#include "core/analysis/front.hpp"

#include <algorithm>
#include <numeric>

namespace firebreak {

bool Front::admits(std::span<const double> objectives) const {
    const auto first = std::partition_point(members_.begin(), members_.end(), [&](const Member& member) {
        return member->objectives[0] < objectives[0];
    });
    // With two objectives the second only falls from here on, so the first candidate decides.
    const auto last = objectives.size() <= 2 && first != members_.end() ? first + 1 : members_.end();
    return std::none_of(first, last,
                        [&](const Member& member) { return covers(member->objectives, objectives); });
}

bool Front::offer(Solution solution) {
    if (!admits(solution.objectives))
        return false;
    std::erase_if(members_,
                  [&](const Member& member) { return covers(solution.objectives, member->objectives); });
    const auto place = std::partition_point(members_.begin(), members_.end(), [&](const Member& member) {
        return member->objectives < solution.objectives;
    });
    members_.insert(place, std::make_shared<const Solution>(std::move(solution)));
    return true;
}

std::vector<Solution> Front::solutions() const {
    std::vector<Solution> solutions;
    solutions.reserve(members_.size());
    for (const Member& member : members_)
        solutions.push_back(*member);
    return solutions;
}

const Solution& Front::fittest(std::span<const double> weights) const {
    const auto fitness = [&](const Member& member) {
        return std::inner_product(weights.begin(), weights.end(), member->objectives.begin(), 0.0);
    };
    return **std::max_element(members_.begin(), members_.end(),
                              [&](const Member& a, const Member& b) { return fitness(a) < fitness(b); });
}

const Solution& Front::bestInTotal() const {
    return **std::max_element(members_.begin(), members_.end(),
                              [](const Member& a, const Member& b) { return a->total() < b->total(); });
}

} // namespace firebreak
