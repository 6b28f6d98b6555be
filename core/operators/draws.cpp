#include "core/operators/draws.hpp"

namespace firebreak {
namespace {

/// 64 coins that each show heads with probability 1/3: of two fair bits, 11 is heads and 00 draws again.
std::uint64_t oneInThree(Random& random) {
    std::uint64_t heads = 0;
    for (std::uint64_t undecided = ~std::uint64_t{0}; undecided != 0;) {
        const std::uint64_t first = random.next();
        const std::uint64_t second = random.next();
        heads |= undecided & first & second;
        undecided &= ~(first | second);
    }
    return heads;
}

} // namespace

void CrossoverDraws::draw(Crossover crossover, std::uint32_t length, Random& random) {
    const std::uint32_t words = (length + 63) / 64;
    switch (crossover) {
    case Crossover::CX: segment.begin = random.below(length), segment.end = segment.begin + 1; break;
    case Crossover::LOX:
    case Crossover::NWOX:
    case Crossover::OX:
    case Crossover::PMX: segment = drawSegment(length, random); break;
    case Crossover::OBX:
    case Crossover::PBX:
    case Crossover::PPX: std::generate_n(coins.begin(), words, [&] { return random.next(); }); break;
    case Crossover::MOX: std::generate_n(coins.begin(), 2 * words, [&] { return random.next(); }); break;
    case Crossover::UPMX: std::generate_n(coins.begin(), words, [&] { return oneInThree(random); }); break;
    case Crossover::SimX: break;
    }
}

} // namespace firebreak
