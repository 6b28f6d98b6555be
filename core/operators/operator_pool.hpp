#pragma once

#include <cstdint>
#include <vector>

#include "core/support/random.hpp"

namespace firebreak {

/// How an operator has done since the start of the run.
struct Tally {
    std::uint64_t uses = 0;
    std::uint64_t wins = 0;

    double rate() const { return uses == 0 ? 0 : static_cast<double>(wins) / static_cast<double>(uses); }
};

/// Operator auto-adaptation: each operator has a floor probability, and the rest is shared out in
/// proportion to success rates.
class OperatorPool {
public:
    OperatorPool(std::size_t size, double floor);

    std::size_t draw(Random& random) const {
        const double target = random.uniform();
        std::size_t index = 0;
        for (const double bound : bounds_)
            index += target >= bound ? 1 : 0;
        return index;
    }

    void record(std::size_t index, std::uint32_t wins) {
        ++tallies_[index].uses;
        tallies_[index].wins += wins;
    }

    /// Brings the probabilities up to date with what has been recorded.
    void adapt();

    const std::vector<Tally>& tallies() const { return tallies_; }

private:
    double floor_;
    std::vector<Tally> tallies_;
    std::vector<double> bounds_; ///< Cumulative probabilities, without the final 1.
};

} // namespace firebreak
