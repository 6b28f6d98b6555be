#pragma once

#include <array>

#include "core/problem/network.hpp"

namespace firebreak {

enum class Format : std::uint8_t { Json, GraphMl, Edges, Benchmark };

inline constexpr std::array<std::string_view, 4> kFormatNames = {"json", "graphml", "edges", "ffp"};

struct Writing {
    std::string text;
    std::string_view extension;
    std::vector<std::string> notes = {}; ///< What the format could not hold.
};

Writing writeNetwork(const Network& network, Format format);

} // namespace firebreak
