#pragma once

#include <span>

// Defined in a source that assets/embed_fonts.py writes during the build.
namespace firebreak::views {

std::span<const unsigned char> regularFontData();
std::span<const unsigned char> boldFontData();

} // namespace firebreak::views
