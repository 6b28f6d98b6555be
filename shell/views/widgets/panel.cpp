#include "shell/views/widgets/panel.hpp"

#include <cmath>

namespace firebreak::views {
namespace {

/// ImGui scrolls by wheel and bar only. A finger that drags up or down scrolls, even from a button.
void scrollByTouch() {
    const ImGuiIO& io = ImGui::GetIO();
    const ImGuiWindow& window = *ImGui::GetCurrentWindow();
    const ImVec2 drag = ImGui::GetMouseDragDelta(ImGuiMouseButton_Left, gap(2));
    if (io.MouseSource != ImGuiMouseSource_TouchScreen || window.ScrollMax.y <= 0 ||
        std::abs(drag.y) <= std::abs(drag.x) || !window.InnerRect.Contains(io.MouseClickedPos[0]) ||
        !ImGui::IsWindowFocused(ImGuiFocusedFlags_RootAndChildWindows | ImGuiFocusedFlags_NoPopupHierarchy))
        return;
    ImGui::ClearActiveID();
    ImGui::SetScrollY(window.Scroll.y - io.MouseDelta.y);
}

} // namespace

ImRect cutTop(ImRect& area, float height) {
    const ImVec2 corner = area.Min;
    area.Min.y = std::min(area.Max.y, std::floor(area.Min.y + height));
    return {corner, area.GetTR()};
}

ImRect cutBottom(ImRect& area, float height) {
    const ImVec2 corner = area.Max;
    area.Max.y = std::max(area.Min.y, std::floor(area.Max.y - height));
    return {area.GetBL(), corner};
}

ImRect cutLeft(ImRect& area, float width) {
    const ImVec2 corner = area.Min;
    area.Min.x = std::min(area.Max.x, std::floor(area.Min.x + width));
    return {corner, area.GetBL()};
}

ImRect cutRight(ImRect& area, float width) {
    const ImVec2 corner = area.Max;
    area.Max.x = std::max(area.Min.x, std::floor(area.Max.x - width));
    return {area.GetTR(), corner};
}

ImRect remainingArea() {
    return {ImGui::GetCursorScreenPos(),
            ImGui::GetCursorScreenPos() + ImMax(ImGui::GetContentRegionAvail(), {1, 1})};
}

Panel::Panel(const char* name, const ImRect& area, const PanelStyle& style) {
    ImGui::SetCursorScreenPos(area.Min);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, style.padding);
    ImGui::PushStyleColor(ImGuiCol_ChildBg, style.background);
    const ImGuiWindowFlags fixed = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
    ImGui::BeginChild(name, ImMax(area.GetSize(), {4, 4}), ImGuiChildFlags_AlwaysUseWindowPadding,
                      ImGuiWindowFlags_NavFlattened | (style.scrolls ? 0 : fixed));
    ImGui::PopStyleColor();
    ImGui::PopStyleVar();
    if (style.scrolls)
        scrollByTouch();
}

Panel::~Panel() { ImGui::EndChild(); }

} // namespace firebreak::views
