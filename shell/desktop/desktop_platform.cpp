#include "shell/desktop/desktop_platform.hpp"

#include <array>
#include <cstdio>

#include <GLFW/glfw3.h>

#include "shell/desktop/thread_job.hpp"
#include "shell/native/machine.hpp"

namespace firebreak::desktop {
namespace {

/// The first line that a fixed shell command prints.
std::string ask(const char* command) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> output(popen(command, "r"), pclose);
    std::array<char, 4096> line{};
    return output && std::fgets(line.data(), line.size(), output.get()) != nullptr
               ? std::string(trim(line.data()))
               : "";
}

} // namespace

double DesktopPlatform::now() const { return glfwGetTime(); }

std::unique_ptr<app::SolverJob> DesktopPlatform::startSolver(std::shared_ptr<const Instance> instance,
                                                             const Settings& settings) {
    return std::make_unique<ThreadJob>(std::move(instance), settings, machineResources(), glfwPostEmptyEvent);
}

void DesktopPlatform::copyText(const std::string& text) { glfwSetClipboardString(nullptr, text.c_str()); }

bool prefersDark() {
    return ask("gsettings get org.gnome.desktop.interface color-scheme 2>/dev/null") == "'prefer-dark'";
}

} // namespace firebreak::desktop
