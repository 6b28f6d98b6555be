#include "core/io/instance_json.hpp"

#include <cmath>
#include <unordered_map>

#include <fmt/core.h>

#include "core/io/json.hpp"
#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace firebreak {
namespace {

/// A value in the document that knows its way there, for messages. Its parent must outlive it.
class Field {
public:
    explicit Field(const Json& root) : json_(&root) {}

    const Json& json() const { return *json_; }

    std::optional<Field> find(std::string_view key) const {
        expect(json_->is_object(), "an object");
        const auto found = json_->find(key);
        return found == json_->end() ? std::nullopt : std::optional(Field(*found, this, key, 0));
    }

    Field at(std::string_view key) const {
        if (const auto found = find(key))
            return *found;
        fail(fmt::format("has no \"{}\"", key));
    }

    template <class Visit>
    void forEach(Visit visit) const {
        expect(json_->is_array(), "a list");
        for (std::size_t index = 0; index < json_->size(); ++index)
            visit(Field((*json_)[index], this, {}, index));
    }

    double number(double least, double most) const {
        if (!isWithin(least, most))
            refuse(fmt::format("a number from {:g} to {:g}", least, most));
        return json_->get<double>();
    }

    std::uint32_t whole(std::uint32_t least, std::uint32_t most) const {
        if (!isWithin(least, most) || !isWhole())
            refuse(fmt::format("a whole number from {} to {}", least, most));
        return json_->get<std::uint32_t>();
    }

    VertexId id() const {
        if (json_->is_string())
            return json_->get<std::string>();
        const bool fits = json_->is_number_unsigned()
                              ? json_->get<std::uint64_t>() >> 63 == 0
                              : json_->is_number_integer() || (isWithin(-0x1p53, 0x1p53) && isWhole());
        expect(fits, "a string or a 64-bit integer");
        return json_->get<std::int64_t>();
    }

    [[noreturn]] void fail(std::string_view problem) const {
        throw InputError(fmt::format("{} {}", parent_ != nullptr ? path() : "the file", problem));
    }

private:
    Field(const Json& json, const Field* parent, std::string_view key, std::size_t index)
        : json_(&json), parent_(parent), key_(key), index_(index) {}

    bool isWithin(double least, double most) const {
        return json_->is_number() && json_->get<double>() >= least && json_->get<double>() <= most;
    }

    bool isWhole() const { return json_->get<double>() == std::floor(json_->get<double>()); }

    void expect(bool holds, std::string_view expected) const {
        if (!holds)
            refuse(expected);
    }

    [[noreturn]] void refuse(std::string_view expected) const {
        const std::string found = json_->is_string()   ? "the text " + quote(json_->get<std::string>())
                                  : json_->is_array()  ? "a list"
                                  : json_->is_object() ? "an object"
                                                       : json_->dump();
        fail(fmt::format("must be {}, not {}", expected, found));
    }

    std::string path() const {
        if (parent_->parent_ == nullptr)
            return std::string(key_);
        return key_.empty() ? fmt::format("{}[{}]", parent_->path(), index_)
                            : fmt::format("{}.{}", parent_->path(), key_);
    }

    const Json* json_;
    const Field* parent_ = nullptr;
    std::string_view key_;
    std::size_t index_ = 0;
};

class InstanceReader {
public:
    Reading read(const Field& root) {
        const auto graph = root.find("graph");
        if (graph)
            checkVersion(*graph);
        root.at("nodes").forEach([&](const Field& node) { readNode(node); });
        if (!network().positions.empty() && network().positions.size() != network().ids.size()) {
            reading_.notes.emplace_back("only some nodes have x and y, so the positions are not used");
            network().positions.clear();
        }
        readEdges(root);
        if (graph)
            readFire(*graph);
        return std::move(reading_);
    }

private:
    Network& network() { return reading_.network; }

    static void checkVersion(const Field& graph) {
        const auto version = graph.find("format_version");
        if (version && version->whole(1, 1'000'000) > kFormatVersion)
            version->fail(fmt::format("is {}, so the file needs a newer Firebreak", version->json().dump()));
    }

