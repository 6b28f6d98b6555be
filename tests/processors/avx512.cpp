// Checks the code for AVX-512 on a processor that may lack it. The unit tests run it where there is one.
#include <cstdio>

#include "tests/processors/avx512_emulation.hpp"

#include "core/operators/vector/avx512.hpp"
#include "core/operators/vector/crossovers_on.hpp"
#include "tests/reference/crossover_check.hpp"

namespace {
struct Emulated;
} // namespace

int main() {
    using namespace firebreak;
    const std::string fault = plain::firstDisagreement([](std::uint32_t length) {
        return std::make_unique<vectors::CrossoversOn<vectors::Avx512<Emulated>>>(length);
    });
    std::puts(fault.empty() ? "the crossovers agree" : fault.c_str());
    return fault.empty() ? 0 : 1;
}
