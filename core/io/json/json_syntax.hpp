#pragma once

#include <string_view>

namespace firebreak {

inline constexpr std::size_t kMostJsonValues = 25'000'000;

/// Throws InputError, naming the line, for bad syntax, a repeated key, too deep a nesting or too many values.
void checkJson(std::string_view text);

} // namespace firebreak
