#pragma once

#include "shell/app/platform.hpp"

namespace firebreak::desktop {

/// GLFW must be initialised while this is in use.
class DesktopPlatform final : public app::Platform {
public:
    double now() const override;
    std::unique_ptr<app::SolverJob> startSolver(std::shared_ptr<const Instance> instance,
                                                const Settings& settings) override;
    void copyText(const std::string& text) override;
    std::string baseAddress() const override { return "index.html"; }
};

/// Whether the desktop's settings ask for dark windows.
bool prefersDark();

} // namespace firebreak::desktop
