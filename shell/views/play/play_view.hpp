#pragma once

#include "shell/app/app.hpp"
#include "shell/views/graph/graph_view.hpp"
#include "shell/views/workspace.hpp"

namespace firebreak::views {

/// `challenge` shares the finished game.
Parts playView(app::App& app, GraphView& graph, const std::function<void()>& challenge);

} // namespace firebreak::views
