#pragma once

#include <array>

#include "core/operators/draws.hpp"
#include "tests/reference/plain_fire.hpp"

namespace firebreak::plain {

/// Any crossover but SimX, as docs/algorithm.md defines it.
std::array<Order, 2> cross(Crossover crossover, const CrossoverDraws& draws, const Order& a, const Order& b);

} // namespace firebreak::plain
