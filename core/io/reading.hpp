#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/problem/network.hpp"

namespace firebreak {

/// A network from a file, and what the user should know about how it was read.
struct Reading {
    Network network;
    std::vector<std::string> notes = {};
};

/// Recognises the format by its content. Throws InputError, naming the line or key, for a bad file.
Reading readNetwork(std::string_view bytes);

/// For the readers: builds the graph, with a note if it had to drop loops or repeated edges.
void setEdges(Reading& reading, std::size_t vertexCount, const std::vector<Edge>& edges);

} // namespace firebreak
