#pragma once

#include <string>
#include <vector>

namespace firebreak {

struct Tick {
    double value;
    std::string label;
};

/// The range and ticks of one side of a plot.
struct Axis {
    std::string label;
    double low = 0;
    double high = 1;
    bool logarithmic = false;
    bool whole = false;           ///< Ticks only at whole numbers.
    std::vector<Tick> fixed = {}; ///< If any, these are the ticks.

    /// From a little below `low` to a little above `high`, which may be equal.
    static Axis around(std::string label, double low, double high);

    /// Where `value` lies: 0 at the low end and 1 at the high end.
    double share(double value) const;

    /// Round values within the range, no more than about `most`.
    std::vector<Tick> ticks(int most) const;
};

} // namespace firebreak
