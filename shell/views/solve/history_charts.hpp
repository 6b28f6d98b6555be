#pragma once

#include "shell/app/solve_desk.hpp"
#include "shell/views/plot/chart.hpp"

// Plots by generation. They refer to the desk, so they are for this frame only.
namespace firebreak::views {

Chart hypervolumeChart(app::SolveDesk& desk);
Chart convergenceChart(app::SolveDesk& desk);
Chart successChart(app::SolveDesk& desk);

} // namespace firebreak::views
