#include "shell/views/graph/graph_view.hpp"

#include <array>
#include <cmath>

#include "shell/app/wording.hpp"
#include "shell/views/graph/picking.hpp"
#include "shell/views/widgets/buttons.hpp"
#include "shell/views/widgets/controls.hpp"
#include "shell/views/widgets/panel.hpp"
#include "shell/views/widgets/text.hpp"

namespace firebreak::views {
namespace {

void pointOut(const GraphPicture& picture, Vertex vertex) {
    const ImVec2 place = picture.places[vertex];
    const float reach = std::max(picture.radius * 1.5F, gap(1.5F));
    for (const Vertex next : picture.network->graph.neighbours(vertex)) {
        const ImVec2 along = picture.places[next] - place;
        const ImVec2 unit = along * ImInvLength(along, 0);
        screen().line(place + unit * reach, picture.places[next] - unit * picture.radius, colours().muted,
                      dp(1.5F));
    }
    screen().ring(place, reach, colours().text, dp(1.5F));
}

void noteVertices(const GraphPicture& picture) {
    constexpr std::size_t kMostNoted = 500;
    for (Vertex vertex = 0; picture.places.size() <= kMostNoted && vertex < picture.places.size(); ++vertex)
        noteControl("Vertex " + toString(picture.network->id(vertex)),
                    {picture.places[vertex], picture.places[vertex]});
}

bool hovered() { return ImGui::IsItemHovered(ImGuiHoveredFlags_NoNavOverride); }

} // namespace

GraphEvents GraphView::draw(const GraphContent& content, ImRect area) {
    drawTopRow(content, area);
    ImRect legend = area;
    legend.Expand({-gap(4), 0});
    legend.Min.y = cutBottom(area, paintGraphLegend(nullptr, *content.network, legend) + gap(2)).Min.y;
    paintGraphLegend(&screen(), *content.network, legend);

    // Drawing a large graph would take the time that its layout needs.
    if (content.layout->working()) {
        screen().text(area.GetCenter(), "Laying out the graph…", {colours().muted, Font::Body, {0.5F, 0.5F}});
        return {};
    }
    ImGui::PushClipRect(area.Min, area.Max, true);
    ImGui::SetCursorScreenPos(area.Min + ImVec2(gap(1.5F), gap(1.5F)));
    const bool pressed = pressable("Graph", area.GetSize() - ImVec2(gap(3), gap(3)));
    camera_.aim(content.layout->positions(), area);
    GraphPicture picture = camera_.picture(*content.network, content.replay, content.layout->positions());
    picture.highlights = content.highlights;
    GraphEvents events;
    followPointer(content, picture, pressed && ImGui::IsMouseReleased(ImGuiMouseButton_Left), events);
    paintGraph(screen(), picture);
    noteVertices(picture);
    followKeyboard(content, picture, events);

    // A read-out under a finger would hide the next move.
    const bool tapping = content.clickable && ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen;
    if (hovered() && !hasKeyboard() && !tapping && !ImGui::IsMouseDragging(ImGuiMouseButton_Left))
        if (const auto vertex = vertexAt(picture, ImGui::GetMousePos())) {
            pointOut(picture, *vertex);
            readOut(app::describeVertex(*content.network, content.replay, *vertex));
            ImGui::SetMouseCursor(content.clickable ? ImGuiMouseCursor_Hand : ImGuiMouseCursor_Arrow);
        }

    ImGui::PopClipRect();
    return events;
}

void GraphView::toggleRings(app::Layout& layout) {
    layout.arrange(layout.arrangement() == Arrangement::Rings ? Arrangement::Natural : Arrangement::Rings);
    fit();
}

void GraphView::pinch(const Pinch& pinch) {
    grabbed_.reset();
    camera_.pan(pinch.pan);
    camera_.zoom(pinch.zoom, pinch.centre);
}

void GraphView::drawTopRow(const GraphContent& content, ImRect& area) {
    const ImVec2 buttons(area.Max.x - 2 * controlHeight() - gap(4), area.Min.y + gap(2));
    const float height = paintParagraph(area.Min + ImVec2(gap(4), gap(3)), content.caption, colours().muted,
                                        buttons.x - area.Min.x - gap(6));
    // Room for two lines, so that the graph does not jump as the caption changes.
    cutTop(area, gap(3) + std::max(height, 2 * font(Font::Body)->FontSize));
    ImGui::SetCursorScreenPos(buttons);
    if (iconButton("Rings", {.icon = Icon::Rings,
                             .help = "Arrange in rings by distance from the outbreak",
                             .on = content.layout->arrangement() == Arrangement::Rings}))
        toggleRings(*content.layout);
    ImGui::SameLine(0, gap(1));
    if (iconButton("Fit", {.icon = Icon::Fit, .help = "Fit the whole graph in view"}))
        fit();
}

void GraphView::followPointer(const GraphContent& content, GraphPicture& picture, bool released,
                              GraphEvents& events) {
    constexpr float kZoomPerNotch = 1.2F;
    const ImGuiIO& io = ImGui::GetIO();
    const bool dragged = io.MouseDragMaxDistanceSqr[0] > io.MouseDragThreshold * io.MouseDragThreshold;
    if (ImGui::IsItemClicked())
        grabbed_ = content.draggable ? vertexAt(picture, io.MousePos) : std::nullopt;
    if (grabbed_ && *grabbed_ < picture.places.size() && dragged && ImGui::IsMousePosValid()) {
        picture.places[*grabbed_] = ImClamp(io.MousePos, picture.area.Min, picture.area.Max);
        if (ImGui::IsItemDeactivated())
            events.dropped = {*grabbed_, camera_.toLayout(picture.places[*grabbed_])};
    } else if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
        camera_.pan(io.MouseDelta);
    } else if (released && !dragged && content.clickable) {
        events.clicked = vertexAt(picture, io.MousePos);
        if (!events.clicked) {
            events.clickedBeside = camera_.toLayout(io.MousePos);
            events.clickedEdge = edgeAt(picture, io.MousePos);
        }
    }
    if (!ImGui::IsItemActive())
        grabbed_.reset();
    if (hovered() && io.MouseWheel != 0)
        camera_.zoom(std::pow(kZoomPerNotch, io.MouseWheel), io.MousePos);
}

