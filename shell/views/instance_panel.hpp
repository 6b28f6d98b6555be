#pragma once

#include "shell/app/app.hpp"

// These draw into the current panel.
namespace firebreak::views {

/// The examples, and then the recipe or whatever can be set for a graph that has none.
void drawInstanceControls(app::App& app);

/// The number of firefighters and where the values come from, as edits of the graph.
void drawGraphControls(app::App& app);

} // namespace firebreak::views
