#include "core/io/link.hpp"

#include <charconv>
#include <map>

#include <fmt/core.h>

namespace firebreak {
namespace {

constexpr std::uint64_t kLinkVersion = 1;

using Fields = std::map<std::string, std::string, std::less<>>;

std::string percentDecode(std::string_view text) {
    std::string decoded;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '%') {
            decoded += text[at];
            continue;
        }
        const std::string_view digits = text.substr(at + 1, 2);
        unsigned char byte = 0;
        if (digits.size() < 2 ||
            std::from_chars(digits.data(), digits.data() + 2, byte, 16).ptr != digits.data() + 2)
            throw InputError(fmt::format("the link has a broken escape at {}", quote(text.substr(at))));
        decoded += static_cast<char>(byte);
        at += 2;
    }
    return decoded;
}

Fields splitFields(std::string_view fragment) {
    Fields fields;
    for (const std::string_view field : split(fragment, '&')) {
        if (field.empty())
            continue;
        const auto equals = field.find('=');
        if (equals == std::string_view::npos)
            throw InputError(
                fmt::format("the link's {} has no value; it may have been cut short", quote(field)));
        const std::string key = percentDecode(field.substr(0, equals));
        if (!fields.emplace(key, percentDecode(field.substr(equals + 1))).second)
            throw InputError(fmt::format("the link gives {} twice", quote(key)));
    }
    return fields;
}

std::optional<std::string> take(Fields& fields, std::string_view key) {
    const auto found = fields.find(key);
    if (found == fields.end())
        return std::nullopt;
    return std::move(fields.extract(found).mapped());
}

void takeVersion(Fields& fields) {
    const auto text = take(fields, "v");
    if (!text)
        throw InputError("the link has no version; it should start with #v=1");
    const auto version = parseWhole(*text);
    if (!version || *version == 0)
        throw InputError(fmt::format("the link's version must be {}, not {}", kLinkVersion, quote(*text)));
    if (*version > kLinkVersion)
        throw InputError(fmt::format("the link has version {}, so it needs a newer Firebreak", *version));
}

/// A solver setting shares its flag's name, unless the recipe has taken that.
std::string keyOf(const Option<Settings>& option) {
    return (findOption(recipeOptions(), option.name) != nullptr ? "solver-" : "") + std::string(option.name);
}

OptionValue parseField(OptionSpec spec, std::string_view key, std::string_view text) {
    const std::string name = fmt::format("the link's {}", key);
    spec.name = name;
    return spec.parse(text);
}

} // namespace

bool looksLikeLink(std::string_view text) {
    const auto hash = text.find('#');
    return text.starts_with("v=") || text.find("://") != std::string_view::npos ||
           (hash != std::string_view::npos && text.find('=', hash) != std::string_view::npos);
}

Link readLink(std::string_view address) {
    const auto hash = address.find('#');
    if (hash == std::string_view::npos && address.find("://") != std::string_view::npos)
        throw InputError("the address has no instance in it: the part after # is missing");
    Fields fields = splitFields(trim(hash == std::string_view::npos ? address : address.substr(hash + 1)));
    takeVersion(fields);

    Link link;
    std::vector<std::string_view> missing;
    for (const auto& option : recipeOptions()) {
        if (const auto text = take(fields, option.name))
            option.set(link.recipe, parseField(option, option.name, *text));
        else if (option.name == "n" || option.name == "seed")
            missing.push_back(option.name);
    }
    for (const auto& option : settingOptions())
        if (const auto text = take(fields, keyOf(option)))
            option.set(link.settings, parseField(option, keyOf(option), *text));
    if (const auto text = take(fields, "run"))
        link.run = std::get<bool>(parseField({}, "run", *text));

    if (!fields.empty())
        throw InputError(fmt::format("the link has the unknown key {}", quote(fields.begin()->first)));
    // The seed ends a recipe, so insisting on it keeps a cut link from opening as another instance.
    if (!missing.empty())
        throw InputError(
            fmt::format("the link has no {}; it may have been cut short", join(missing, " and no ")));
    return link;
}

std::string writeFragment(const Link& link) {
    std::string fragment = fmt::format("v={}", kLinkVersion);
    for (const auto& option : recipeOptions())
        if (option.name != "objectives" || link.recipe.objectives != Recipe().objectives)
            fragment += fmt::format("&{}={}", option.name, option.text(link.recipe));
    for (const auto& option : settingOptions())
        if (option.get(link.settings) != option.get({}))
            fragment += fmt::format("&{}={}", keyOf(option), option.text(link.settings));
    return link.run ? fragment + "&run=1" : fragment;
}

} // namespace firebreak
