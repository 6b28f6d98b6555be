#pragma once

#include <cstdint>
#include <span>
#include <utility>

namespace firebreak {

/// SplitMix64 (Steele, Lea and Flood, 2014) and the few distributions we need.
/// Links depend on these outputs, so they must never change.
class Random {
public:
    explicit Random(std::uint64_t seed = 0) : state_(seed) {}

    /// An independent stream, chosen by `label`. Does not advance this one.
    Random stream(std::uint64_t label) const { return Random(mix(mix(state_) + mix(label + kGamma))); }

    std::uint64_t next() { return mix(state_ += kGamma); }

    /// Uniform on [0, bound), with a bias below bound / 2^64.
    std::uint32_t below(std::uint32_t bound) {
        const std::uint64_t bits = next();
        const std::uint64_t carry = ((bits & 0xffffffffU) * bound) >> 32;
        return static_cast<std::uint32_t>(((bits >> 32) * bound + carry) >> 32);
    }

    /// Uniform on [0, 1).
    double uniform() { return static_cast<double>(static_cast<std::int64_t>(next() >> 11)) * 0x1p-53; }

    bool chance(double probability) { return uniform() < probability; }
    bool coin() { return (next() >> 63) != 0; }

    template <class T>
    void shuffle(std::span<T> items) {
        for (auto size = static_cast<std::uint32_t>(items.size()); size > 1; --size)
            std::swap(items[size - 1], items[below(size)]);
    }

private:
    static constexpr std::uint64_t kGamma = 0x9e3779b97f4a7c15;

    static std::uint64_t mix(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }

    std::uint64_t state_;
};

} // namespace firebreak
