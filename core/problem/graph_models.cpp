#include "core/problem/graph_models.hpp"

#include <array>
#include <numbers>
#include <utility>

namespace firebreak {
namespace {

/// Draws how many trials fail before one succeeds, by a binary search over powers of the failure
/// probability in place of a logarithm.
class GeometricGaps {
public:
    explicit GeometricGaps(double success) {
        double failure = 1 - success;
        for (double& power : powers_) {
            power = failure;
            failure *= failure;
        }
    }

    std::uint64_t draw(Random& random) const {
        const double target = random.uniform();
        std::uint64_t gap = 0;
        double allFail = 1;
        for (std::size_t bit = powers_.size(); bit-- > 0;)
            if (allFail * powers_[bit] > target) {
                allFail *= powers_[bit];
                gap |= std::uint64_t{1} << bit;
            }
        return gap;
    }

private:
    std::array<double, 44> powers_{}; // 2^44 exceeds the pairs of the largest graph.
};

std::uint32_t sideOf(std::uint32_t n) {
    std::uint32_t side = 1;
    while (side * side < n)
        ++side;
    return side;
}

} // namespace

// Skips from one edge to the next in the list of all pairs (Batagelj and Brandes, 2005).
Network erdosRenyi(std::uint32_t n, double degree, Random random) {
    const GeometricGaps gaps(n > 1 ? degree / (n - 1) : 0);
    std::vector<Edge> edges;
    std::uint64_t low = gaps.draw(random);
    for (Vertex high = 1; high < n; low -= high++)
        for (; low < high; low += 1 + gaps.draw(random))
            edges.push_back({static_cast<Vertex>(low), high});
    return {Graph(n, edges)};
}

Network barabasiAlbert(std::uint32_t n, double degree, Random random) {
    const auto fewest = static_cast<std::uint32_t>(degree / 2);
    std::vector<Edge> edges;
    std::vector<Vertex> linkedTo(n); // The last vertex to have linked to each.
    for (Vertex vertex = 1; vertex < n; ++vertex) {
        const auto earlier = static_cast<std::uint32_t>(edges.size());
        const std::uint32_t links = std::min(vertex, fewest + (random.chance(degree / 2 - fewest) ? 1 : 0));
        while (edges.size() < earlier + links) {
            // A random end of a random edge is a vertex drawn by its degree. The first few link to all.
            auto target = static_cast<Vertex>(edges.size() - earlier);
            if (links < vertex && earlier > 0) {
                const Edge edge = edges[random.below(earlier)];
                target = random.coin() ? edge.from : edge.to;
            }
            if (std::exchange(linkedTo[target], vertex) != vertex)
                edges.push_back({target, vertex});
        }
    }
    return {Graph(n, edges)};
}

Network randomGeometric(std::uint32_t n, double degree, Random random) {
    constexpr std::uint32_t kUnits = 100'000;
    const double reachSquared = n > 1 ? degree / (std::numbers::pi * (n - 1)) : 0;
    std::uint32_t side = 1; // Of a grid whose cells are no smaller than the reach.
    while (side * side < n && (side + 1.0) * (side + 1.0) * reachSquared < 1)
        ++side;
    std::vector<std::vector<Vertex>> cells((side + 2) * (side + 2));
    std::vector<Point> points;
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < n; ++vertex) {
        const std::uint32_t x = random.below(kUnits);
        const std::uint32_t y = random.below(kUnits);
        const Point point =
            points.emplace_back(Point{static_cast<double>(x) / kUnits, static_cast<double>(y) / kUnits});
        const std::uint32_t corner = y * side / kUnits * (side + 2) + x * side / kUnits;
        for (std::uint32_t near = 0; near < 9; ++near)
            for (const Vertex other : cells[corner + near / 3 * (side + 2) + near % 3])
                if (const double dx = point.x - points[other].x, dy = point.y - points[other].y;
                    dx * dx + dy * dy < reachSquared)
                    edges.push_back({other, vertex});
        cells[corner + side + 3].push_back(vertex);
    }
    return {.graph = Graph(n, edges), .positions = std::move(points)};
}

Network squareGrid(std::uint32_t n) {
    const std::uint32_t side = sideOf(n);
    std::vector<Point> points;
    std::vector<Edge> edges;
    for (Vertex vertex = 0; vertex < n; ++vertex) {
        const std::uint32_t row = vertex / side;
        points.push_back({static_cast<double>(vertex % side), static_cast<double>(side - 1 - row)});
        if (vertex % side > 0)
            edges.push_back({vertex - 1, vertex});
        if (row > 0)
            edges.push_back({vertex - side, vertex});
    }
    return {.graph = Graph(n, edges), .positions = std::move(points)};
}

Vertex gridCentre(std::uint32_t n) {
    const std::uint32_t side = sideOf(n);
    return (n - 1) / side / 2 * side + (side - 1) / 2;
}

Network randomTree(std::uint32_t n, Random random) {
    std::vector<Edge> edges;
    for (Vertex vertex = 1; vertex < n; ++vertex)
        edges.push_back({random.below(vertex), vertex});
    return {Graph(n, edges)};
}

} // namespace firebreak
