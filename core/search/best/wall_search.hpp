#pragma once

#include "core/search/engine.hpp"

namespace firebreak {

/// The algorithms `best` and `exact`, which mix annealing and branch and bound in different shares.
/// docs/best.md describes them.
std::unique_ptr<Engine> createWallSearch(const Instance& instance, const Settings& settings, Shard shard,
                                         Resources resources);

} // namespace firebreak
