#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/problem/network.hpp"

namespace firebreak {

inline constexpr std::size_t kLargestFile = 256'000'000;
inline constexpr std::size_t kDeepestNesting = 100;

/// A number that a file gives for its vertices, and that could serve as their values.
struct Attribute {
    std::string name;
    std::vector<double> values = {};
    std::string problem = {}; ///< Why it cannot serve, if so.
};

/// A network from a file, and what the user should know about how it was read.
struct Reading {
    Network network;
    std::vector<std::string> notes = {};
    std::vector<Attribute> attributes = {};
};

/// Recognises the format by its content. Throws InputError, naming the line or key, for a bad file.
Reading readNetwork(std::string_view bytes);

/// Makes the named attributes the objectives. Throws InputError for an unknown or unusable one.
void useAsValues(Network& network, std::span<const Attribute> attributes, std::span<const std::string> names);

/// Takes the values from a table with an id column: the columns in `names`, or else all numeric ones.
/// Returns notes. Throws InputError, naming the line, for a bad table.
std::vector<std::string> readValues(Network& network, std::string_view bytes,
                                    std::span<const std::string> names = {});

} // namespace firebreak
