#pragma once

#include <array>

namespace firebreak {

/// Two parents, and where their children go. All are rows of GeneRows. Child i takes after parent i.
template <class Gene>
struct Mating {
    std::array<const Gene*, 2> parents;
    std::array<Gene*, 2> children;
};

} // namespace firebreak
