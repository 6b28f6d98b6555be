#pragma once

#include <algorithm>
#include <optional>

#include "core/io/json/json_text.hpp"
#include "core/support/option.hpp"

namespace firebreak {

/// A value in a document that knows its way there. Whatever finds the wrong thing throws InputError,
/// naming that path. Its parent must outlive it.
class Field {
public:
    explicit Field(const JsonText& text) : json_(text.root()) {}

    const JsonValue& json() const { return json_; }

    std::optional<Field> find(std::string_view key) const;
    Field at(std::string_view key) const;

    template <class Visit>
    void forEach(Visit visit) const {
        expect(json_.isList(), "a list");
        std::size_t index = 0;
        json_.forEachElement([&](JsonValue element) { visit(Field(element, this, {}, index++)); });
    }

    double number(double least = 0, double most = 1e308) const;
    std::uint32_t whole(std::uint32_t least = 0, std::uint32_t most = ~0U) const;
    std::vector<double> numbers() const;
    std::vector<double> numbers(std::size_t count) const;
    std::string text() const;
    VertexId id() const;

    /// Throws if this object's "format_version" is beyond ours.
    void checkVersion() const;

    [[noreturn]] void fail(std::string_view problem) const;

private:
    Field(JsonValue json, const Field* parent, std::string_view key, std::size_t index)
        : json_(json), parent_(parent), key_(key), index_(index) {}

    std::optional<double> numberWithin(double least, double most) const;
    void expect(bool holds, std::string_view expected) const;
    [[noreturn]] void refuse(std::string_view expected) const;
    std::string path() const;

    JsonValue json_;
    const Field* parent_ = nullptr;
    std::string_view key_;
    std::size_t index_ = 0;
};

/// An object with a field for each option that is not to keep its default. `noun` is what to call one.
template <class Owner>
Owner readOptions(const Json& object, const Options<Owner>& options, const std::string& noun) {
    if (!object.is_object())
        throw InputError("the " + noun + "s must be a JSON object");
    Owner owner;
    for (const auto& item : object.items()) {
        const auto option = std::find_if(options.begin(), options.end(),
                                         [&](const auto& known) { return known.jsonKey() == item.key(); });
        if (option == options.end())
            throw InputError("there is no " + noun + " " + quote(item.key()));
        // A single value iterates as a list of one.
        Names texts;
        for (const Json& value : item.value())
            texts.push_back(value.is_string()         ? value.get<std::string>()
                            : value.is_number_float() ? numberJson(value.get<double>()).dump()
                                                      : value.dump());
        option->read(owner, join(texts, ","));
    }
    return owner;
}

} // namespace firebreak
