#pragma once

#include "core/problem/instance.hpp"
#include "core/support/random.hpp"

namespace firebreak {

/// A wall to start from, which need not be possible: a ring around the fire, the edge of a region around
/// some vertex, or none. `distances` are from the outbreaks.
std::vector<Vertex> drawFirstWall(const Instance& instance, std::span<const std::uint32_t> distances,
                                  Random& random);

} // namespace firebreak
