#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace firebreak {

using Weights = std::vector<double>;

/// `count` evenly spread weightings that each sum to 1: points of a simplex lattice, or its centre
/// if there is only one.
std::vector<Weights> spreadWeights(std::uint32_t count, std::uint32_t objectives);

inline double weightedSum(std::span<const double> weights, const double* objectives) {
    double sum = 0;
    for (std::size_t objective = 0; objective < weights.size(); ++objective)
        sum += weights[objective] * objectives[objective];
    return sum;
}

} // namespace firebreak
