#include "core/analysis/statistics.hpp"

#include <algorithm>
#include <cassert>

namespace firebreak {

double median(std::vector<double> values) {
    assert(!values.empty());
    std::sort(values.begin(), values.end());
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

} // namespace firebreak
