// Checks the crossovers on the fastest instruction set there is. neon.test.mjs builds it for ARM.
#include <cstdio>

#include "tests/reference/crossover_check.hpp"

int main() {
    using namespace firebreak;
    const InstructionSet fastest = fastestInstructionSet();
    const std::string fault = plain::firstDisagreement(
        [&](std::uint32_t length) { return PermutationCrossovers<NarrowGene>::create(length, fastest); });
    std::printf("%s: %s\n", std::string(nameOf(fastest)).c_str(), fault.empty() ? "agrees" : fault.c_str());
}
