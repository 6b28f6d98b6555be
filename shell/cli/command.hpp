#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/support/option.hpp"

namespace firebreak::cli {

struct Flag {
    std::string name;      ///< Without dashes.
    std::string valueName; ///< Empty for a flag that takes no value.
    std::string help;
    bool required = false;
};

/// What was typed, as text.
struct Arguments {
    std::string input;
    std::string output = "-";
    std::map<std::string, std::string, std::less<>> flags;

    std::optional<std::string> find(std::string_view flag) const {
        const auto found = flags.find(flag);
        return found == flags.end() ? std::nullopt : std::optional(found->second);
    }

    /// Throws InputError, naming the flag, for a bad value.
    std::optional<OptionValue> parse(OptionSpec spec) const;

    template <class Owner>
    void applyTo(Owner& owner, const Options<Owner>& options) const {
        for (const auto& option : options)
            if (const auto value = parse(option))
                option.set(owner, *value);
    }

    /// Whether the output is for a person to read, not JSON.
    bool wantsSummary() const;
};

struct Command {
    std::string name;
    std::string summary;
    std::string examples;
    bool takesInput = false;
    std::vector<Flag> flags;
    std::function<int(const Arguments&)> run; ///< Returns the exit status.
};

Flag flagFor(const OptionSpec& spec, std::string_view defaultText);
Flag jsonFlag();

void warn(std::string_view message);

Command generateCommand();
Command solveCommand();
Command simulateCommand();
Command convertCommand();
Command linkCommand();

} // namespace firebreak::cli
