#include "shell/views/screen.hpp"

#include <utility>

#include "shell/views/solve/solve_view.hpp"
#include "shell/views/widgets/buttons.hpp"
#include "shell/views/widgets/controls.hpp"
#include "shell/views/widgets/panel.hpp"
#include "shell/views/widgets/text.hpp"

namespace firebreak::views {

void Screen::draw() {
    forgetControls();
    ImRect area({}, ImGui::GetIO().DisplaySize);
    ImGui::SetNextWindowPos(area.Min);
    ImGui::SetNextWindowSize(area.GetSize());
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("Firebreak", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse);
    ImGui::PopStyleVar(2);

    if (std::exchange(drawnInstance_, app_->instanceSerial()) != app_->instanceSerial())
        graph_.fit();
    drawHeader(cutTop(area, gap(12)));
    screen().box(cutTop(area, dp(1)), colours().border, 0);
    workspace_.draw(solveView(*app_, graph_), area);
    drawNotice(area);
    ImGui::End();
}

void Screen::drawHeader(const ImRect& area) {
    const Panel panel("header", area, {.scrolls = false});
    const float middle = area.GetCenter().y;
    paintFlame(screen(), {area.Min.x + gap(6), middle + dp(1)}, gap(2));
    screen().text({area.Min.x + gap(10), middle}, "Firebreak", {colours().text, Font::Title});
    ImGui::SetCursorScreenPos(
        {area.Max.x - gap(4) - buttonWidth("Share", Icon::Link), middle - controlHeight() / 2});
    if (button("Share", {.icon = Icon::Link, .help = "Copy a link to this instance and these settings."}))
        app_->share();
}

void Screen::drawNotice(ImRect area) {
    const auto& notice = app_->notices().current();
    if (!notice)
        return;
    const float margins = gap(7) + controlHeight();
    const ImVec2 text =
        measure(notice->text, Font::Body, std::min(dp(600), area.GetWidth() - gap(6)) - margins);
    const ImVec2 size = ImFloor(ImVec2(text.x + margins + 2, std::max(text.y + gap(6), gap(10))));
    const ImVec2 corner = ImFloor(ImVec2(area.GetCenter().x - size.x / 2, area.Min.y + gap(3)));
    const ImRect box(corner, corner + size);

    const Panel panel("notice", box, {.padding = {}, .background = 0, .scrolls = false});
    const Colour ink = notice->kind == app::Notice::Kind::Error ? colours().danger : colours().accent;
    screen().box(box, ink, cornerRadius());
    screen().box({box.Min + ImVec2(dp(1), dp(1)), box.Max - ImVec2(dp(1), dp(1))},
                 mix(colours().panel, ink, 0.08F), cornerRadius() - dp(1));
    paintParagraph({corner.x + gap(4), box.GetCenter().y - text.y / 2}, notice->text, colours().text,
                   text.x + 1);
    ImGui::SetCursorScreenPos(
        {box.Max.x - controlHeight() - gap(1.5F), box.GetCenter().y - controlHeight() / 2});
    if (iconButton("Dismiss", {.icon = Icon::Close}))
        app_->notices().dismiss();
}

} // namespace firebreak::views
