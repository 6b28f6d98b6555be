#pragma once

#include <vector>

#include "core/problem/instance.hpp"

namespace firebreak {

/// When the fire reaches each vertex if a set of vertices, the wall, never burns. The time at which it
/// reaches a wall vertex is that vertex's deadline. Changes cost only what they affect, and can be undone.
class Arrivals {
public:
    static constexpr std::uint32_t kNever = 0x3fff'ffff;

    struct Change {
        Vertex vertex;
        std::uint32_t reach; ///< As it was.
        bool walled;
    };

    /// The instance must outlive it.
    explicit Arrivals(const Instance& instance);

    std::uint32_t reach(Vertex vertex) const { return reach_[vertex]; }

    std::span<const std::uint32_t> reaches() const { return reach_; }

    /// kNever for the wall.
    std::uint32_t burnsAt(Vertex vertex) const { return burn_[vertex]; }

    bool isWalled(Vertex vertex) const { return walled_[vertex] != 0; }

    /// `vertex` must not be an outbreak.
    void wall(Vertex vertex);

    /// Starts afresh, in time proportional to the graph.
    void replaceWall(std::span<const Vertex> wall);

    /// Gives up, and returns false, once more than `mostCaught` vertices that were safe burn. Then only
    /// undo() may follow.
    bool open(Vertex vertex, std::size_t mostCaught = kNever);

    /// Whether the fire would reach anything sooner if this wall vertex burned.
    bool shields(Vertex vertex);

    /// Each vertex that has been touched since the last keep() or undo(), once.
    const std::vector<Change>& changes() const { return changes_; }

    void keep();
    void undo();

    /// A count of the edges looked at, which serves as a clock that is the same on every machine.
    std::uint64_t work() const { return work_; }

    std::span<const Vertex> neighbours(Vertex vertex) {
        work_ += graph_->degree(vertex) + 4;
        return graph_->neighbours(vertex);
    }

private:
    void set(Vertex vertex, std::uint32_t reach);
    bool spreadFromQueue(std::size_t mostCaught);

    const Graph* graph_;
    std::vector<std::uint32_t> reach_;
    std::vector<std::uint32_t> burn_;
    std::vector<std::uint8_t> walled_;
    std::vector<std::uint8_t> changed_;
    std::vector<Change> changes_;
    std::vector<std::pair<std::uint32_t, Vertex>> orphans_;
    std::vector<Vertex> queue_;
    std::uint64_t work_ = 0;
};

/// `wall` without the vertices that save only themselves.
std::vector<Vertex> shieldingPart(const Instance& instance, std::vector<Vertex> wall);

} // namespace firebreak
