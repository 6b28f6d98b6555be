#pragma once

#include <unordered_map>

#include "core/problem/network.hpp"

namespace firebreak {

/// Finds a vertex by its id. Most large files number their vertices, and those need no hashing.
class IdIndex {
public:
    std::optional<Vertex> find(const VertexId& id) const {
        if (const auto number = smallNumber(id))
            return *number < numbered_.size() && numbered_[*number] != kNone
                       ? std::optional(numbered_[*number])
                       : std::nullopt;
        const auto found = others_.find(id);
        return found != others_.end() ? std::optional(found->second) : std::nullopt;
    }

    /// The vertex that `id` has, which becomes `fresh` if it had none.
    Vertex findOrAdd(const VertexId& id, Vertex fresh) {
        const auto number = smallNumber(id);
        if (!number)
            return others_.try_emplace(id, fresh).first->second;
        if (*number >= numbered_.size())
            numbered_.resize(*number + 1, kNone);
        return numbered_[*number] = numbered_[*number] != kNone ? numbered_[*number] : fresh;
    }

private:
    static constexpr Vertex kNone = ~Vertex{0};

    static std::optional<std::size_t> smallNumber(const VertexId& id) {
        const auto* number = std::get_if<std::int64_t>(&id);
        if (number == nullptr || *number < 0 || *number > kMostVertices)
            return std::nullopt;
        return static_cast<std::size_t>(*number);
    }

    std::vector<Vertex> numbered_;
    std::unordered_map<VertexId, Vertex> others_;
};

} // namespace firebreak
