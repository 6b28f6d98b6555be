#pragma once

#include <span>

#include "core/problem/network.hpp"
#include "core/problem/worth.hpp"

namespace firebreak {

/// A complete, valid and unchanging firefighter problem.
class Instance {
public:
    /// Throws InputError if something is missing or out of range.
    explicit Instance(Network network);

    const Network& network() const { return network_; }
    const Graph& graph() const { return network_.graph; }
    std::uint32_t vertexCount() const { return network_.graph.vertexCount(); }
    std::span<const Vertex> outbreaks() const { return network_.outbreaks; }
    std::uint32_t firefighters() const { return *network_.firefighters; }
    std::uint32_t objectives() const { return network_.objectives; }
    VertexId id(Vertex vertex) const { return network_.id(vertex); }
    const Worth& worth() const { return worth_; }

    std::span<const double> values(Vertex vertex) const {
        return {network_.values.data() + std::size_t{vertex} * objectives(), objectives()};
    }

private:
    Network network_;
    Worth worth_;
};

} // namespace firebreak
