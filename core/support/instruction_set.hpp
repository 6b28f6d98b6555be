#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace firebreak {

/// The vector code that the crossovers can run on. All give the same results.
enum class InstructionSet : std::uint8_t {
    Portable,
    Vector128, ///< SSE 4.2, NEON or WebAssembly SIMD.
    Avx512,    ///< With VBMI2.
    Avx2,
};

/// Those that this processor has, slowest first.
std::vector<InstructionSet> availableInstructionSets();

inline InstructionSet fastestInstructionSet() { return availableInstructionSets().back(); }

std::string_view nameOf(InstructionSet instructions);

} // namespace firebreak
