#include "tests/reference/plain_crossovers.hpp"

#include <array>

namespace firebreak::plain {
namespace {

using Flags = std::vector<char>;

Flags chosenPositions(Crossover crossover, const CrossoverDraws& draws, std::size_t length) {
    const bool bySegment = crossover == Crossover::LOX || crossover == Crossover::NWOX ||
                           crossover == Crossover::OX || crossover == Crossover::PMX;
    Flags chosen(length);
    for (std::size_t at = 0; at < length; ++at)
        chosen[at] = static_cast<char>(bySegment ? at >= draws.segment.begin && at < draws.segment.end
                                                 : coinAt(draws.coins.data(), at));
    return chosen;
}

Flags genesAt(const Order& order, const Flags& positions) {
    Flags genes(order.size());
    for (std::size_t at = 0; at < order.size(); ++at)
        genes[order[at]] = positions[at];
    return genes;
}

Order positionsIn(const Order& order) {
    Order positions(order.size());
    for (Vertex at = 0; at < order.size(); ++at)
        positions[order[at]] = at;
    return positions;
}

/// `a`, with the genes that are not `fixed` rearranged into b's order.
Order rearranged(Order a, const Order& b, const Flags& fixed) {
    auto next = b.begin();
    for (Vertex& gene : a)
        if (fixed[gene] == 0) {
            while (fixed[*next] != 0)
                ++next;
            gene = *next++;
        }
    return a;
}

Order rotated(Order order, std::size_t newFirst) {
    std::rotate(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(newFirst), order.end());
    return order;
}

Order cycle(const Order& a, const Order& b, std::size_t start) {
    const Order positions = positionsIn(a);
    Order child = a;
    std::size_t at = start;
    do {
        child[at] = b[at];
        at = positions[b[at]];
    } while (at != start);
    return child;
}

Order swappedIn(Order child, const Order& b, const Flags& chosen) {
    Order positions = positionsIn(child);
    for (std::size_t at = 0; at < child.size(); ++at)
        if (chosen[at] != 0) {
            const Vertex from = positions[b[at]];
            std::swap(positions[child[at]], positions[child[from]]);
            std::swap(child[at], child[from]);
        }
    return child;
}

Order leftmostUnused(const Order& a, const Order& b, const Flags& fromA) {
    Order child;
    Flags used(a.size());
    std::array next = {b.begin(), a.begin()};
    for (const char side : fromA) {
        auto& gene = next[side != 0 ? 1 : 0];
        while (used[*gene] != 0)
            ++gene;
        used[child.emplace_back(*gene)] = 1;
    }
    return child;
}

std::array<Order, 2> merged(const Order& a, const Order& b, const CrossoverDraws& draws) {
    std::array<Order, 2> children;
    std::vector<std::uint8_t> times(a.size());
    for (std::size_t i = 0, j = 0; i + j < 2 * a.size();) {
        const bool fromA = j == b.size() || (i < a.size() && coinAt(draws.coins.data(), i + j));
        const Vertex gene = fromA ? a[i++] : b[j++];
        children[times[gene]++].push_back(gene);
    }
    return children;
}

Order childOf(Crossover crossover, Segment segment, const Flags& chosen, const Order& a, const Order& b) {
    switch (crossover) {
    case Crossover::CX: return cycle(a, b, segment.begin);
    case Crossover::OX:
        return rotated(rearranged(rotated(a, segment.end), rotated(b, segment.end), genesAt(a, chosen)),
                       a.size() - segment.end);
    case Crossover::OBX: {
        Flags fixed = genesAt(b, chosen);
        for (char& flag : fixed)
            flag = static_cast<char>(flag == 0);
        return rearranged(a, b, fixed);
    }
    case Crossover::PMX:
    case Crossover::UPMX: return swappedIn(a, b, chosen);
    case Crossover::PPX: return leftmostUnused(a, b, chosen);
    default: return rearranged(a, b, genesAt(a, chosen));
    }
}

} // namespace

std::array<Order, 2> cross(Crossover crossover, const CrossoverDraws& draws, const Order& a, const Order& b) {
    if (crossover == Crossover::MOX)
        return merged(a, b, draws);
    const Flags chosen = chosenPositions(crossover, draws, a.size());
    return {childOf(crossover, draws.segment, chosen, a, b), childOf(crossover, draws.segment, chosen, b, a)};
}

} // namespace firebreak::plain
