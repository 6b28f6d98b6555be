#include "core/support/base64.hpp"

namespace firebreak {
namespace {

constexpr std::string_view kStandard = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr std::string_view kForUrls = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

} // namespace

std::string toBase64(std::span<const std::uint8_t> bytes, Base64 alphabet) {
    std::string text;
    for (std::size_t bit = 0; bit < 8 * bytes.size(); bit += 6) {
        const std::size_t at = bit / 8;
        const unsigned pair = bytes[at] * 256U + (at + 1 < bytes.size() ? bytes[at + 1] : 0U);
        text += (alphabet == Base64::Standard ? kStandard : kForUrls)[pair >> (10 - bit % 8) & 63];
    }
    return alphabet == Base64::Standard ? text.append((4 - text.size() % 4) % 4, '=') : text;
}

std::optional<std::vector<std::uint8_t>> fromUrlBase64(std::string_view text) {
    std::vector<std::uint8_t> bytes;
    std::size_t pending = 0;
    int pendingBits = 0;
    for (const char character : text) {
        const std::size_t digit = kForUrls.find(character);
        if (digit == std::string_view::npos)
            return std::nullopt;
        pending = pending << 6 | digit;
        if ((pendingBits += 6) >= 8) {
            pendingBits -= 8;
            bytes.push_back(static_cast<std::uint8_t>(pending >> pendingBits));
            pending &= (std::size_t{1} << pendingBits) - 1;
        }
    }
    return pending == 0 && pendingBits < 6 ? std::optional(bytes) : std::nullopt;
}

} // namespace firebreak
