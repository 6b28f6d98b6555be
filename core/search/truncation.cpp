#include "core/search/truncation.hpp"

#include <algorithm>
#include <cassert>

namespace firebreak {

std::span<const std::uint32_t> Truncation::best(std::span<const double> fitness, std::size_t count) {
    assert(count >= 1 && count <= fitness.size());
    partitioned_.assign(fitness.begin(), fitness.end());
    const auto last = partitioned_.begin() + static_cast<std::ptrdiff_t>(count - 1);
    std::nth_element(partitioned_.begin(), last, partitioned_.end(), std::greater<>());
    const double threshold = *last;
    auto tiesLeft = std::count(partitioned_.begin(), last + 1, threshold);

    chosen_.resize(count + 1);
    std::size_t size = 0;
    for (std::uint32_t index = 0; index < fitness.size(); ++index) {
        const int tie = static_cast<int>(fitness[index] == threshold) & static_cast<int>(tiesLeft > 0);
        chosen_[size] = index;
        size += static_cast<std::size_t>(static_cast<int>(fitness[index] > threshold) | tie);
        tiesLeft -= tie;
    }
    return {chosen_.data(), count};
}

} // namespace firebreak
