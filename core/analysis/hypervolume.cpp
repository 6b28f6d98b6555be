#include "core/analysis/hypervolume.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "core/support/random.hpp"

namespace firebreak {
namespace {

using Points = std::vector<std::span<const double>>;

constexpr std::size_t kRayCount = 8192;

bool greater(std::span<const double> left, std::span<const double> right) {
    return std::lexicographical_compare(right.begin(), right.end(), left.begin(), left.end());
}

/// What `point` adds to `others`: its box, less the others cut down to that box (While et al., 2012).
double exclusiveVolume(std::span<const double> point, const Points& others) {
    std::vector<double> cut;
    cut.reserve(others.size() * point.size());
    Points inside;
    for (const auto other : others) {
        for (std::size_t objective = 0; objective < point.size(); ++objective)
            cut.push_back(std::min(point[objective], other[objective]));
        const auto corner = std::span<const double>(cut).last(point.size());
        if (std::any_of(inside.begin(), inside.end(), [&](auto kept) { return covers(kept, corner); }))
            continue;
        std::erase_if(inside, [&](auto kept) { return covers(corner, kept); });
        inside.push_back(corner);
    }
    const double box = std::accumulate(point.begin(), point.end(), 1.0, std::multiplies<>());
    return std::max(0.0, box - hypervolume(std::move(inside)));
}

Points pointsOf(const Front& front) {
    Points points;
    for (const auto& member : front.members())
        points.emplace_back(member->objectives);
    return points;
}

} // namespace

double hypervolume(Points points) {
    if (points.empty())
        return 0;
    std::sort(points.begin(), points.end(), greater);
    if (points[0].size() == 1)
        return points[0][0];
    double volume = 0;
    if (points[0].size() == 2) {
        double height = 0;
        for (const auto point : points) {
            volume += point[0] * std::max(0.0, point[1] - height);
            height = std::max(height, point[1]);
        }
        return volume;
    }
    Points above;
    for (const auto point : points) {
        volume += point[0] * exclusiveVolume(point.subspan(1), above);
        above.push_back(point.subspan(1));
    }
    return volume;
}

HypervolumeMeter::HypervolumeMeter(const Instance& instance) : objectives_(instance.objectives()) {
    if (isExact(objectives_))
        return;
    // Rays end uniformly on the simplex spanned by the objectives' totals.
    const std::vector<double> totals = Fire(instance).solution().objectives;
    for (std::size_t objective = 0; objective < objectives_; ++objective)
        simplexVolume_ *= totals[objective] / static_cast<double>(objective + 1);
    Random random;
    std::vector<double> shares(objectives_);
    for (std::size_t ray = 0; ray < kRayCount; ++ray) {
        std::generate(shares.begin(), shares.end() - 1, [&] { return random.uniform(); });
        shares.back() = 1;
        std::sort(shares.begin(), shares.end());
        std::adjacent_difference(shares.begin(), shares.end(), shares.begin());
        for (std::size_t objective = 0; objective < objectives_; ++objective)
            inverseRays_.push_back(totals[objective] > 0 ? 1 / (shares[objective] * totals[objective]) : 0);
    }
    reach_.resize(kRayCount);
}

void HypervolumeMeter::add(const Front& front, std::span<const double> point) {
    if (objectives_ > 2 && isExact(objectives_))
        volume_ += exclusiveVolume(point, pointsOf(front));
    for (std::size_t ray = 0; ray < reach_.size(); ++ray) {
        double reach = std::numeric_limits<double>::max();
        for (std::size_t objective = 0; objective < objectives_; ++objective)
            reach = std::min(reach, point[objective] * inverseRays_[ray * objectives_ + objective]);
        reach_[ray] = std::max(reach_[ray], reach);
    }
}

double HypervolumeMeter::read(const Front& front) const {
    if (isExact(objectives_))
        return objectives_ <= 2 ? hypervolume(pointsOf(front)) : volume_;
    // The dominated region is star-shaped, so its volume is the simplex's times the mean of reach^m.
    double sum = 0;
    for (const double reach : reach_) {
        double power = 1;
        for (std::size_t objective = 0; objective < objectives_; ++objective)
            power *= reach;
        sum += power;
    }
    return simplexVolume_ * sum / kRayCount;
}

} // namespace firebreak
