#include "core/operators/fire_distance.hpp"

namespace firebreak {

FireDistance::FireDistance(const Instance& instance) {
    for (Search& search : searches_) {
        search.queue.resize(instance.vertexCount() + 1);
        search.queued.resize(instance.vertexCount());
    }
}

std::strong_ordering FireDistance::compare(const FireBatch& fires, Lanes lane, Vertex first, Vertex second) {
    searches_[0].start(first);
    searches_[1].start(second);
    while (!searches_[0].exhausted() || !searches_[1].exhausted()) {
        const bool firstArrived = searches_[0].advance(fires, lane);
        const bool secondArrived = searches_[1].advance(fires, lane);
        if (firstArrived || secondArrived)
            return secondArrived <=> firstArrived;
    }
    return std::strong_ordering::equal;
}

void FireDistance::Search::start(Vertex origin) {
    for (const Vertex vertex : std::span(queue.data(), size))
        queued[vertex] = 0;
    queue[0] = origin;
    queued[origin] = 1;
    head = 0;
    size = 1;
}

bool FireDistance::Search::advance(const FireBatch& fires, Lanes lane) {
    const Graph& graph = fires.instance().graph();
    for (const std::size_t levelEnd = size; head < levelEnd; ++head)
        for (const Vertex next : graph.neighbours(queue[head])) {
            if (fires.isBurning(next, lane))
                return true;
            if (fires.isUntouched(next, lane) && queued[next] == 0) {
                queued[next] = 1;
                queue[size++] = next;
            }
        }
    return false;
}

} // namespace firebreak
