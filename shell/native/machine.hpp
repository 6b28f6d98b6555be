#pragma once

#include "core/search/sim_ea.hpp"

namespace firebreak {

/// The processors and memory that this process can really use, within any container's limits.
Resources machineResources();

} // namespace firebreak
