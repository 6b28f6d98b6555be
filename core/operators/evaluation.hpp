#pragma once

#include <array>
#include <span>

#include "core/operators/head.hpp"
#include "core/operators/order_cursor.hpp"

namespace firebreak {

/// Burns one fire for each of 1 to 64 permutations. Lane i of `fires` then has the objectives of order i.
template <class Gene>
std::array<Head, kLaneCount> evaluate(FireBatch& fires, std::span<const Gene* const> orders) {
    const std::uint32_t length = fires.instance().vertexCount();
    std::array<Head, kLaneCount> heads{};
    fires.burn(orders.size(), [&, firefighters = fires.instance().firefighters()](std::size_t index) {
        const Lanes lane = laneBit(index);
        OrderCursor<Gene> cursor{orders[index] + heads[index].length, orders[index] + length};
        Head head = heads[index];
        std::uint32_t left = firefighters;
        while (left > 0 && cursor.clip(fires, lane)) {
            // A few genes at a time, with no branch on whether each is untouched.
            const Gene* const pause = cursor.next + std::min<std::ptrdiff_t>(cursor.end - cursor.next, 16);
            do {
                const bool defended = fires.tryToDefend(*cursor.next++, lane);
                left -= defended;
                head.length =
                    std::max(head.length, static_cast<std::uint32_t>(cursor.next - orders[index]) * defended);
            } while (left > 0 && cursor.next != pause);
        }
        heads[index] = {head.length, head.defended + firefighters - left};
    });
    return heads;
}

} // namespace firebreak
