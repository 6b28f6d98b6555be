#pragma once

#include "core/io/reading.hpp"

namespace firebreak {

/// Parses in place, which spoils `text`.
Reading readGraphMl(std::string& text);

std::string writeGraphMl(const Network& network);

} // namespace firebreak
