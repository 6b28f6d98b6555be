#include "shell/views/widgets/text.hpp"

namespace firebreak::views {
namespace {

void write(std::string_view text, Colour colour, Font face, float wrapAt) {
    ImGui::PushFont(font(face));
    ImGui::PushStyleColor(ImGuiCol_Text, colour);
    ImGui::PushTextWrapPos(wrapAt);
    ImGui::TextUnformatted(text.data(), text.data() + text.size());
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

float tooltipWidth() { return std::min(dp(560), ImGui::GetIO().DisplaySize.x - gap(8)); }

} // namespace

void paragraph(std::string_view text, Colour colour, Font face) { write(text, colour, face, 0); }

void heading(std::string_view text) {
    ImGui::Dummy({1, gap(6)});
    screen().text({ImGui::GetItemRectMin().x, ImGui::GetItemRectMin().y + gap(3)}, text,
                  {colours().text, Font::Bold});
}

void sectionHeading(std::string_view text) {
    ImGui::Dummy({0, gap(1)});
    heading(text);
}

float paintParagraph(ImVec2 corner, std::string_view text, Colour colour, float width) {
    ImGui::GetWindowDrawList()->AddText(font(Font::Body), 0, corner, colour, text.data(),
                                        text.data() + text.size(), width);
    return measure(text, Font::Body, width).y;
}

void explain(std::string_view help) {
    const bool touching = ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen;
    const auto when =
        ImGuiHoveredFlags_DelayNormal | ImGuiHoveredFlags_NoSharedDelay | ImGuiHoveredFlags_AllowWhenDisabled;
    if (help.empty() || touching || ImGui::IsAnyItemActive() || !ImGui::IsItemHovered(when) ||
        !ImGui::BeginTooltip())
        return;
    write(help, colours().text, Font::Small, tooltipWidth());
    ImGui::EndTooltip();
}

void readOut(const std::vector<std::string>& lines) {
    if (lines.empty() || !ImGui::BeginTooltip())
        return;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, gap(0.5F)});
    write(lines[0], colours().text, Font::Body, tooltipWidth());
    for (const std::string& line : std::span(lines).subspan(1))
        write(line, colours().muted, Font::Small, tooltipWidth());
    ImGui::PopStyleVar();
    ImGui::EndTooltip();
}

std::string fitted(std::string_view text, float width, Font face) {
    if (measure(text, face).x <= width)
        return std::string(text);
    const char* end = text.data();
    font(face)->CalcTextSizeA(font(face)->FontSize, std::max(0.0F, width - measure("…", face).x), 0,
                              text.data(), text.data() + text.size(), &end);
    return std::string(text.data(), end) + "…";
}

} // namespace firebreak::views
