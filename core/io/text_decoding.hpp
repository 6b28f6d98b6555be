#pragma once

#include <string>
#include <string_view>

namespace firebreak {

/// A file's bytes as UTF-8 with "\n" line ends. Understands byte-order marks and UTF-16, and reads
/// what is not valid UTF-8 as Windows-1252. Throws InputError if the bytes are not text.
std::string decodeText(std::string_view bytes);

/// The line, counted from 1, that holds `offset`.
std::size_t lineAt(std::string_view text, std::size_t offset);

} // namespace firebreak
