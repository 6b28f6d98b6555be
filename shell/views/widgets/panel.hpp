#pragma once

#include "shell/views/look.hpp"

namespace firebreak::views {

// Each takes a strip off one side of `area` and returns it.
ImRect cutTop(ImRect& area, float height);
ImRect cutBottom(ImRect& area, float height);
ImRect cutLeft(ImRect& area, float width);
ImRect cutRight(ImRect& area, float width);

/// What is left of the current panel, from the cursor on.
ImRect remainingArea();

struct PanelStyle {
    ImVec2 padding = {gap(4), gap(3)};
    Colour background = colours().panel;
    bool scrolls = true;
};

/// A fixed part of the window. While it lives, ImGui's items go into it.
class Panel {
public:
    Panel(const char* name, const ImRect& area, const PanelStyle& style = {});
    Panel(const Panel&) = delete;
    Panel& operator=(const Panel&) = delete;
    ~Panel();
};

} // namespace firebreak::views
