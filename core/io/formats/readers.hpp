#pragma once

#include "core/io/reading.hpp"

// Each takes decoded text. docs/formats.md says what they accept.
namespace firebreak {

Reading readEdgeList(std::string_view text);
Reading readGml(std::string_view text);
Reading readPajek(std::string_view text);
Reading readMatrixMarket(std::string_view text);
Reading readDimacs(std::string_view text);

/// Whether `text` starts like one of the two layouts of the public firefighter benchmarks.
bool isBenchmark(std::string_view text);
Reading readBenchmark(std::string_view text);

} // namespace firebreak
