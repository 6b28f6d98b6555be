#include "shell/cli/input.hpp"

#include <filesystem>

#include <fmt/core.h>

#include "core/io/link.hpp"
#include "core/io/reading.hpp"
#include "shell/native/files.hpp"

namespace firebreak::cli {
namespace {

const OptionSpec& firefightersOption() { return *findOption(recipeOptions(), "firefighters"); }

Network loadFile(const std::string& path) {
    const std::string bytes = readFile(path);
    const std::string name = path == "-" ? "standard input" : path;
    Reading reading = naming(name, [&] { return readNetwork(bytes); });
    for (const std::string& note : reading.notes)
        warn(fmt::format("{}: {}", name, note));
    return std::move(reading.network);
}

void requireFire(const Network& network) {
    std::vector<std::string_view> missing;
    if (network.outbreaks.empty())
        missing.emplace_back("which vertices burn (add --burning ID,ID)");
    if (!network.firefighters)
        missing.emplace_back("how many firefighters there are (add --firefighters F)");
    if (!missing.empty() && network.graph.vertexCount() > 0)
        throw InputError(fmt::format("the input does not say {}", join(missing, " or ")));
}

} // namespace

std::vector<Flag> inputFlags() {
    return {flagFor(firefightersOption(), "the input's"),
            {"burning", "ID,...", "The vertices that burn at the start. [the input's]"}};
}

Input loadInput(const Arguments& arguments) {
    Network network;
    Settings settings;
    if (std::error_code ignored;
        looksLikeLink(arguments.input) && !std::filesystem::exists(arguments.input, ignored)) {
        const Link link = readLink(arguments.input);
        network = generate(link.recipe).network();
        settings = link.settings;
    } else {
        network = loadFile(arguments.input);
    }
    if (const auto firefighters = arguments.parse(firefightersOption()))
        network.firefighters = static_cast<std::uint32_t>(std::get<std::uint64_t>(*firefighters));
    if (arguments.find("burning"))
        network.outbreaks = flaggedVertices(arguments, "burning", network);
    requireFire(network);
    return {Instance(std::move(network)), settings};
}

std::vector<Vertex> flaggedVertices(const Arguments& arguments, std::string_view flag,
                                    const Network& network) {
    return naming(fmt::format("--{}", flag),
                  [&] { return findVertices(network, arguments.find(flag).value_or("")); });
}

} // namespace firebreak::cli