void GraphView::followKeyboard(const GraphContent& content, const GraphPicture& picture,
                               GraphEvents& events) {
    constexpr std::array<std::pair<ImGuiKey, ImVec2>, 4> kArrows = {{{ImGuiKey_LeftArrow, {-1, 0}},
                                                                     {ImGuiKey_RightArrow, {1, 0}},
                                                                     {ImGuiKey_UpArrow, {0, -1}},
                                                                     {ImGuiKey_DownArrow, {0, 1}}}};
    focus_.clear();
    if (!hasKeyboard())
        return;
    const auto count = static_cast<Vertex>(picture.places.size());
    const Vertex before = cursor_ = cursor_ < count ? cursor_ : 0;
    for (const auto& [key, direction] : kArrows) {
        if (!takesKey(key))
            continue;
        if (ImGui::GetIO().KeyShift && content.draggable)
            events.dropped = {cursor_, camera_.toLayout(picture.places[cursor_] + direction * gap(4))};
        else
            cursor_ = vertexTowards(picture, cursor_, direction);
    }
    cursor_ =
        (cursor_ + count + (takesKey(ImGuiKey_PageDown) ? 1 : 0) - (takesKey(ImGuiKey_PageUp) ? 1 : 0)) %
        count;
    if (cursor_ != before && !picture.area.Contains(picture.places[cursor_]))
        camera_.pan(picture.area.GetCenter() - picture.places[cursor_]);
    if (content.clickable &&
        (ImGui::IsKeyPressed(ImGuiKey_Enter, false) || ImGui::IsKeyPressed(ImGuiKey_Space, false)))
        events.clicked = cursor_;
    pointOut(picture, cursor_);
    focus_ = join(app::describeVertex(*content.network, content.replay, cursor_), ". ");
    screen().text(picture.area.GetBL() + ImVec2(gap(4), -gap(4)), focus_, {colours().text});
}

} // namespace firebreak::views
