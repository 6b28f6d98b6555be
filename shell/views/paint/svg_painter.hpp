#pragma once

#include <functional>
#include <string>

#include "shell/views/paint/painter.hpp"

namespace firebreak::views {

/// What `paint` draws into the area it is given, as a slide of 16 to 9, on white and with its fonts inside.
std::string paintSlide(const std::function<void(Painter&, const ImRect&)>& paint);

} // namespace firebreak::views
