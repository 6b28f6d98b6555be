#pragma once

#include "shell/app/layout/layout.hpp"
#include "shell/views/graph/camera.hpp"
#include "shell/views/graph/graph_picture.hpp"

namespace firebreak::views {

/// What two fingers have done since the last frame.
struct Pinch {
    float zoom = 1;
    ImVec2 pan = {};
    ImVec2 centre = {};
};

/// A network that can be panned, zoomed and pointed at, with its legend and buttons.
class GraphView {
public:
    /// `caption` stands above it.
    void draw(const Network& network, const app::Replay* replay, app::Layout& layout,
              std::string_view caption, ImRect area);

    void fit() { camera_.fit(); }
    void toggleRings(app::Layout& layout);
    void pinch(const Pinch& pinch);

private:
    void steer();
    void drawTopRow(app::Layout& layout, std::string_view caption, ImRect& area);

    Camera camera_;
};

} // namespace firebreak::views
