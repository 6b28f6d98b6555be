#pragma once

#include <functional>

namespace firebreak {

/// Asked many times a generation, from any thread: should the work be abandoned? May be empty.
using StopCheck = std::function<bool()>;

inline bool isToStop(const StopCheck& check) { return check && check(); }

} // namespace firebreak
