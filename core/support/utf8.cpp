#include "core/support/utf8.hpp"

#include <algorithm>

namespace firebreak {

std::size_t utf8Length(std::string_view text) {
    const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(text[at]); };
    if (byte(0) < 0x80)
        return 1;
    const std::size_t length = byte(0) >= 0xf0 ? 4 : byte(0) >= 0xe0 ? 3 : 2;
    if (byte(0) < 0xc2 || byte(0) > 0xf4 || length > text.size())
        return 0;
    for (std::size_t at = 1; at < length; ++at)
        if ((byte(at) & 0xc0) != 0x80)
            return 0;
    const bool overlong = (byte(0) == 0xe0 && byte(1) < 0xa0) || (byte(0) == 0xf0 && byte(1) < 0x90);
    const bool notUnicode = (byte(0) == 0xed && byte(1) >= 0xa0) || (byte(0) == 0xf4 && byte(1) >= 0x90);
    return overlong || notUnicode ? 0 : length;
}

bool isUtf8(std::string_view text) {
    while (!text.empty()) {
        constexpr std::size_t kAtOnce = 16;
        const bool plain = text.size() >= kAtOnce && isAscii(text.substr(0, kAtOnce));
        const std::size_t length = plain ? kAtOnce : utf8Length(text);
        if (length == 0)
            return false;
        text.remove_prefix(length);
    }
    return true;
}

bool isAscii(std::string_view text) {
    unsigned char any = 0;
    for (const char byte : text)
        any |= static_cast<unsigned char>(byte);
    return any < 0x80;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    const int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    text += static_cast<char>(0xff80U >> following | character >> 6 * following);
    for (int left = following - 1; left >= 0; --left)
        text += static_cast<char>(0x80U | (character >> 6 * left & 0x3fU));
}

} // namespace firebreak
