#pragma once

#include "core/problem/network.hpp"
#include "core/support/random.hpp"

// Each model takes time in proportion to its vertices and edges, and calls no library mathematics,
// whose last digits differ between platforms.
namespace firebreak {

/// G(n, p) with p = degree / (n - 1).
Network erdosRenyi(std::uint32_t n, double degree, Random random);

/// Each new vertex links to `degree / 2` earlier ones on average, chosen in proportion to their degrees.
Network barabasiAlbert(std::uint32_t n, double degree, Random random);

/// Points in the unit square, linked within the distance that gives those away from its sides `degree`.
Network randomGeometric(std::uint32_t n, double degree, Random random);

/// The smallest square that holds `n`, filled row by row.
Network squareGrid(std::uint32_t n);
Vertex gridCentre(std::uint32_t n);

/// Each new vertex hangs from any earlier one. Vertex 0 is the root.
Network randomTree(std::uint32_t n, Random random);

} // namespace firebreak
