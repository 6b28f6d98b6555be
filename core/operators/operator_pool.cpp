#include "core/operators/operator_pool.hpp"

#include <cassert>

namespace firebreak {

OperatorPool::OperatorPool(std::size_t size, double floor)
    : floor_(floor), tallies_(size), bounds_(size - 1) {
    assert(size >= 1 && floor * static_cast<double>(size) <= 1);
    adapt();
}

void OperatorPool::adapt() {
    const auto size = static_cast<double>(tallies_.size());
    double total = 0;
    for (const Tally& tally : tallies_)
        total += tally.rate();
    double bound = 0;
    for (std::size_t index = 0; index < bounds_.size(); ++index) {
        bound += total > 0 ? floor_ + (1 - size * floor_) * tallies_[index].rate() / total : 1 / size;
        bounds_[index] = bound;
    }
}

} // namespace firebreak
