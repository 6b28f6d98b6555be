#pragma once

#include "core/problem/network.hpp"
#include "core/support/random.hpp"

// Each model takes time in proportion to its vertices and edges, and calls no library mathematics,
// whose last digits differ between platforms.
namespace firebreak {

/// G(n, p) with p = degree / (n - 1).
Network erdosRenyi(std::uint32_t n, double degree, Random random);

} // namespace firebreak
