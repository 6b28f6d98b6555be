#pragma once

#include <numeric>
#include <string>

#include "core/operators/permutation_crossovers.hpp"
#include "tests/reference/plain_crossovers.hpp"

namespace firebreak::plain {

template <class Gene>
std::array<Order, 2> crossWith(PermutationCrossovers<Gene>& crossovers, Crossover crossover,
                               const CrossoverDraws& draws, const Order& a, const Order& b) {
    GeneRows<Gene> rows(4, a.size());
    std::copy(a.begin(), a.end(), rows[0]);
    std::copy(b.begin(), b.end(), rows[1]);
    crossovers.cross(crossover, draws, {{rows[0], rows[1]}, {rows[2], rows[3]}});
    return {Order(rows[2], rows[2] + a.size()), Order(rows[3], rows[3] + a.size())};
}

/// The first case in which the crossovers from `create(length)` differ from the plain ones, or nothing. The
/// lengths lie on both sides of each one at which the vector code changes its ways.
template <class Create>
std::string firstDisagreement(Create create) {
    Random random(2);
    for (const std::uint32_t length :
         {1U,   2U,   3U,   7U,   8U,   9U,   31U,   32U,   33U,   63U,   64U,   65U,   127U,
          128U, 250U, 256U, 257U, 512U, 513U, 1000U, 1024U, 1025U, 2048U, 2049U, 4096U, 4097U}) {
        const auto crossovers = create(length);
        CrossoverDraws draws(length);
        Order a(length);
        std::iota(a.begin(), a.end(), 0);
        for (int trial = 0; trial < 12; ++trial) {
            // Parents range from equal to unrelated.
            random.shuffle(std::span(a));
            Order b = trial % 4 == 3 ? Order(a.rbegin(), a.rend()) : a;
            random.shuffle(std::span(b).last(trial % 3 == 0   ? length
                                             : trial % 3 == 1 ? random.below(length)
                                                              : 0));
            for (const Crossover crossover : firstOperators<Crossover>(10)) {
                draws.draw(crossover, length, random);
                if (crossWith(*crossovers, crossover, draws, a, b) != cross(crossover, draws, a, b))
                    return std::string(nameOf(crossover)) + " at length " + std::to_string(length) +
                           ", trial " + std::to_string(trial);
            }
        }
    }
    return "";
}

} // namespace firebreak::plain
