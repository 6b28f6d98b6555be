#pragma once

#include "shell/app/app.hpp"
#include "shell/views/graph/graph_view.hpp"
#include "shell/views/workspace.hpp"

namespace firebreak::views {

/// Everything in the window, and the state that only matters for drawing it.
class Screen {
public:
    explicit Screen(app::App& app) : app_(&app) {}

    /// Call within an ImGui frame.
    void draw();

    void pinch(const Pinch& pinch) { graph_.pinch(pinch); }

private:
    void drawHeader(const ImRect& area);
    void drawNotice(ImRect area);

    app::App* app_;
    Workspace workspace_;
    GraphView graph_;
    std::uint64_t drawnInstance_ = 0;
};

} // namespace firebreak::views
