#pragma once

#include "core/io/reading.hpp"

namespace firebreak {

/// The layout of the public firefighter benchmark: a seed, the vertex and edge counts, a word to
/// ignore, the number of outbreaks, the outbreaks, and the edges. It does not give the firefighters.
Reading readBenchmark(std::string_view text);

} // namespace firebreak
