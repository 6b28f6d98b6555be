#pragma once

#include <optional>

#include "shell/views/graph/graph_picture.hpp"

// Finding things in a picture of a graph.
namespace firebreak::views {

std::optional<Vertex> vertexAt(const GraphPicture& picture, ImVec2 pointer);
std::optional<Edge> edgeAt(const GraphPicture& picture, ImVec2 pointer);

/// The vertex that an arrow key leads to, or `from` if there is none that way.
Vertex vertexTowards(const GraphPicture& picture, Vertex from, ImVec2 direction);

} // namespace firebreak::views
