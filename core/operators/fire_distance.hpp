#pragma once

#include <array>
#include <compare>
#include <vector>

#include "core/problem/fire_batch.hpp"

namespace firebreak {

/// SimX's measure W: the distance from the fire through untouched vertices, infinite without a path.
class FireDistance {
public:
    explicit FireDistance(const Instance& instance);

    /// Compares W of two untouched vertices in one lane, without working out the larger.
    std::strong_ordering compare(const FireBatch& fires, Lanes lane, Vertex first, Vertex second);

private:
    /// A breadth-first search outward from one vertex.
    struct Search {
        std::vector<Vertex> queue;
        std::vector<std::uint8_t> queued;
        std::size_t head = 0;
        std::size_t size = 0;

        void start(Vertex origin);

        /// Goes one edge further. Returns whether that reached the fire.
        bool advance(const FireBatch& fires, Lanes lane);

        bool exhausted() const { return head == size; }
    };

    std::array<Search, 2> searches_;
};

} // namespace firebreak
