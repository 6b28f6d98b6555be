#pragma once

#include <array>
#include <vector>

#include "core/problem/graph.hpp"

namespace firebreak {

/// Each vertex's first eight neighbours, filled up with the spare vertex `vertexCount`. A loop over a
/// vertex's real neighbours ends in a mispredicted branch, which costs more than the visits to the spare one.
class NeighbourBlocks {
public:
    explicit NeighbourBlocks(const Graph& graph) : graph_(&graph), blocks_(graph.vertexCount()) {
        for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex)
            for (std::size_t at = 0; at < kSize; ++at)
                blocks_[vertex][at] =
                    at < graph.degree(vertex) ? graph.neighbours(vertex)[at] : graph.vertexCount();
    }

    template <class Visit>
    void forEach(Vertex vertex, Visit visit) const {
#pragma GCC unroll 8
        for (std::size_t at = 0; at < kSize; ++at)
            visit(blocks_[vertex][at]);
        if (graph_->degree(vertex) > kSize)
            for (const Vertex next : graph_->neighbours(vertex).subspan(kSize))
                visit(next);
    }

private:
    static constexpr std::size_t kSize = 8;

    const Graph* graph_;
    std::vector<std::array<Vertex, kSize>> blocks_;
};

} // namespace firebreak
