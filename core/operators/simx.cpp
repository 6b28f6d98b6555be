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
            const std::array candidates = {*first.next, *second.next};
            const Choice choice = choose(fires, lane, candidates[0], candidates[1], job.random);
            const Gene pick = candidates[choice.secondWins];
            if (job.trace != nullptr)
                job.trace->push_back(explain(fires, lane, candidates[0], candidates[1], choice));
            fires.defend(pick, lane);
            job.child[job.picked++] = pick;
            first.next += *first.next == pick ? 1 : 0;
            second.next += *second.next == pick ? 1 : 0;
        }
        cursors[index] = {first, second};
    });
}

template <class Gene>
auto SimX<Gene>::choose(const FireBatch& fires, Lanes lane, Gene first, Gene second, Random& random)
    -> Choice {
    if (first == second)
        return {SimXRule::Agreed, false};
    if (const int nearer = distance_.compare(fires, lane, first, second); nearer != 0)
        return {SimXRule::Nearer, nearer > 0};
    const std::uint32_t firstDegree = untouchedDegree(fires, lane, first);
    const std::uint32_t secondDegree = untouchedDegree(fires, lane, second);
    if (firstDegree != secondDegree)
        return {SimXRule::Degree, secondDegree > firstDegree};
    return {SimXRule::Coin, !random.coin()};
}

template <class Gene>
SimXPick SimX<Gene>::explain(const FireBatch& fires, Lanes lane, Vertex first, Vertex second, Choice choice) {
    return {{first, second},
            {distance_.measure(fires, lane, first), distance_.measure(fires, lane, second)},
            {untouchedDegree(fires, lane, first), untouchedDegree(fires, lane, second)},
            choice.rule,
            choice.secondWins};
}

template class SimX<NarrowGene>;
template class SimX<WideGene>;

} // namespace firebreak
