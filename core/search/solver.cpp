#include "core/search/solver.hpp"

#include "core/search/algorithms.hpp"
#include "core/search/setting_options.hpp"

namespace firebreak {

Solver::Solver(const Instance& instance, const Settings& settings, Resources resources)
    : recorder_(instance, settle(settings, instance)),
      engine_(createEngine(instance, recorder_.settings(), {}, resources)) {}

Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

bool Solver::step(const StopCheck& shouldStop) {
    if (recorder_.ended())
        return false;
    const auto began = std::chrono::steady_clock::now();
    const auto elapsed = [&]() -> std::chrono::duration<double> {
        return elapsed_ + (std::chrono::steady_clock::now() - began);
    };
    const double limit = recorder_.settings().timeLimit;
    recorder_.record(
        engine_->advance([&] { return isToStop(shouldStop) || (limit > 0 && elapsed().count() >= limit); }));
    elapsed_ = elapsed();
    return !recorder_.ended();
}

Result solve(const Instance& instance, const Settings& settings, Resources resources) {
    Solver run(instance, settings, resources);
    while (run.step()) {}
    return run.result();
}

} // namespace firebreak