    void readNode(const Field& node) {
        const Field id = node.at("id");
        const auto [entry, isNew] = vertices_.emplace(id.id(), network().ids.size());
        if (!isNew)
            id.fail(fmt::format("is {}, as is nodes[{}].id", describe(entry->first), entry->second));
        network().ids.push_back(entry->first);
        readValues(node);
        if (const auto x = node.find("x"), y = node.find("y"); x && y)
            network().positions.push_back({x->number(-1e15, 1e15), y->number(-1e15, 1e15)});
    }

    void readValues(const Field& node) {
        const std::size_t before = network().values.size();
        if (const auto values = node.find("values")) {
            values->forEach(
                [&](const Field& value) { network().values.push_back(value.number(0, kLargestValue)); });
            if (values->json().empty() || values->json().size() > kMostObjectives)
                values->fail(
                    fmt::format("must have 1 to {} values, not {}", kMostObjectives, values->json().size()));
        }
        const auto count = static_cast<std::uint32_t>(network().values.size() - before);
        if (network().ids.size() == 1)
            valuesEach_ = count;
        if (count != valuesEach_)
            node.fail(fmt::format("has {}, but nodes[0] has {}", counted(count, "value"), valuesEach_));
        network().objectives = std::max(count, 1U);
    }

    void readEdges(const Field& root) {
        if (root.find("links") && root.find("edges"))
            root.fail(R"(has both "links" and "edges"; keep one)");
        std::vector<Edge> edges;
        root.at(root.find("edges") ? "edges" : "links").forEach([&](const Field& link) {
            edges.push_back({vertex(link.at("source")), vertex(link.at("target"))});
        });
        if (const auto directed = root.find("directed"); directed && directed->json() == true)
            reading_.notes.emplace_back("the graph is directed; its edges are read as undirected");
        setEdges(reading_, network().ids.size(), edges);
    }

    void readFire(const Field& graph) {
        if (const auto firefighters = graph.find("firefighters"))
            network().firefighters = firefighters->whole(0, kMostFirefighters);
        std::vector<bool> listed(network().ids.size());
        if (const auto burning = graph.find("burning"))
            burning->forEach([&](const Field& id) {
                const Vertex outbreak = network().outbreaks.emplace_back(vertex(id));
                if (listed[outbreak])
                    id.fail(fmt::format("lists {} a second time", describe(id.id())));
                listed[outbreak] = true;
            });
    }

    Vertex vertex(const Field& id) const {
        const auto found = vertices_.find(id.id());
        if (found == vertices_.end())
            id.fail(fmt::format("is {}, but no node has that id", describe(id.id())));
        return found->second;
    }

    Reading reading_;
    std::unordered_map<VertexId, Vertex> vertices_;
    std::uint32_t valuesEach_ = 0;
};

} // namespace

Reading readInstanceJson(std::string_view text) {
    const Json document = parseJson(text);
    return InstanceReader().read(Field(document));
}

std::string writeInstanceJson(const Network& network) {
    Json graph = {{"format_version", kFormatVersion}};
    if (network.firefighters)
        graph["firefighters"] = *network.firefighters;
    graph["burning"] = idsJson(network, network.outbreaks);

    Json nodes = Json::array();
    for (Vertex vertex = 0; vertex < network.graph.vertexCount(); ++vertex) {
        Json node = {{"id", idJson(network.id(vertex))}};
        if (!network.values.empty())
            node["values"] =
                numbersJson({&network.values[std::size_t{vertex} * network.objectives], network.objectives});
        if (!network.positions.empty()) {
            node["x"] = numberJson(network.positions[vertex].x);
            node["y"] = numberJson(network.positions[vertex].y);
        }
        nodes.push_back(std::move(node));
    }
    Json links = Json::array();
    for (const auto [from, to] : network.graph.edges())
        links.push_back({{"source", idJson(network.id(from))}, {"target", idJson(network.id(to))}});

    return formatJson({{"directed", false},
                       {"multigraph", false},
                       {"graph", std::move(graph)},
                       {"nodes", std::move(nodes)},
                       {"links", std::move(links)}});
}

} // namespace firebreak
