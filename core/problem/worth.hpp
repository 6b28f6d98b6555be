#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/problem/graph.hpp"

namespace firebreak {

/// Vertex values as whole numbers of a decimal unit, one unit for each objective. Sums of these are
/// exact in any order, so equal saved sets have equal objectives however they were added up.
///
/// The unit is the coarsest that holds every value exactly, but no finer than 10^-18 of the total.
class Worth {
public:
    using Units = std::int64_t;

    Worth() = default;
    Worth(std::span<const double> values, std::uint32_t objectives);

    std::span<const Units> of(Vertex vertex) const {
        return {units_.data() + vertex * scales_.size(), scales_.size()};
    }

    double toValue(std::size_t objective, Units units) const {
        return static_cast<double>(units) / scales_[objective];
    }

private:
    std::vector<Units> units_;
    std::vector<double> scales_;
};

} // namespace firebreak
