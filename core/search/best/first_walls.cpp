#include "core/search/best/first_walls.hpp"

#include <algorithm>

namespace firebreak {

std::vector<Vertex> drawFirstWall(const Instance& instance, std::span<const std::uint32_t> distances,
                                  Random& random) {
    const Graph& graph = instance.graph();
    const Vertex target = random.below(graph.vertexCount());
    const double kind = random.uniform();
    if (distances[target] == 0 || distances[target] == kUnreachable || kind < 0.2)
        return {};
    // The region is what lies beyond some distance from the fire and is near enough to the target.
    const std::vector<std::uint32_t> toTarget = distancesFrom(graph, {&target, 1});
    const std::uint32_t radius = 1 + random.below(distances[target]);
    const bool ring = kind < 0.6;
    const std::int64_t lead =
        static_cast<std::int64_t>(random.below(2 * distances[target])) - distances[target];
    const auto inRegion = [&](Vertex vertex) {
        return distances[vertex] >= radius &&
               (ring || std::int64_t{toTarget[vertex]} + lead <= distances[vertex]);
    };
    std::vector<Vertex> wall;
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        const auto neighbours = graph.neighbours(vertex);
        if (inRegion(vertex) && !std::all_of(neighbours.begin(), neighbours.end(), inRegion))
            wall.push_back(vertex);
    }
    return wall;
}

} // namespace firebreak
