#pragma once

#include <bit>

#include "core/search/best/arrivals.hpp"
#include "core/support/random.hpp"

namespace firebreak {

/// The annealer's moves. Most change several vertices at once, because moving a wall by one vertex at a
/// time would open it.
class WallMoves {
public:
    /// `wall` lists what is walled before the move.
    WallMoves(const Instance& instance, std::span<const double> values, Arrivals& arrivals,
              std::span<const Vertex> wall, Random& random)
        : instance_(instance), values_(values), arrivals_(arrivals), wall_(wall), random_(random) {}

    /// Makes a random move. Returns false if it came to nothing, or let more than `mostCaught` vertices burn.
    bool makeAny(std::size_t mostCaught);

private:
    bool advance(Vertex vertex, std::size_t mostCaught);
    bool retreat(Vertex vertex);
    bool giveUp(Vertex vertex);
    bool add(Vertex vertex, std::size_t mostCaught);

    Vertex anyOf(std::span<const Vertex> vertices) {
        return vertices[random_.below(static_cast<std::uint32_t>(vertices.size()))];
    }
    Vertex nearWall();
    Vertex anyVertex();

    const Instance& instance_;
    std::span<const double> values_;
    Arrivals& arrivals_;
    std::span<const Vertex> wall_;
    Random& random_;
};

/// Roughly exponential with mean 1, without the library's logarithm, whose last digits vary.
inline double roughlyExponential(Random& random) {
    const std::uint64_t bits = random.next();
    return 0.69 * (std::countl_zero(bits) + static_cast<double>(bits & 0xffff) / 0x10000);
}

} // namespace firebreak
