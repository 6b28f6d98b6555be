#pragma once

#include <span>
#include <vector>

#include "core/analysis/front.hpp"
#include "core/analysis/volume_sampler.hpp"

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

    /// Front::offer, with add() for a solution that enters.
    bool offer(Front& front, Solution solution);

    double read(const Front& front) const;

    /// The standard error of read(), which is at most 0.5% of it. 0 if that is exact.
    double error() const { return unit_ * sampler_.standardError(); }

    /// Volumes are in units of 10 to this power. It is 0 unless a double could not hold them.
    int exponent() const { return exponent_; }

    /// The exact volume of one point.
    double volumeOf(std::span<const double> point) const;

    /// No front has more, if `front` and `ceilings` cover all of it. An empty ceiling covers everything.
    double bound(const Front& front, std::vector<std::vector<double>> ceilings) const;

private:
    std::vector<double> sharesOf(std::span<const double> point) const;

    std::vector<double> totals_;
    double volume_ = 0;

    // The estimate is made in shares of the totals, whose box has the volume unit_.
    VolumeSampler sampler_;
    double unit_ = 1;
    int exponent_ = 0;
};

} // namespace firebreak
