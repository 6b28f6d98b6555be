#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "core/operators/order_cursor.hpp"

namespace firebreak {

/// Burns one fire for each of 1 to 64 permutations. Lane i of `fires` then has the objectives of order i.
template <class Gene>
void evaluate(FireBatch& fires, std::span<const Gene* const> orders) {
    const Instance& instance = fires.instance();
    std::array<OrderCursor<Gene>, kLaneCount> cursors;
    for (std::size_t index = 0; index < orders.size(); ++index)
        cursors[index] = {orders[index], orders[index] + instance.vertexCount()};

    fires.burn(orders.size(), [&, firefighters = instance.firefighters()](std::size_t index) {
        const Lanes lane = laneBit(index);
        OrderCursor<Gene> cursor = cursors[index];
        for (std::uint32_t left = firefighters; left > 0 && cursor.clip(fires, lane); --left)
            fires.defend(*cursor.next++, lane);
        cursors[index] = cursor;
    });
}

} // namespace firebreak
