#pragma once

#include <emscripten/val.h>

#include "shell/app/platform.hpp"

namespace firebreak::web {

/// Reaches the browser through the Host of page-module.d.ts.
class WebPlatform final : public app::Platform {
public:
    explicit WebPlatform(emscripten::val host) : host_(std::move(host)) {}

    double now() const override;
    std::unique_ptr<app::SolverJob> startSolver(std::shared_ptr<const Instance> instance,
                                                const Settings& settings) override;
    void copyText(const std::string& text) override { host_.call<void>("copyText", text); }
    std::string baseAddress() const override { return host_.call<std::string>("baseAddress"); }

private:
    emscripten::val host_;
};

} // namespace firebreak::web
