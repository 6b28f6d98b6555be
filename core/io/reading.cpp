#include "core/io/reading.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "core/io/benchmark_format.hpp"
#include "core/io/instance_json.hpp"
#include "core/io/text_decoding.hpp"
#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace firebreak {

Reading readNetwork(std::string_view bytes) {
    const std::string text = decodeText(bytes);
    const std::string_view content = trim(text);
    if (content.empty())
        throw InputError("the file is empty");
    if (content[0] == '{' || content[0] == '[')
        return readInstanceJson(text);
    if (content[0] >= '0' && content[0] <= '9')
        return readBenchmark(text);
    throw InputError(fmt::format("line {}: {} starts neither instance JSON nor a benchmark file",
                                 lineAt(text, static_cast<std::size_t>(content.data() - text.data())),
                                 quote(content.substr(0, content.find('\n')))));
}

void setEdges(Reading& reading, std::size_t vertexCount, const std::vector<Edge>& edges) {
    reading.network.graph = Graph(vertexCount, edges);
    const auto loops = static_cast<std::size_t>(
        std::count_if(edges.begin(), edges.end(), [](Edge edge) { return edge.from == edge.to; }));
    const std::size_t repeats = edges.size() - loops - reading.network.graph.edgeCount();
    std::vector<std::string> dropped;
    if (repeats > 0)
        dropped.push_back(counted(repeats, "repeated edge"));
    if (loops > 0)
        dropped.push_back(counted(loops, "self-loop"));
    if (!dropped.empty())
        reading.notes.push_back(fmt::format("dropped {}", join(dropped, " and ")));
}

} // namespace firebreak
