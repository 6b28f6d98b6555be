#pragma once

#include <vector>

#include "core/problem/network.hpp"

namespace firebreak::app {

/// A ring for each distance from the outbreaks, and one more for what the fire cannot reach.
std::vector<Point> ringPositions(const Network& network);

} // namespace firebreak::app
