#pragma once

#include <string>
#include <string_view>

namespace firebreak {

/// The bytes of a file, or of standard input for "-". Throws InputError with the system's reason.
std::string readFile(const std::string& path);

/// Throws InputError now if writeFile could not create `path`, before any work is spent.
void checkWritable(const std::string& path);

/// Writes to standard output for "-". A file is replaced whole or not at all.
void writeFile(const std::string& path, std::string_view content);

} // namespace firebreak
