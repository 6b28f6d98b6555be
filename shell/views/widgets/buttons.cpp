#include "shell/views/widgets/buttons.hpp"

#include <algorithm>
#include <cmath>

#include "shell/views/widgets/controls.hpp"
#include "shell/views/widgets/text.hpp"

namespace firebreak::views {
namespace {

struct Inks {
    Colour fill;
    Colour ink;
};

Inks inksFor(const ButtonStyle& style, bool hovered) {
    const Palette& palette = colours();
    if (!style.enabled)
        return {style.emphasis == Emphasis::Quiet ? 0 : palette.field, palette.faint};
    if (style.emphasis == Emphasis::Primary)
        return {mix(palette.accent, palette.text, hovered ? 0.15F : 0), palette.onAccent};
    if (style.on)
        return {faded(palette.accent, hovered ? 0.24F : 0.14F), palette.accent};
    return {hovered                             ? palette.fieldHovered
            : style.emphasis == Emphasis::Quiet ? 0
                                                : palette.field,
            palette.text};
}

float iconRoom(Icon icon) { return icon == Icon::None ? 0 : gap(5.5F); }

} // namespace

bool pressable(std::string_view name, ImVec2 size, bool enabled) {
    ImGui::PushID(name.data(), name.data() + name.size());
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::InvisibleButton("", ImMax(size, {1, 1}));
    ImGui::EndDisabled();
    ImGui::PopID();
    ImGui::RenderNavHighlight(itemArea(), ImGui::GetItemID());
    if (enabled)
        noteControl(std::string(name), itemArea());
    return pressed;
}

bool hasKeyboard() { return ImGui::IsItemFocused() && ImGui::GetIO().NavVisible; }

bool takesKey(ImGuiKey key) {
    if (!ImGui::IsItemFocused())
        return false;
    ImGui::SetKeyOwner(key, ImGui::GetItemID());
    return ImGui::IsKeyPressed(key, ImGui::GetItemID(), ImGuiInputFlags_Repeat);
}

float buttonWidth(std::string_view name, Icon icon) {
    return std::ceil(measure(name).x + iconRoom(icon) + gap(6));
}

bool button(std::string_view name, const ButtonStyle& style) {
    const ImVec2 size = ImGui::CalcItemSize(
        style.size,
        style.labelled ? buttonWidth(name, style.icon) + (style.emphasis == Emphasis::Primary ? gap(2) : 0)
                       : controlHeight(),
        controlHeight());
    const bool pressed = pressable(name, size, style.enabled);
    const ImRect area = itemArea();
    const auto [fill, ink] = inksFor(style, ImGui::IsItemHovered(ImGuiHoveredFlags_NoNavOverride));
    screen().box(area, fill, cornerRadius());
    ImVec2 place = area.GetCenter();
    if (style.labelled) {
        const Font face = style.emphasis == Emphasis::Primary ? Font::Bold : Font::Body;
        const std::string label = fitted(name, size.x - iconRoom(style.icon) - gap(1), face);
        place.x -= (measure(label, face).x + iconRoom(style.icon)) / 2;
        screen().text(place + ImVec2(iconRoom(style.icon), 0), label, {ink, face});
        place.x += gap(2);
    }
    paintIcon(screen(), style.icon, ImFloor(place), ink);
    explain(style.help.empty() && !style.labelled ? name : style.help);
    return pressed;
}

bool iconButton(std::string_view name, ButtonStyle style) {
    style.emphasis = Emphasis::Quiet;
    style.labelled = false;
    return button(name, style);
}

void flowOn(float width, float spacing) {
    if (itemArea().GetHeight() > 0 && itemArea().Max.x + spacing + width <=
                                          ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x)
        ImGui::SameLine(0, spacing);
}

bool disclosure(std::string_view name) {
    const bool pressed = pressable(name, {ImGui::GetContentRegionAvail().x, controlHeight()});
    ImGuiStorage& storage = *ImGui::GetStateStorage();
    const bool open = storage.GetBool(ImGui::GetItemID()) != pressed;
    storage.SetBool(ImGui::GetItemID(), open);
    const Colour ink = ImGui::IsItemHovered() ? colours().text : colours().muted;
    const ImVec2 left(itemArea().Min.x, itemArea().GetCenter().y);
    paintIcon(screen(), open ? Icon::Down : Icon::Right, left + ImVec2(gap(1.5F), 0), ink);
    screen().text(left + ImVec2(gap(5), 0), name, {ink, Font::Body});
    return open;
}

std::optional<std::size_t> tabs(std::span<const std::string_view> names, std::size_t current, float height,
                                float eachWidth) {
    std::optional<std::size_t> picked;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (index > 0)
            ImGui::SameLine(0, 0);
        if (pressable(names[index], {eachWidth > 0 ? eachWidth : buttonWidth(names[index]), height}))
            picked = index;
        const ImRect area = itemArea();
        const Colour ink = index == current         ? colours().accent
                           : ImGui::IsItemHovered() ? colours().text
                                                    : colours().muted;
        screen().text(area.GetCenter(), names[index],
                      {ink, index == current ? Font::Bold : Font::Body, {0.5F, 0.5F}});
        if (index == current)
            screen().box({area.GetBL() + ImVec2(gap(2), -dp(2)), area.Max - ImVec2(gap(2), 0)}, ink, 0);
    }
    return picked;
}

std::optional<double> slider(std::string_view name, double value, double most, const SliderStyle& style) {
    const bool enabled = style.available > 0;
    pressable(name, ImGui::CalcItemSize({style.width, 0}, 0, controlHeight()), enabled);
    const float knob = gap(1.5F);
    const float left = itemArea().Min.x + knob;
    const float span = std::max(1.0F, itemArea().GetWidth() - 2 * knob);
    const auto at = [&, y = std::floor(itemArea().GetCenter().y)](double position) {
        return ImVec2(left + span * static_cast<float>(position / most), y);
    };
    const auto track = [&](double to, Colour colour) {
        screen().box({at(0) - ImVec2(dp(2), dp(2)), at(to) + ImVec2(dp(2), dp(2))}, colour, dp(2));
    };
    most = most > 0 ? most : 1;
    track(most, colours().fieldHovered);
    for (int tick = 0; style.ticks && tick <= most && most * gap(3) < span; ++tick)
        screen().disc(at(tick), dp(3), tick <= value ? style.colour : colours().faint);
    if (enabled) {
        track(style.available, faded(style.colour, style.ticks ? 0 : 0.3F));
        track(value, style.colour);
        screen().disc(at(value), knob + (ImGui::IsItemHovered() ? dp(1) : 0), style.colour);
    }

    std::optional<double> moved;
    if (ImGui::IsItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left))
        moved = (ImGui::GetMousePos().x - left) / span * most;
    if (takesKey(ImGuiKey_LeftArrow))
        moved = std::ceil(value) - 1;
    if (takesKey(ImGuiKey_RightArrow))
        moved = std::floor(value) + 1;
    return moved ? std::optional(std::clamp(*moved, 0.0, style.available)) : std::nullopt;
}

} // namespace firebreak::views
