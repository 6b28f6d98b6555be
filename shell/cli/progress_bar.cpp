#include "shell/cli/progress_bar.hpp"

#include <unistd.h>

#include <algorithm>

#include <fmt/core.h>

#include "core/support/text.hpp"

namespace firebreak::cli {
namespace {

constexpr const char* kEraseLine = "\r\x1b[K";
constexpr std::size_t kWidth = 24;
constexpr double kInterval = 0.1;

} // namespace

ProgressBar::ProgressBar() : enabled_(isatty(STDERR_FILENO) == 1) {}

ProgressBar::~ProgressBar() {
    if (shownAt_ > 0)
        std::fputs(kEraseLine, stderr);
}

void ProgressBar::show(std::uint32_t done, std::uint32_t total, double seconds, double timeLimit) {
    if (!enabled_ || seconds < shownAt_ + kInterval)
        return;
    shownAt_ = seconds;
    // The random start counts as one more generation.
    const double share =
        std::clamp(timeLimit > 0 ? seconds / timeLimit : 0, (done + 1.0) / (total + 1.0), 1.0);
    fmt::print(stderr, "{}[{:<{}}] generation {}/{}, {} left", kEraseLine,
               std::string(static_cast<std::size_t>(share * kWidth), '#'), kWidth, done, total,
               formatDuration(seconds / share - seconds));
}

} // namespace firebreak::cli
