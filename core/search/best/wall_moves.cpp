#include "core/search/best/wall_moves.hpp"

#include <algorithm>
#include <array>

namespace firebreak {

bool WallMoves::makeAny(std::size_t mostCaught) {
    const std::uint32_t percent = wall_.empty() ? 99 - random_.below(30) : random_.below(100);
    if (percent < 12)
        return arrivals_.open(anyOf(wall_), mostCaught);
    if (percent < 24)
        return retreat(anyOf(wall_));
    if (percent < 40)
        return advance(anyOf(wall_), mostCaught);
    if (percent < 55)
        return giveUp(nearWall());
    if (percent < 70)
        return advance(nearWall(), mostCaught);
    if (percent < 88)
        return advance(anyVertex(), mostCaught);
    return add(percent < 94 && !wall_.empty() ? nearWall() : anyVertex(), mostCaught);
}

/// Keeps the fire from `vertex` for longer or for good, by walling its neighbours.
bool WallMoves::advance(Vertex vertex, std::size_t mostCaught) {
    const std::uint32_t reach = arrivals_.reach(vertex);
    const auto neighbours = arrivals_.neighbours(vertex);
    if (reach <= 1 || reach == Arrivals::kNever)
        return false;
    const std::uint32_t until = std::array{reach, reach, reach + 1, Arrivals::kNever}[random_.below(4)];
    const auto needed = std::count_if(neighbours.begin(), neighbours.end(),
                                      [&](Vertex next) { return arrivals_.burnsAt(next) < until; });
    if (static_cast<double>(needed) > 2 + 2 * roughlyExponential(random_))
        return false;
    for (const Vertex next : neighbours)
        if (arrivals_.burnsAt(next) < until)
            arrivals_.wall(next);
    return arrivals_.open(vertex, mostCaught);
}

/// Lets a wall vertex burn, and walls what it shielded.
bool WallMoves::retreat(Vertex vertex) {
    const std::uint32_t from = random_.coin() ? Arrivals::kNever : arrivals_.reach(vertex) + 2;
    bool moved = false;
    for (const Vertex next : arrivals_.neighbours(vertex))
        if (arrivals_.reach(next) >= from && !arrivals_.isWalled(next)) {
            arrivals_.wall(next);
            moved = true;
        }
    return moved && arrivals_.open(vertex);
}

/// Walls `vertex`, and lets its neighbours in the wall burn if they then shield nothing.
bool WallMoves::giveUp(Vertex vertex) {
    if (arrivals_.burnsAt(vertex) == 0 || arrivals_.isWalled(vertex))
        return false;
    arrivals_.wall(vertex);
    bool freed = false;
    for (const Vertex next : arrivals_.neighbours(vertex))
        if (arrivals_.isWalled(next) && !arrivals_.shields(next))
            freed = arrivals_.open(next);
    return freed;
}

/// Half the time, in exchange for another.
bool WallMoves::add(Vertex vertex, std::size_t mostCaught) {
    if (arrivals_.burnsAt(vertex) == 0 || arrivals_.burnsAt(vertex) == Arrivals::kNever)
        return false;
    arrivals_.wall(vertex);
    return wall_.empty() || random_.coin() || arrivals_.open(anyOf(wall_), mostCaught);
}

Vertex WallMoves::nearWall() {
    const auto neighbours = arrivals_.neighbours(anyOf(wall_));
    // The later of two is more often behind the wall than before it.
    const Vertex one = anyOf(neighbours);
    const Vertex other = anyOf(neighbours);
    return arrivals_.reach(one) > arrivals_.reach(other) ? one : other;
}

/// Now and then a short walk from an outbreak, since the few vertices there matter most.
Vertex WallMoves::anyVertex() {
    if (!random_.chance(0.15)) {
        const Vertex one = random_.below(instance_.vertexCount());
        const Vertex other = random_.below(instance_.vertexCount());
        return values_[one] > values_[other] ? one : other;
    }
    Vertex vertex = anyOf(instance_.outbreaks());
    for (std::uint32_t left = 1 + random_.below(4); left > 0 && instance_.graph().degree(vertex) > 0; --left)
        vertex = anyOf(arrivals_.neighbours(vertex));
    return vertex;
}

} // namespace firebreak
