#pragma once

#include "core/problem/instance.hpp"

namespace firebreak {

/// The integer programme for the total of all values, in CPLEX's LP format. Throws InputError if it is
/// too large to be of use.
std::string writeLp(const Instance& instance);

} // namespace firebreak
