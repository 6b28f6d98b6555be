#pragma once

#include "shell/app/app.hpp"

// These draw into the current panel.
namespace firebreak::views {

/// Run, single generation, stop, and the generation on show.
void drawRunControls(app::App& app);

void drawSolverSettings(app::App& app);

} // namespace firebreak::views
