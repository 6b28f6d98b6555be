#pragma once

#include <string_view>

namespace firebreak {

/// A quick look, which spares most files the library's slower one. True only for valid JSON that has no
/// repeated key and is within every limit. False says nothing: whatever is unusual is left to the library.
bool isPlainJson(std::string_view text);

inline bool isJsonSpace(char letter) {
    return letter == ' ' || letter == '\n' || letter == '\t' || letter == '\r';
}

} // namespace firebreak
