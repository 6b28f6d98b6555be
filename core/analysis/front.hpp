#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/problem/fire.hpp"

namespace firebreak {

/// Whether `high` is at least `low` in every objective.
inline bool covers(std::span<const double> high, std::span<const double> low) {
    for (std::size_t objective = 0; objective < high.size(); ++objective)
        if (high[objective] < low[objective])
            return false;
    return true;
}

/// Whether `high` covers `low` and is more in some objective.
inline bool dominates(std::span<const double> high, std::span<const double> low) {
    return covers(high, low) && !covers(low, high);
}

/// An archive of non-dominated solutions. Of those with equal objectives it keeps the first.
/// Copies share the solutions, so keeping the front of every generation is cheap.
class Front {
public:
    using Member = std::shared_ptr<const Solution>;

    /// Whether a solution with these objectives would enter.
    bool admits(std::span<const double> objectives) const;

    /// Adds the solution if it is admitted, and drops what it dominates. Returns whether it entered.
    bool offer(Solution solution);

    /// In ascending order of objectives.
    const std::vector<Member>& members() const { return members_; }

    std::size_t size() const { return members_.size(); }
    bool empty() const { return members_.empty(); }

    std::vector<Solution> solutions() const;

    /// The first member with the highest sum under `weights`. There must be one.
    const Solution& fittest(std::span<const double> weights) const;

    /// The member with the highest sum of objectives. There must be one.
    const Solution& bestInTotal() const;

private:
    std::vector<Member> members_;
};

} // namespace firebreak
