#include "tests/support/samples.hpp"

#include <numeric>

#include <fmt/core.h>

#include "core/problem/recipe.hpp"

namespace firebreak::test {

Instance makeInstance(std::uint32_t vertexCount, const std::vector<Edge>& edges,
                      std::vector<Vertex> outbreaks, std::uint32_t firefighters) {
    return Instance({.graph = Graph(vertexCount, edges),
                     .outbreaks = std::move(outbreaks),
                     .firefighters = firefighters});
}

Instance randomInstance(Random& random, std::uint32_t mostVertices) {
    const std::uint32_t n = 1 + random.below(mostVertices);
    return generate({.n = n,
                     .degree = std::min(n - 1.0, random.below(15) / 2.0),
                     .outbreaks = 1 + random.below(std::min(n, 3U)),
                     .firefighters = random.below(5),
                     .objectives = 1 + random.below(3),
                     .seed = random.below(1'000'000)});
}

Order randomOrder(std::uint32_t length, Random& random) {
    Order order(length);
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(std::span(order));
    return order;
}

std::string digest(std::string_view text) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char byte : text)
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    return fmt::format("{:016x}", hash);
}

} // namespace firebreak::test
