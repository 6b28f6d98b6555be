#include "shell/views/widgets/controls.hpp"

namespace firebreak::views {
namespace {

std::vector<Control> noted;
std::string focused;

} // namespace

const std::vector<Control>& controls() { return noted; }

const std::string& focusedControl() { return focused; }

void forgetControls() {
    noted.clear();
    focused.clear();
}

void noteControl(std::string name, const ImRect& area) {
    if (focused.empty() && ImGui::IsItemFocused() && ImGui::GetIO().NavVisible)
        focused = name;
    if (ImGui::GetCurrentWindow()->ClipRect.Contains(area.GetCenter()))
        noted.push_back({std::move(name), area});
}

} // namespace firebreak::views
