#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace firebreak {

/// RFC 4648. The one for URLs has "-" and "_", and no padding.
enum class Base64 : std::uint8_t { Standard, ForUrls };

std::string toBase64(std::span<const std::uint8_t> bytes, Base64 alphabet);

/// Empty unless `text` is exactly what toBase64 writes.
std::optional<std::vector<std::uint8_t>> fromUrlBase64(std::string_view text);

} // namespace firebreak
