#pragma once

#include <cstdint>
#include <cstring>

namespace firebreak {

/// A permutation up to its last defended gene, or further. Whatever starts with the same genes burns the same
/// way.
struct Head {
    std::uint32_t length = 0;
    std::uint32_t defended = 0; ///< Equal to the length only if none of them was passed over.
};

/// Whether two rows start with the same `length` genes.
template <class Gene>
bool startAlike(const Gene* one, const Gene* other, std::uint32_t length) {
    constexpr std::uint32_t kPerWord = 8 / sizeof(Gene);
    const auto difference = [&](std::uint32_t at) {
        std::uint64_t ours = 0;
        std::uint64_t theirs = 0;
        std::memcpy(&ours, one + at, 8);
        std::memcpy(&theirs, other + at, 8);
        return ours ^ theirs;
    };
    if (length < kPerWord)
        return std::memcmp(one, other, length * sizeof(Gene)) == 0;
    for (std::uint32_t at = 0; at + kPerWord < length; at += kPerWord)
        if (difference(at) != 0)
            return false;
    return difference(length - kPerWord) == 0;
}

} // namespace firebreak
