#pragma once

#include "core/search/solver.hpp"

namespace firebreak {

/// The processors and memory that this process can really use, within any container's limits.
Resources machineResources();

} // namespace firebreak
