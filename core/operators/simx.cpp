#include "core/operators/simx.hpp"

#include <algorithm>
#include <array>

#include "core/operators/gene_rows.hpp"

namespace firebreak {
namespace {

/// The measure D.
std::uint32_t untouchedDegree(const FireBatch& fires, Lanes lane, Vertex vertex) {
    std::uint32_t degree = 0;
    fires.neighbours().forEach(vertex, [&](Vertex next) { degree += fires.isUntouched(next, lane); });
    return degree;
}

} // namespace

template <class Gene>
SimX<Gene>::SimX(const Instance& instance) : distance_(instance) {}

template <class Gene>
void SimX<Gene>::cross(FireBatch& fires, std::span<SimXJob<Gene>> jobs) {
    const std::uint32_t length = fires.instance().vertexCount();
    std::array<std::pair<OrderCursor<Gene>, OrderCursor<Gene>>, kLaneCount> cursors;
    for (std::size_t index = 0; index < jobs.size(); ++index)
        cursors[index] = {{jobs[index].first, jobs[index].first + length},
                          {jobs[index].second, jobs[index].second + length}};

    fires.burn(jobs.size(), [&, firefighters = fires.instance().firefighters()](std::size_t index) {
        const Lanes lane = laneBit(index);
        auto [first, second] = cursors[index];
        SimXJob<Gene>& job = jobs[index];
        // Both parents hold every vertex, so they run out together.
        for (std::uint32_t left = firefighters; left > 0 && first.clip(fires, lane); --left) {
            second.clip(fires, lane);
            const Gene pick = choose(fires, lane, *first.next, *second.next, job.random);
            fires.defend(pick, lane);
            job.child[job.picked++] = pick;
            first.next += *first.next == pick ? 1 : 0;
            second.next += *second.next == pick ? 1 : 0;
        }
        cursors[index] = {first, second};
    });
}

template <class Gene>
Gene SimX<Gene>::choose(const FireBatch& fires, Lanes lane, Gene first, Gene second, Random& random) {
    if (first == second)
        return first;
    // The winner is as good as random, so it is worked out and not branched to.
    const auto winner = [&](bool firstWins) {
        return static_cast<Gene>(second ^ (first ^ second) * firstWins);
    };
    if (const int nearer = distance_.compare(fires, lane, first, second); nearer != 0)
        return winner(nearer < 0);
    const std::uint32_t firstDegree = untouchedDegree(fires, lane, first);
    const std::uint32_t secondDegree = untouchedDegree(fires, lane, second);
    return winner(firstDegree != secondDegree ? firstDegree > secondDegree : random.coin());
}

template class SimX<NarrowGene>;
template class SimX<WideGene>;

} // namespace firebreak
