#include "shell/app/app.hpp"

#include <fmt/core.h>

namespace firebreak::app {
namespace {

constexpr std::uint32_t kMostShownVertices = 50'000;
constexpr std::uint32_t kMostShownEdges = 250'000;

/// Small enough to read, with a long front that greedy does not reach.
constexpr Recipe kFirstRecipe = {.n = 60, .degree = 4, .seed = 13};

void checkShowable(double vertices, double edges) {
    if (vertices > kMostShownVertices || edges > kMostShownEdges)
        throw InputError(
            fmt::format("at most {} vertices and {} edges can be drawn; the command line takes more",
                        withThousands(kMostShownVertices), withThousands(kMostShownEdges)));
}

} // namespace

App::App(Platform& platform) : platform_(&platform), notices_(platform) { load(kFirstRecipe); }

double App::update() {
    constexpr double kLongestFrame = 0.25;
    const double now = platform_->now();
    // Time spent idle must not count towards an animation that has only just begun.
    const double seconds = moving_ ? std::min(now - updatedAt_, kLongestFrame) : 0;
    updatedAt_ = now;
    const bool arranging = layout_->update(*platform_, seconds, smooth_);
    moving_ = solving_->update(seconds, smooth_) || arranging;

    constexpr double kClockTick = 0.1;

    return std::min(notices_.update(), moving_ ? 0 : solving_->running() ? kClockTick : kNever);
}

void App::setRecipeOption(const Option<Recipe>& option, std::string_view text) {
    notices_.attempt([&] {
        Recipe recipe = recipe_;
        option.read(recipe, text);
        if (option.text(recipe) != option.text(recipe_))
            load(recipe);
    });
}

void App::nextSeed() {
    setRecipeOption(*findOption(recipeOptions(), "seed"), std::to_string((recipe_.seed + 1) & kLargestSeed));
}

void App::setSetting(const Option<Settings>& option, std::string_view text) {
    notices_.attempt([&] { option.read(settings_, text); });
}

bool App::openLink(std::string_view address) {
    return notices_.attempt([&] {
        const Link link = readLink(address);
        load(link.recipe);
        settings_ = link.settings;
        if (link.run)
            solving_->runOrPause(settings_);
    });
}

std::string App::fragment() const { return writeFragment({recipe_, settings_}); }

void App::share() {
    const Link link = {recipe_, settings_, solving_->run() != nullptr};
    platform_->copyText(platform_->baseAddress() + "#" + writeFragment(link));
    notices_.post(Notice::Kind::Confirmation, "The link is copied.");
}

void App::load(const Recipe& recipe) {
    checkShowable(recipe.n, recipe.n * std::min(recipe.degreeInForce(), recipe.n - 1.0) / 2);
    instance_ = std::make_shared<const Instance>(generate(recipe));
    recipe_ = recipe;
    ++instanceSerial_;
    layout_.emplace(std::shared_ptr<const Network>(instance_, &instance_->network()),
                    layout_ ? layout_->arrangement() : Arrangement::Natural);
    solving_.emplace(*platform_, notices_, instance_);
}

} // namespace firebreak::app
