#pragma once

#include <cmath>
#include <numbers>

#include "core/problem/network.hpp"

namespace firebreak {

inline constexpr double kFullTurn = 2 * std::numbers::pi;

inline Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
inline Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator*(Point point, double factor) { return {point.x * factor, point.y * factor}; }
inline double length(Point point) { return std::sqrt(point.x * point.x + point.y * point.y); }
inline Point polar(double radius, double angle) { return Point{std::cos(angle), std::sin(angle)} * radius; }

struct Bounds {
    Point low;
    Point high;

    /// `points` must not be empty.
    template <class Points>
    static Bounds of(const Points& points) {
        Bounds bounds{*points.begin(), *points.begin()};
        for (const Point point : points)
            bounds = {{std::fmin(bounds.low.x, point.x), std::fmin(bounds.low.y, point.y)},
                      {std::fmax(bounds.high.x, point.x), std::fmax(bounds.high.y, point.y)}};
        return bounds;
    }

    Point centre() const { return (low + high) * 0.5; }
    Point size() const { return high - low; }
};

} // namespace firebreak
