#include "core/io/benchmark_format.hpp"

#include <fmt/core.h>

#include "core/io/text_decoding.hpp"
#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace firebreak {
namespace {

class Words {
public:
    explicit Words(std::string_view text) : text_(text), rest_(trim(text)) {}

    bool atEnd() const { return rest_.empty(); }

    std::string_view next(std::string_view expected) {
        if (atEnd())
            fail(fmt::format("the file ends where {} should be", expected));
        const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t\n"));
        offset_ = static_cast<std::size_t>(word.data() - text_.data());
        rest_ = trim(rest_.substr(word.size()));
        return word;
    }

    std::uint32_t number(std::string_view expected, std::uint32_t least, std::uint32_t most) {
        const std::string_view word = next(expected);
        const auto number = parseWhole(word);
        if (!number || *number < least || *number > most)
            fail(fmt::format("{} must be a whole number from {} to {}, not {}", expected, least, most,
                             quote(word)));
        return static_cast<std::uint32_t>(*number);
    }

    [[noreturn]] void fail(std::string_view problem) const {
        throw InputError(fmt::format("line {}: {}", lineAt(text_, offset_), problem));
    }

private:
    std::string_view text_;
    std::string_view rest_;
    std::size_t offset_ = 0;
};

} // namespace

Reading readBenchmark(std::string_view text) {
    Words words(text);
    words.next("the seed");
    const std::uint32_t vertexCount = words.number("the vertex count", 1, kMostVertices);
    const std::uint32_t edgeCount = words.number("the edge count", 0, kMostEdges);
    words.next("the word after the edge count");

    Reading reading;
    std::vector<bool> burning(vertexCount);
    for (auto left = words.number("the number of outbreaks", 0, vertexCount); left > 0; --left) {
        const Vertex outbreak = words.number("an outbreak", 0, vertexCount - 1);
        if (burning[outbreak])
            words.fail(fmt::format("outbreak {} is listed twice", outbreak));
        burning[outbreak] = true;
        reading.network.outbreaks.push_back(outbreak);
    }

    std::vector<Edge> edges;
    while (!words.atEnd())
        edges.push_back({words.number("an edge's first vertex", 0, vertexCount - 1),
                         words.number("an edge's second vertex", 0, vertexCount - 1)});
    if (edges.size() != edgeCount)
        reading.notes.push_back(fmt::format("the header says {} but the file lists {}; using those listed",
                                            counted(edgeCount, "edge"), withThousands(edges.size())));
    setEdges(reading, vertexCount, edges);
    return reading;
}

} // namespace firebreak
