#include "core/support/instruction_set.hpp"

#include <array>

namespace firebreak {

std::vector<InstructionSet> availableInstructionSets() {
    std::vector<InstructionSet> sets = {InstructionSet::Portable};
#if defined(__wasm_simd128__) || defined(__aarch64__)
    sets.push_back(InstructionSet::Vector128);
#elif defined(__x86_64__)
    if (__builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt"))
        sets.push_back(InstructionSet::Vector128);
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2"))
        sets.push_back(InstructionSet::Avx2);
    if (__builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("bmi2"))
        sets.push_back(InstructionSet::Avx512);
#endif
    return sets;
}

std::string_view nameOf(InstructionSet instructions) {
    constexpr std::array<std::string_view, 4> kNames = {"portable", "128-bit", "AVX-512", "AVX2"};
    return kNames[static_cast<std::size_t>(instructions)];
}

} // namespace firebreak
