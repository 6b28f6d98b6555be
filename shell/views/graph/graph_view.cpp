#include "shell/views/graph/graph_view.hpp"

#include <cmath>

#include <fmt/core.h>

#include "shell/app/wording.hpp"
#include "shell/views/widgets/buttons.hpp"
#include "shell/views/widgets/controls.hpp"
#include "shell/views/widgets/panel.hpp"
#include "shell/views/widgets/text.hpp"

namespace firebreak::views {
namespace {

std::optional<Vertex> vertexAt(const GraphPicture& picture, ImVec2 pointer) {
    const bool touching = ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen;
    const float reach = std::max(picture.radius * 1.4F, gap(touching ? 5 : 2));
    std::optional<Vertex> nearest;
    float best = reach * reach;
    for (Vertex vertex = 0; vertex < picture.places.size(); ++vertex)
        if (const float distance = ImLengthSqr(picture.places[vertex] - pointer); distance < best) {
            best = distance;
            nearest = vertex;
        }
    return nearest;
}

void pointOut(const GraphPicture& picture, Vertex vertex) {
    const Network& network = *picture.network;
    const ImVec2 place = picture.places[vertex];
    const float reach = std::max(picture.radius * 1.5F, gap(1.5F));
    for (const Vertex next : network.graph.neighbours(vertex)) {
        const ImVec2 along = picture.places[next] - place;
        const ImVec2 unit = along * ImInvLength(along, 0);
        screen().line(place + unit * reach, picture.places[next] - unit * picture.radius, colours().muted,
                      dp(1.5F));
    }
    screen().ring(place, reach, colours().text, dp(1.5F));

    std::vector<std::string> lines = {"Vertex " + toString(network.id(vertex))};
    if (!network.values.empty())
        lines.push_back("Worth " +
                        app::formatValues(
                            {&network.values[std::size_t{vertex} * network.objectives], network.objectives}));
    lines.push_back(counted(network.graph.degree(vertex), "neighbour"));
    if (picture.replay != nullptr)
        lines.push_back(app::describeFate(*picture.replay, vertex));
    readOut(lines);
}

void noteVertices(const GraphPicture& picture) {
    constexpr std::size_t kMostNoted = 500;
    for (Vertex vertex = 0; picture.places.size() <= kMostNoted && vertex < picture.places.size(); ++vertex)
        noteControl("Vertex " + toString(picture.network->id(vertex)),
                    {picture.places[vertex], picture.places[vertex]});
}

} // namespace

void GraphView::draw(const Network& network, const app::Replay* replay, app::Layout& layout,
                     std::string_view caption, ImRect area) {
    drawTopRow(layout, caption, area);
    ImRect legend = area;
    legend.Expand({-gap(4), 0});
    legend.Min.y = cutBottom(area, paintGraphLegend(nullptr, network, legend) + gap(2)).Min.y;
    paintGraphLegend(&screen(), network, legend);

    ImGui::PushClipRect(area.Min, area.Max, true);
    ImGui::SetCursorScreenPos(area.Min);

    ImGui::PushItemFlag(ImGuiItemFlags_NoNav, true);
    pressable("Graph", area.GetSize());
    ImGui::PopItemFlag();
    camera_.aim(layout.positions(), area);
    steer();

    GraphPicture picture{&network, replay, area, {}, camera_.vertexRadius()};
    picture.places.reserve(layout.positions().size());
    for (const Point position : layout.positions())
        picture.places.push_back(camera_.toScreen(position));
    paintGraph(screen(), picture);
    noteVertices(picture);
    if (ImGui::IsItemHovered(ImGuiHoveredFlags_NoNavOverride) &&
        !ImGui::IsMouseDragging(ImGuiMouseButton_Left))
        if (const auto vertex = vertexAt(picture, ImGui::GetMousePos()))
            pointOut(picture, *vertex);
    if (layout.working())
        screen().text(area.Min + ImVec2(gap(4), gap(4)), "Laying out…", {colours().muted});
    ImGui::PopClipRect();
}

void GraphView::toggleRings(app::Layout& layout) {
    layout.arrange(layout.arrangement() == app::Arrangement::Rings ? app::Arrangement::Natural
                                                                   : app::Arrangement::Rings);
    fit();
}

void GraphView::pinch(const Pinch& pinch) {
    camera_.pan(pinch.pan);
    camera_.zoom(pinch.zoom, pinch.centre);
}

void GraphView::steer() {
    constexpr float kZoomPerNotch = 1.2F;
    const ImGuiIO& io = ImGui::GetIO();
    if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left))
        camera_.pan(io.MouseDelta);
    if (ImGui::IsItemHovered(ImGuiHoveredFlags_NoNavOverride) && io.MouseWheel != 0)
        camera_.zoom(std::pow(kZoomPerNotch, io.MouseWheel), io.MousePos);
}

void GraphView::drawTopRow(app::Layout& layout, std::string_view caption, ImRect& area) {
    const ImVec2 buttons(area.Max.x - 2 * controlHeight() - gap(4), area.Min.y + gap(2));
    cutTop(area, std::max(gap(9), gap(3) + paintParagraph(area.Min + ImVec2(gap(4), gap(3)), caption,
                                                          colours().muted, buttons.x - area.Min.x - gap(6))));
    ImGui::SetCursorScreenPos(buttons);
    if (iconButton("Rings", {.icon = Icon::Rings,
                             .help = "Arrange in rings by distance from the outbreak",
                             .on = layout.arrangement() == app::Arrangement::Rings}))
        toggleRings(layout);
    ImGui::SameLine(0, gap(1));
    if (iconButton("Fit", {.icon = Icon::Fit, .help = "Fit the whole graph in view"}))
        fit();
}

} // namespace firebreak::views
