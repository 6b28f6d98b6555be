#pragma once

#include <string>
#include <string_view>

#include "core/problem/recipe.hpp"
#include "core/search/settings.hpp"

namespace firebreak {

/// What a share link holds. See docs/formats.md.
struct Link {
    Recipe recipe;
    Settings settings = {};
    bool run = false; ///< Start the solver on opening.

    friend bool operator==(const Link&, const Link&) = default;
};

/// Whether `text` is meant as a link rather than as a file name.
bool looksLikeLink(std::string_view text);

/// Reads a whole address or only its fragment. Throws InputError, naming the key, for a bad link.
Link readLink(std::string_view address);

/// The fragment, without its "#". It has all of the recipe, and the settings that are not defaults.
std::string writeFragment(const Link& link);

} // namespace firebreak
