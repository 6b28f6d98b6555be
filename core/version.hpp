#pragma once

#include <string_view>

namespace firebreak {

std::string_view version();

} // namespace firebreak
