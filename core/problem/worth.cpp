#include "core/problem/worth.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace firebreak {
namespace {

double chooseScale(const std::vector<double>& values) {
    constexpr double kLargestSum = 0x1p62;
    constexpr double kFinest = 1e300;
    const double total = std::accumulate(values.begin(), values.end(), 0.0);
    double scale = 1;
    while (total * scale > kLargestSum)
        scale /= 10;
    const auto isExact = [&](double value) { return std::round(value * scale) / scale == value; };
    while (total * scale * 10 <= kLargestSum && scale < kFinest &&
           !std::all_of(values.begin(), values.end(), isExact))
        scale *= 10;
    return scale;
}

} // namespace

Worth::Worth(std::span<const double> values, std::uint32_t objectives) : units_(values.size()) {
    for (std::size_t objective = 0; objective < objectives; ++objective) {
        std::vector<double> column;
        for (std::size_t at = objective; at < values.size(); at += objectives)
            column.push_back(values[at]);
        const double scale = scales_.emplace_back(chooseScale(column));
        for (std::size_t at = objective; at < values.size(); at += objectives)
            units_[at] = static_cast<Units>(std::round(values[at] * scale));
    }
}

} // namespace firebreak
