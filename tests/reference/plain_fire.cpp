#include "tests/reference/plain_fire.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

namespace firebreak::plain {
namespace {

/// The measure W of two vertices: the steps until each would burn. Once one has, the other's is merely
/// larger.
std::pair<std::uint32_t, std::uint32_t> stepsToBurn(Fire fire, Vertex one, Vertex other) {
    for (std::uint32_t step = 1; fire.spread(); ++step) {
        const auto measure = [&](Vertex vertex) {
            return fire.states[vertex] == VertexState::Burning ? step : kUnreachable;
        };
        if (measure(one) == step || measure(other) == step)
            return {measure(one), measure(other)};
    }
    return {kUnreachable, kUnreachable};
}

/// The measure D.
std::ptrdiff_t untouchedNeighbours(const Fire& fire, Vertex vertex) {
    const auto neighbours = fire.instance->graph().neighbours(vertex);
    return std::count_if(neighbours.begin(), neighbours.end(),
                         [&](Vertex next) { return fire.states[next] == VertexState::Untouched; });
}

Vertex choose(const Fire& fire, Vertex one, Vertex other, Random& random) {
    if (one == other)
        return one;
    const auto [w1, w2] = stepsToBurn(fire, one, other);
    if (w1 != w2)
        return w1 < w2 ? one : other;
    const auto d1 = untouchedNeighbours(fire, one);
    const auto d2 = untouchedNeighbours(fire, other);
    if (d1 != d2)
        return d1 > d2 ? one : other;
    return random.coin() ? one : other;
}

} // namespace

Fire::Fire(const Instance& burning)
    : instance(&burning), states(burning.vertexCount()), front(burning.network().outbreaks) {
    for (const Vertex vertex : front)
        states[vertex] = VertexState::Burning;
}

bool Fire::spread() {
    const Graph& graph = instance->graph();
    caught.clear();
    for (const Vertex vertex : front)
        for (const Vertex next : graph.neighbours(vertex))
            if (states[next] == VertexState::Untouched) {
                states[next] = VertexState::Burning;
                caught.push_back(next);
            }
    front.swap(caught);
    return !front.empty();
}

bool Fire::clip(const Order& order, std::size_t& at) const {
    while (at < order.size() && states[order[at]] != VertexState::Untouched)
        ++at;
    return at < order.size();
}

std::vector<double> Fire::saved() const {
    std::vector<double> objectives(instance->objectives());
    std::array<Worth::Units, kMostObjectives> sums{};
    for (Vertex vertex = 0; vertex < states.size(); ++vertex)
        if (states[vertex] != VertexState::Burning)
            for (std::size_t objective = 0; objective < objectives.size(); ++objective)
                sums[objective] += instance->worth().of(vertex)[objective];
    for (std::size_t objective = 0; objective < objectives.size(); ++objective)
        objectives[objective] = instance->worth().toValue(objective, sums[objective]);
    return objectives;
}

std::vector<double> evaluate(const Instance& instance, const Order& order) {
    Fire fire(instance);
    std::size_t at = 0;
    do {
        for (std::uint32_t placed = 0; placed < instance.firefighters() && fire.clip(order, at); ++placed)
            fire.states[order[at]] = VertexState::Defended;
    } while (fire.spread());
    return fire.saved();
}

std::vector<double> replay(const Instance& instance, const Plan& plan) {
    Fire fire(instance);
    for (const auto& step : plan) {
        if (step.size() > instance.firefighters() || fire.front.empty())
            throw std::logic_error("a step has too many firefighters, or comes after the fire");
        for (const Vertex vertex : step)
            if (std::exchange(fire.states.at(vertex), VertexState::Defended) != VertexState::Untouched)
                throw std::logic_error("a defended vertex was not untouched");
        fire.spread();
    }
    while (fire.spread()) {}
    return fire.saved();
}

Specimen simx(const Instance& instance, const Order& first, const Order& second, Random random) {
    Fire fire(instance);
    Order child;
    std::size_t i = 0;
    std::size_t j = 0;
    do {
        for (std::uint32_t placed = 0;
             placed < instance.firefighters() && fire.clip(first, i) && fire.clip(second, j); ++placed) {
            child.push_back(choose(fire, first[i], second[j], random));
            fire.states[child.back()] = VertexState::Defended;
        }
    } while (fire.spread());
    for (const Vertex vertex : first)
        if (fire.states[vertex] != VertexState::Defended)
            child.push_back(vertex);
    return {child, fire.saved()};
}

} // namespace firebreak::plain
