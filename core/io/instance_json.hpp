#pragma once

#include "core/io/reading.hpp"

// NetworkX's node-link JSON, with the fire in its "graph" object. See docs/formats.md.
namespace firebreak {

Reading readInstanceJson(std::string_view text);
std::string writeInstanceJson(const Network& network);

} // namespace firebreak
