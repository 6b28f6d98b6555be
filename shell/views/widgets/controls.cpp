#include "shell/views/widgets/controls.hpp"

namespace firebreak::views {
namespace {

std::vector<Control> noted;

} // namespace

const std::vector<Control>& controls() { return noted; }

void forgetControls() { noted.clear(); }

void noteControl(std::string name, const ImRect& area) {
    if (ImGui::GetCurrentWindow()->ClipRect.Contains(area.GetCenter()))
        noted.push_back({std::move(name), area});
}

} // namespace firebreak::views
