#include "core/operators/trace.hpp"

#include "core/operators/permutation_crossovers.hpp"

namespace firebreak {
namespace {

/// Whether each gene is met first in b, as MOX interleaves the parents.
std::vector<bool> metFirstInB(const CrossoverDraws& draws, std::span<const Vertex> a,
                              std::span<const Vertex> b) {
    std::vector<bool> met(a.size());
    std::vector<bool> inB(a.size());
    for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
        const bool heads = coinAt(draws.coins.data(), i + j);
        const Vertex gene = heads ? a[i++] : b[j++];
        inB[gene] = met[gene] ? inB[gene] : !heads;
        met[gene] = true;
    }
    return inB;
}

void findParents(TracedChild& child, Crossover crossover, const CrossoverDraws& draws,
                 std::span<const Vertex> a, std::span<const Vertex> b) {
    std::vector<bool> geneFromB(a.size());
    if (crossover == Crossover::MOX)
        geneFromB = metFirstInB(draws, a, b);
    for (std::size_t at = 0; crossover == Crossover::OBX && at < b.size(); ++at)
        geneFromB[b[at]] = coinAt(draws.coins.data(), at);

    for (std::size_t at = 0; at < a.size(); ++at) {
        const bool inSegment = at >= draws.segment.begin && at < draws.segment.end;
        const bool heads = coinAt(draws.coins.data(), at);
        bool fromB = false;
        switch (crossover) {
        case Crossover::CX: fromB = child.genes[at] != a[at]; break;
        case Crossover::LOX:
        case Crossover::NWOX:
        case Crossover::OX: fromB = !inSegment; break;
        case Crossover::PMX: fromB = inSegment; break;
        case Crossover::PBX:
        case Crossover::PPX: fromB = !heads; break;
        case Crossover::UPMX: fromB = heads; break;
        case Crossover::MOX:
        case Crossover::OBX: fromB = geneFromB[child.genes[at]]; break;
        case Crossover::SimX: fromB = at < child.picks.size() && child.picks[at].winner == 1; break;
        }
        child.parentOf.push_back(fromB ? 1 : 0);
    }
}

} // namespace

TracedChild traceCrossover(const Instance& instance, Crossover crossover, std::span<const Vertex> first,
                           std::span<const Vertex> second, Random random) {
    const std::uint32_t length = instance.vertexCount();
    GeneRows<WideGene> rows(4, length);
    std::copy(first.begin(), first.end(), rows[0]);
    std::copy(second.begin(), second.end(), rows[1]);
    const auto crossovers = PermutationCrossovers<WideGene>::create(length, InstructionSet::Portable);
    CrossoverDraws draws(length);
    TracedChild child;
    if (crossover == Crossover::SimX) {
        FireBatch fires(instance);
        SimXJob<WideGene> job{rows[0], rows[1], rows[2], random, 0, &child.picks};
        SimX<WideGene>(instance).cross(fires, {&job, 1});
        crossovers->fillTail(job.first, job.child, job.picked);
    } else {
        draws.draw(crossover, length, random);
        crossovers->cross(crossover, draws, {{rows[0], rows[1]}, {rows[2], rows[3]}});
    }
    child.genes.assign(rows[2], rows[2] + length);
    findParents(child, crossover, draws, first, second);
    return child;
}

} // namespace firebreak
