#pragma once

#include "shell/app/replay.hpp"
#include "shell/views/paint/painter.hpp"

namespace firebreak::views {

/// A network as it is to be drawn.
struct GraphPicture {
    const Network* network;
    const app::Replay* replay; ///< Null: there is no fire.
    ImRect area;               ///< Whatever lies outside need not be drawn.
    std::vector<ImVec2> places;
    float radius; ///< That of a vertex of middling value.
};

void paintGraph(Painter& painter, const GraphPicture& picture);

/// Explains the shapes and tints, from the left of `area`. Returns the height that it takes.
float paintGraphLegend(Painter* painter, const Network& network, const ImRect& area);

} // namespace firebreak::views
