#pragma once

#include <vector>

namespace firebreak {

/// `values` must not be empty.
double median(std::vector<double> values);

} // namespace firebreak
