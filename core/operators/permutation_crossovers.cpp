#include "core/operators/vector/crossovers_on.hpp"
#include "core/support/error.hpp"

namespace firebreak {
namespace {

/// Vectors of one gene, which makes the shared passes plain loops without branches.
template <class GeneType>
struct Portable {
    using Gene = GeneType;
    using Vector = Gene;
    using Register [[gnu::vector_size(16)]] = Gene;
    static constexpr std::uint32_t kWidth = 1;

    static Vector load(const Gene* genes) { return *genes; }
    static void store(Gene* genes, Vector vector) { *genes = vector; }
    static Vector compress(Vector vector, std::uint32_t /*mask*/) { return vector; }
    static Vector expand(Vector vector, std::uint32_t /*mask*/) { return vector; }

    static Vector blend(std::uint32_t mask, Vector set, Vector clear) {
        return static_cast<Gene>(clear ^ ((clear ^ set) & -mask));
    }

    static Vector interleave(std::uint32_t mask, Vector set, Vector clear) { return blend(mask, set, clear); }

    static std::uint32_t atLeast(const Gene* window, std::uint32_t bound) {
        std::uint32_t mask = 0;
        for (std::uint32_t at = 0; at < 32; ++at)
            mask |= static_cast<std::uint32_t>(window[at] >= bound) << at;
        return mask;
    }

    static void translate(const Gene* genes, std::size_t count, std::span<const Gene> table, Gene* out) {
        vectors::translateOneByOne(genes, count, table.data(), out);
    }

    static void test(const Gene* genes, std::uint32_t count, std::span<const std::uint8_t> marks,
                     std::uint64_t* bits) {
        vectors::testOneByOne(genes, count, marks.data(), bits);
    }
};

} // namespace

template <class Gene>
auto PermutationCrossovers<Gene>::create(std::uint32_t length, InstructionSet instructions)
    -> std::unique_ptr<PermutationCrossovers> {
    const auto available = availableInstructionSets();
    if (std::find(available.begin(), available.end(), instructions) == available.end())
        throw InputError("this processor cannot run the " + std::string(nameOf(instructions)) + " code");
    if constexpr (std::is_same_v<Gene, NarrowGene>) {
#if defined(__x86_64__)
        if (instructions == InstructionSet::Avx512)
            return vectors::crossoversOnAvx512(length);
        if (instructions == InstructionSet::Avx2)
            return vectors::crossoversOnAvx2(length);
#endif
#ifdef FIREBREAK_HAS_VECTOR128
        if (instructions == InstructionSet::Vector128)
            return vectors::crossoversOnVector128(length);
#endif
    }
    return std::make_unique<vectors::CrossoversOn<Portable<Gene>>>(length);
}

template class PermutationCrossovers<NarrowGene>;
template class PermutationCrossovers<WideGene>;

} // namespace firebreak
