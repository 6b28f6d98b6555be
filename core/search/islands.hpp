#pragma once

#include "core/search/engine.hpp"

// Sim-EA: subpopulations that meet only through migrants.
namespace firebreak {

std::unique_ptr<Engine> createIslands(const Instance& instance, const Settings& settings, Shard shard,
                                      Resources resources);

/// The bytes that the specimens of one shard take.
double islandsMemory(const Instance& instance, const Settings& settings, std::uint32_t shards,
                     std::uint32_t threads);

} // namespace firebreak
