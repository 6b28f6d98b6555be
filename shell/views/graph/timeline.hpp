#pragma once

#include "shell/app/replay.hpp"
#include "shell/views/look.hpp"

namespace firebreak::views {

float timelineHeight();

/// The buttons and the slider that move through a fire.
void drawTimeline(app::Replay& replay, const ImRect& area);

} // namespace firebreak::views
