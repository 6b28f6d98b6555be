#pragma once

#include <string>

#include "shell/app/platform.hpp"

struct GLFWwindow;

namespace firebreak::web {

/// Makes ImGui take its input from the functions that input.cpp binds. Emscripten's GLFW knows nothing
/// of pixel ratios, fingers or the clipboard, and would take keys from the whole document.
void takeOverInput(GLFWwindow* window, app::Platform& platform);

} // namespace firebreak::web
