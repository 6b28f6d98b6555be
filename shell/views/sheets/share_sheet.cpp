#include <cmath>

#include <fmt/core.h>

#include "shell/views/sheets/sheets.hpp"
#include "shell/views/widgets/buttons.hpp"
#include "shell/views/widgets/controls.hpp"
#include "shell/views/widgets/text.hpp"

namespace firebreak::views {
namespace {

/// Black on white in any theme, with whole pixels for each module, as scanners want it.
void drawQrCode(const std::vector<std::vector<bool>>& rows) {
    constexpr float kBorder = 4;
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const float modules = static_cast<float>(rows.size()) + 2 * kBorder;
    const float side = std::max(1.0F, std::floor(std::min(room.x, std::max(room.y, dp(240))) / modules));
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::floor((room.x - side * modules) / 2));
    ImGui::Dummy(ImVec2(side, side) * modules);
    noteControl("QR code", itemArea());
    screen().box(itemArea(), IM_COL32_WHITE, cornerRadius());
    for (std::size_t y = 0; y < rows.size(); ++y)
        for (std::size_t x = 0; x < rows.size(); ++x)
            if (const ImVec2 corner =
                    itemArea().Min +
                    ImVec2(static_cast<float>(x) + kBorder, static_cast<float>(y) + kBorder) * side;
                rows[y][x])
                screen().box({corner, corner + ImVec2(side, side)}, IM_COL32_BLACK, 0);
}

} // namespace

void drawShareSheet(app::App& app, const app::Shared& shared) {
    const std::size_t length = shared.address.size();
    if (length == 0)
        paragraph("This graph is too large for a link. Share it as a file.", colours().danger);
    else
        paragraph(shared.isChallenge ? "The link is copied. It opens this game with your score to beat."
                                     : "The link is copied. It opens exactly what you were looking at.",
                  colours().text);
    if (length > kSafeLinkLength)
        paragraph(fmt::format("It has {} characters, and chat programs cut links over {}. A file is safer.",
                              withThousands(length), withThousands(kSafeLinkLength)),
                  colours().danger);
    if (length > 0) {
        paragraph(fitted(shared.address, ImGui::GetContentRegionAvail().x - 1, Font::Small), colours().muted,
                  Font::Small);
        if (button("Copy again", {.icon = Icon::Link}))
            app.platform().copyText(shared.address);
        ImGui::SameLine();
    }
    if (button("Save the instance as a file",
               {.emphasis = length == 0 || length > kSafeLinkLength ? Emphasis::Primary : Emphasis::Normal}))
        app::saveInstance(app, Format::NodeLink);
    if (!shared.qrCode.empty())
        drawQrCode(shared.qrCode);
}

} // namespace firebreak::views
