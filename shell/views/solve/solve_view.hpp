#pragma once

#include "shell/app/app.hpp"
#include "shell/views/graph/graph_view.hpp"
#include "shell/views/workspace.hpp"

namespace firebreak::views {

Parts solveView(app::App& app, GraphView& graph);

} // namespace firebreak::views
