#include "shell/cli/command.hpp"

#include <unistd.h>

#include <fmt/core.h>

namespace firebreak::cli {

std::optional<OptionValue> Arguments::parse(OptionSpec spec) const {
    const auto text = find(spec.name);
    if (!text)
        return std::nullopt;
    const std::string flag = fmt::format("--{}", spec.name);
    spec.name = flag;
    return spec.parse(*text);
}

bool Arguments::wantsSummary() const { return output == "-" && !find("json") && isatty(STDOUT_FILENO) == 1; }

Flag flagFor(const OptionSpec& spec, std::string_view defaultText) {
    Flag flag{std::string(spec.name), "N", std::string(spec.help)};
    switch (spec.kind) {
    case OptionKind::Switch: flag.valueName = "on|off"; break;
    case OptionKind::Whole: break;
    case OptionKind::Number: flag.valueName = "X"; break;
    case OptionKind::Choice: flag.valueName = join(spec.choices, "|"); break;
    case OptionKind::Numbers: flag.valueName = "X,..."; break;
    case OptionKind::Choices: flag.valueName = "NAME,..."; break;
    }
    if (!defaultText.empty())
        flag.help += fmt::format(" [{}]", defaultText);
    return flag;
}

Flag jsonFlag() { return {"json", "", "Print JSON on a terminal too."}; }

void warn(std::string_view message) { fmt::print(stderr, "firebreak: {}\n", message); }

} // namespace firebreak::cli
