#pragma once

#include <span>
#include <vector>

#include "core/analysis/front.hpp"

namespace firebreak {

/// The exact volume between the origin and `points`, which may dominate each other. The time grows
/// with the square of their number for three objectives, and by that number again for each further one.
double hypervolume(std::vector<std::span<const double>> points);

/// The hypervolume of a front as it grows: exact for up to four objectives, estimated beyond.
class HypervolumeMeter {
public:
    explicit HypervolumeMeter(const Instance& instance);

    static bool isExact(std::size_t objectives) { return objectives <= 4; }

    /// Call with each point that `front` admits, before it enters.
    void add(const Front& front, std::span<const double> point);

    double read(const Front& front) const;

private:
    std::size_t objectives_;
    double volume_ = 0;

    // The estimate: how far the front reaches along each of a fixed set of rays.
    std::vector<double> inverseRays_;
    std::vector<double> reach_;
    double simplexVolume_ = 1;
};

} // namespace firebreak
