#pragma once

#include <string>
#include <vector>

#include "shell/views/look.hpp"

// ImGui keeps no tree of what is on screen, so scripts and tests find things through this list.
namespace firebreak::views {

struct Control {
    std::string name;
    ImRect area;
};

/// Those of the last frame that were enabled and in view.
const std::vector<Control>& controls();

/// The name of the one that the keyboard is on, if any.
const std::string& focusedControl();

void forgetControls();
void noteControl(std::string name, const ImRect& area);

} // namespace firebreak::views
