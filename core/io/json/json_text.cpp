#include "core/io/json/json_text.hpp"

#include <algorithm>

#include "core/io/json/json_syntax.hpp"
#include "core/io/json/plain_json.hpp"
#include "core/support/text.hpp"

// The text has been checked, so each quote and bracket is known to be closed.
namespace firebreak {
namespace {

const char* endOfString(const char* quote) {
    const char* next = quote + 1;
    for (; *next != '"'; ++next)
        if (*next == '\\')
            ++next;
    return next + 1;
}

} // namespace

JsonText::JsonText(std::string_view text) : text_(text) { checkJson(text); }

JsonValue JsonText::root() const { return {*this, &text_[text_.find_first_not_of(" \t\r\n\xef\xbb\xbf")]}; }

const char* JsonText::endOf(const char* start) const {
    if (*start == '"')
        return endOfString(start);
    if (*start == '{' || *start == '[')
        return endOfGroup(start);
    return std::find_if(start, text_.data() + text_.size(), [](char letter) {
        return letter <= ' ' || letter == ',' || letter == ']' || letter == '}';
    });
}

const char* JsonText::endOfGroup(const char* start) const {
    // Every search for a key of the root passes over the nodes and the links.
    constexpr std::ptrdiff_t kLong = 2000;
    const char* next = start + 1;
    std::size_t depth = 1;
    const auto passOne = [&] {
        const char letter = *next;
        next = letter == '"' ? endOfString(next) : next + 1;
        depth += letter == '{' || letter == '[' ? 1 : 0;
        depth -= letter == '}' || letter == ']' ? 1 : 0;
    };
    while (depth > 0 && next - start < kLong)
        passOne();
    if (depth == 0)
        return next;
    const char*& known = ends_[start];
    while (known == nullptr && depth > 0)
        passOne();
    return known = known != nullptr ? known : next;
}

std::string JsonValue::string() const {
    const std::string_view quoted = spelling();
    return quoted.find('\\') == std::string_view::npos ? std::string(quoted.substr(1, quoted.size() - 2))
                                                       : tree().get<std::string>();
}

// Up to 15 digits and a power of ten are both exact as doubles, so their quotient is rounded correctly
// (Clinger, 1990). The library takes all other numbers.
double JsonValue::number() const {
    constexpr std::size_t kExactDigits = 15;
    const std::string_view written = spelling();
    std::uint64_t whole = 0;
    double scale = 1;
    bool behindPoint = false;
    for (const char letter : written) {
        if (written.size() > kExactDigits || (!isDigit(letter) && letter != '.'))
            return tree().get<double>();
        if (letter != '.')
            whole = 10 * whole + static_cast<std::uint64_t>(letter - '0');
        scale *= behindPoint ? 10 : 1;
        behindPoint = behindPoint || letter == '.';
    }
    return static_cast<double>(whole) / scale;
}

std::optional<std::int64_t> JsonValue::digits() const {
    constexpr std::size_t kFittingDigits = 18;
    const std::string_view written = isNumber() ? spelling() : "";
    const auto number = written.size() <= kFittingDigits ? parseWhole(written) : std::nullopt;
    return number ? std::optional(static_cast<std::int64_t>(*number)) : std::nullopt;
}

std::string JsonValue::asText() const {
    return isString() ? string() : digits() ? std::string(spelling()) : tree().dump();
}

Json JsonValue::tree() const { return Json::parse(spelling()); }

std::optional<JsonValue> JsonValue::find(std::string_view key) const {
    for (auto name = isObject() ? itemAt(start_ + 1) : std::nullopt; name;) {
        const char* const end = endOfString(name->start_);
        const std::string_view written(name->start_ + 1, static_cast<std::size_t>(end - name->start_ - 2));
        const auto value = itemAt(end);
        // An escape is longer than what it stands for.
        if (written == key ||
            (written.size() > key.size() &&
             std::find(written.begin(), written.end(), '\\') != written.end() && name->string() == key))
            return value;
        name = value->following();
    }
    return std::nullopt;
}

std::size_t JsonValue::size() const {
    if (isPrimitive())
        return isNull() ? 0 : 1;
    std::size_t items = 0;
    for (auto item = itemAt(start_ + 1); item; item = item->following())
        ++items;
    return isObject() ? items / 2 : items;
}

std::optional<JsonValue> JsonValue::itemAt(const char* from) const {
    while (*from == ',' || *from == ':' || isJsonSpace(*from))
        ++from;
    return *from == ']' || *from == '}' ? std::nullopt : std::optional(JsonValue(*text_, from));
}

std::optional<JsonValue> JsonValue::following() const { return itemAt(text_->endOf(start_)); }

std::string_view JsonValue::spelling() const {
    return {start_, static_cast<std::size_t>(text_->endOf(start_) - start_)};
}

} // namespace firebreak
