#pragma once

#include <array>
#include <span>

#include "core/operators/head.hpp"
#include "core/operators/order_cursor.hpp"

namespace firebreak {

/// One step of one lane: defends the first untouched vertices behind the head, which grows to take them in.
template <class Gene>
void defendNext(FireBatch& fires, Lanes lane, std::span<const Gene> order, Head& head) {
    // Passing over this many genes is a sign that little is left to defend.
    constexpr std::ptrdiff_t kLongGap = 32;
    const std::uint32_t firefighters = fires.instance().firefighters();
    OrderCursor<Gene> cursor{order.data() + head.length, order.data() + order.size()};
    const Gene* endOfHead = cursor.next;
    std::uint32_t left = firefighters;
    while (left > 0) {
        if (!cursor.clipWithin(kLongGap, fires, lane)) {
            // With a firefighter for each of them, it does not matter where they stand.
            if (fires.defendAllIfAtMost(left, lane)) {
                endOfHead = cursor.end;
                break;
            }
            cursor.clip(fires, lane);
        }
        // No more genes than could be defended, so that nothing branches on whether each is untouched.
        const Gene* const pause = cursor.next + std::min<std::size_t>(cursor.end - cursor.next, left);
        do {
            const bool defended = fires.tryToDefend(*cursor.next++, lane);
            left -= defended;
            endOfHead = defended ? cursor.next : endOfHead;
        } while (cursor.next != pause);
    }
    head = {static_cast<std::uint32_t>(endOfHead - order.data()), head.defended + firefighters - left};
}

/// Burns one fire for each of 1 to 64 permutations. Lane i of `fires` then has the objectives of order i.
template <class Gene>
std::array<Head, kLaneCount> evaluate(FireBatch& fires, std::span<const Gene* const> orders) {
    const std::uint32_t length = fires.instance().vertexCount();
    std::array<Head, kLaneCount> heads{};
    fires.burn(orders.size(), [&](std::size_t index) {
        defendNext<Gene>(fires, laneBit(index), {orders[index], length}, heads[index]);
    });
    return heads;
}

} // namespace firebreak
