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

struct GraphContent {
    const Network* network;
    const app::Replay* replay; ///< Null: only the outbreaks burn.
    app::Layout* layout;
    std::string caption;
    std::vector<Highlight> highlights = {};
    bool clickable = false;
    bool draggable = false;
};

/// What the user did to the graph in this frame. Places are in the layout.
struct GraphEvents {
    std::optional<Vertex> clicked;
    std::optional<Point> clickedBeside;
    std::optional<Edge> clickedEdge;
    std::optional<std::pair<Vertex, Point>> dropped;
};

/// A network that can be panned, zoomed and pointed at, by hand or by keyboard, with its legend and buttons.
class GraphView {
public:
    GraphEvents draw(const GraphContent& content, ImRect area);

    void fit() { camera_.fit(); }
    void holdStill() { camera_.pan({}); }
    void zoom(float factor) { camera_.zoom(factor, camera_.centre()); }
    void toggleRings(app::Layout& layout);
    void pinch(const Pinch& pinch);

    /// What the keyboard is on, in words. Empty unless it is on the graph.
    const std::string& focus() const { return focus_; }

private:
    void drawTopRow(const GraphContent& content, ImRect& area);
    void followPointer(const GraphContent& content, GraphPicture& picture, bool released,
                       GraphEvents& events);
    void followKeyboard(const GraphContent& content, const GraphPicture& picture, GraphEvents& events);

    Camera camera_;
    std::optional<Vertex> grabbed_;
    Vertex cursor_ = 0;
    std::string focus_;
};

} // namespace firebreak::views
