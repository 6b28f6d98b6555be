#pragma once

#include "core/io/link.hpp"
#include "shell/app/layout/layout.hpp"
#include "shell/app/solve_desk.hpp"

namespace firebreak::app {

/// Everything that the page and the desktop program know and can do. An action that fails posts a
/// notice and leaves the rest as it was.
class App {
public:
    explicit App(Platform& platform);

    /// Takes the solver's news and moves the animations on. Returns the seconds until something will
    /// change by itself: 0 while anything moves, kNever when idle. News from the solver is not counted.
    double update();

    /// With reduced motion, things jump to where they would have moved.
    void reduceMotion(bool reduced) { smooth_ = !reduced; }

    const Instance& instance() const { return *instance_; }
    const Recipe& recipe() const { return recipe_; }
    const Settings& settings() const { return settings_; }

    /// Changes with each new instance.
    std::uint64_t instanceSerial() const { return instanceSerial_; }

    void setRecipeOption(const Option<Recipe>& option, std::string_view text);
    void nextSeed();
    void setSetting(const Option<Settings>& option, std::string_view text);
    void resetSettings() { settings_ = {}; }

    /// Returns whether it opened.
    bool openLink(std::string_view address);

    /// The part of a link after "#" that brings back this instance and these settings.
    std::string fragment() const;

    /// Copies a link that also runs the solver, if it has been run here.
    void share();

    Notices& notices() { return notices_; }
    const Notices& notices() const { return notices_; }
    Layout& layout() { return *layout_; }
    SolveDesk& solving() { return *solving_; }
    const SolveDesk& solving() const { return *solving_; }

private:
    void load(const Recipe& recipe);

    Platform* platform_;
    Notices notices_;
    Recipe recipe_;
    Settings settings_;
    std::shared_ptr<const Instance> instance_;
    std::uint64_t instanceSerial_ = 0;
    std::optional<Layout> layout_;
    std::optional<SolveDesk> solving_;
    bool smooth_ = true;
    bool moving_ = false;
    double updatedAt_ = 0;
};

} // namespace firebreak::app
