#include "core/problem/graph_models.hpp"

#include <array>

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

} // namespace firebreak
