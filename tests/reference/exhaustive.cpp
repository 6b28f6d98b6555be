#include "tests/reference/exhaustive.hpp"

#include <algorithm>
#include <set>

namespace firebreak::plain {
namespace {

struct Exhaustion {
    std::set<std::vector<double>> outcomes;
    std::set<std::vector<VertexState>> seen;

    void place(Fire fire, std::uint32_t left, Vertex from) {
        if (left == 0 || std::count(fire.states.begin(), fire.states.end(), VertexState::Untouched) == 0) {
            if (!fire.spread())
                outcomes.insert(fire.saved());
            else if (seen.insert(fire.states).second)
                place(fire, fire.instance->firefighters(), 0);
            return;
        }
        for (Vertex vertex = from; vertex < fire.states.size(); ++vertex)
            if (fire.states[vertex] == VertexState::Untouched) {
                fire.states[vertex] = VertexState::Defended;
                place(fire, left - 1, vertex + 1);
                fire.states[vertex] = VertexState::Untouched;
            }
    }
};

} // namespace

std::vector<std::vector<double>> allOutcomes(const Instance& instance) {
    Exhaustion search;
    search.place(Fire(instance), instance.firefighters(), 0);
    return {search.outcomes.begin(), search.outcomes.end()};
}

} // namespace firebreak::plain
