#pragma once

#include <string>
#include <string_view>

namespace firebreak {

/// The bytes in the first character of `text`, or 0 if it is not valid UTF-8.
std::size_t utf8Length(std::string_view text);

bool isUtf8(std::string_view text);

void appendUtf8(std::string& text, char32_t character);

} // namespace firebreak
