#include "core/io/result_json.hpp"

#include <algorithm>

#include "core/analysis/hypervolume.hpp"
#include "core/io/json.hpp"

namespace firebreak {
namespace {

Json settingsJson(const Settings& settings) {
    Json object = Json::object();
    for (const auto& option : settingOptions()) {
        const Json value = std::visit([](const auto& held) { return Json(held); }, option.get(settings));
        object[option.jsonKey()] = value.is_number_float() ? numberJson(value.get<double>()) : value;
    }
    return object;
}

template <class Operator>
Json ratesJson(const std::vector<Operator>& operators, const std::vector<std::vector<double>>& rates) {
    Json object = Json::object();
    for (std::size_t index = 0; index < rates.size(); ++index)
        object[std::string(nameOf(operators[index]))] = numbersJson(rates[index]);
    return object;
}

Json historyJson(const Result& result) {
    const History& history = result.history;
    return {{"hypervolume", numbersJson(history.hypervolume)},
            {"median_best", numbersJson(history.medianBest)},
            {"success_rates", ratesJson(result.settings.crossovers, history.crossoverRates)},
            {"mutation_success_rates", ratesJson(result.settings.mutations, history.mutationRates)}};
}

} // namespace

std::string writeSettingsJson(const Settings& settings) { return settingsJson(settings).dump(); }

Settings readSettingsJson(std::string_view text) {
    const Json object = parseJson(text);
    if (!object.is_object())
        throw InputError("the settings must be a JSON object");
    const auto& options = settingOptions();
    Settings settings;
    for (const auto& item : object.items()) {
        const auto option = std::find_if(options.begin(), options.end(),
                                         [&](const auto& known) { return known.jsonKey() == item.key(); });
        if (option == options.end())
            throw InputError("there is no setting " + quote(item.key()));
        // A single value iterates as a list of one.
        Names texts;
        for (const Json& value : item.value())
            texts.push_back(value.is_string() ? value.get<std::string>() : value.dump());
        option->read(settings, join(texts, ","));
    }
    return settings;
}

std::string writeResultJson(const Instance& instance, const Result& result) {
    const Json settings = settingsJson(result.settings);
    Json document = {{"format_version", kFormatVersion},  {"algorithm", settings["algorithm"]},
                     {"seed", result.settings.seed},      {"settings", settings},
                     {"generations", result.generations}, {"offspring", result.offspring},
                     {"seconds", result.seconds},         {"hypervolume", numberJson(result.hypervolume)}};
    if (!HypervolumeMeter::isExact(instance.objectives()) && !hasOneGoal(result.settings, instance))
        document["hypervolume_estimated"] = true;
    if (result.bound) {
        document["optimal"] = result.optimal;
        document["bound"] = numberJson(*result.bound);
    }
    document["front"] = Json::array();
    for (const Solution& solution : result.front)
        document["front"].push_back(solutionJson(instance, solution));
    document["subproblems"] = Json::array();
    for (const Subproblem& subproblem : result.subproblems)
        document["subproblems"].push_back(
            {{"weights", numbersJson(subproblem.weights)}, {"best", numberJson(subproblem.best)}});
    document["history"] = historyJson(result);
    return formatJson(document);
}

std::string writeSimulationJson(const Instance& instance, const Fire& fire, std::span<const Vertex> skipped) {
    // The last step burned nothing.
    std::vector<std::vector<Vertex>> caught(fire.steps() - 1);
    for (Vertex vertex = 0; vertex < instance.vertexCount(); ++vertex)
        if (fire.state(vertex) == VertexState::Burning && fire.stepOf(vertex) > 0)
            caught[fire.stepOf(vertex) - 1].push_back(vertex);

    Json document = {{"format_version", kFormatVersion}};
    document.update(solutionJson(instance, fire.solution()));
    document["spread"] = Json::array();
    for (const auto& step : caught)
        document["spread"].push_back(idsJson(instance.network(), step));
    document["skipped"] = idsJson(instance.network(), skipped);
    return formatJson(document);
}

} // namespace firebreak
