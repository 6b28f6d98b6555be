#pragma once

#include <cstdint>

namespace firebreak::cli {

/// One line on standard error if that is a terminal. It is erased at the end.
class ProgressBar {
public:
    ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar();

    /// A `timeLimit` of 0 means none.
    void show(std::uint32_t done, std::uint32_t total, double seconds, double timeLimit);

private:
    bool enabled_;
    double shownAt_ = 0;
};

} // namespace firebreak::cli
