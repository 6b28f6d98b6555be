#include "core/search/nursery.hpp"

#include <numeric>

#include "core/operators/evaluation.hpp"
#include "core/operators/mutation.hpp"

namespace firebreak {

template <class Gene>
Nursery<Gene>::Nursery(const Instance& instance, std::size_t capacity, bool fusedEvaluation)
    : length_(instance.vertexCount()), fusedEvaluation_(fusedEvaluation),
      children_(capacity, length_, instance.objectives()), fires_(instance), draws_(length_),
      crossovers_(length_), simx_(instance) {
    simxJobs_.reserve(kLaneCount);
    awaitingSimX_.reserve(kLaneCount);
    awaitingEvaluation_.reserve(kLaneCount);
}

template <class Gene>
void Nursery<Gene>::makeRandom(std::size_t child, Random& random) {
    const std::span<Gene> genes = children_.genes(child);
    std::iota(genes.begin(), genes.end(), Gene{0});
    random.shuffle(genes);
    evaluateLater(child);
}

template <class Gene>
void Nursery<Gene>::cross(std::size_t first, Crossover crossover, std::array<const Gene*, 2> parents,
                          Random random) {
    const Mating<Gene> mating{parents, {children_.genes(first).data(), children_.genes(first + 1).data()}};
    if (crossover != Crossover::SimX) {
        draws_.draw(crossover, length_, random);
        crossovers_.cross(crossover, draws_, mating);
        evaluateLater(first);
        evaluateLater(first + 1);
        return;
    }
    for (const std::size_t side : {0U, 1U}) {
        simxJobs_.push_back({parents[side], parents[1 - side], mating.children[side], Random(random.next())});
        awaitingSimX_.push_back(first + side);
    }
    if (simxJobs_.size() == kLaneCount)
        runSimX();
}

template <class Gene>
void Nursery<Gene>::mutate(std::size_t child, Mutation mutation, Random& random) {
    const Segment segment = drawSegment(length_, random);
    firebreak::mutate(mutation, children_.genes(child), segment, random);
    evaluateLater(child);
}

template <class Gene>
void Nursery<Gene>::finish() {
    if (!awaitingSimX_.empty())
        runSimX();
    if (!awaitingEvaluation_.empty())
        runEvaluations();
}

template <class Gene>
void Nursery<Gene>::evaluateLater(std::size_t child) {
    awaitingEvaluation_.push_back(child);
    if (awaitingEvaluation_.size() == kLaneCount)
        runEvaluations();
}

template <class Gene>
void Nursery<Gene>::runSimX() {
    simx_.cross(fires_, simxJobs_);
    for (std::size_t lane = 0; lane < awaitingSimX_.size(); ++lane) {
        if (fusedEvaluation_)
            fires_.readObjectives(lane, children_.objectives(awaitingSimX_[lane]).data());
        else
            evaluateLater(awaitingSimX_[lane]);
    }
    simxJobs_.clear();
    awaitingSimX_.clear();
}

template <class Gene>
void Nursery<Gene>::runEvaluations() {
    std::array<const Gene*, kLaneCount> orders;
    for (std::size_t lane = 0; lane < awaitingEvaluation_.size(); ++lane)
        orders[lane] = children_.genes(awaitingEvaluation_[lane]).data();
    evaluate<Gene>(fires_, {orders.data(), awaitingEvaluation_.size()});
    for (std::size_t lane = 0; lane < awaitingEvaluation_.size(); ++lane)
        fires_.readObjectives(lane, children_.objectives(awaitingEvaluation_[lane]).data());
    awaitingEvaluation_.clear();
}

template class Nursery<NarrowGene>;
template class Nursery<WideGene>;

} // namespace firebreak
