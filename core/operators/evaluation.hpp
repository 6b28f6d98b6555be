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
        for (std::uint32_t left = firefighters; left > 0 && cursor.clip(fires, lane); --left) {
            fires.defend(*cursor.next++, lane);
            head = {static_cast<std::uint32_t>(cursor.next - orders[index]), head.defended + 1};
        }
        heads[index] = head;
    });
    return heads;
}

} // namespace firebreak
