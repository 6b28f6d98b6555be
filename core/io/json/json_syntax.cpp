#include "core/io/json/json_syntax.hpp"

#include <set>

#include <fmt/core.h>

#include "core/io/json/json.hpp"
#include "core/io/json/plain_json.hpp"
#include "core/io/text/decoding.hpp"
#include "core/io/text/limits.hpp"
#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace firebreak {
namespace {

constexpr std::size_t kMostKeys = 1000;

/// nlohmann/json gives a cause only inside its message, "[code] where - cause; last read: ...", and does not
/// promise that form. Any other comes through whole. tests/core/io/json_test.cpp pins the causes.
std::string_view causeIn(std::string_view message) {
    for (const std::string_view before : {"] ", " - "})
        if (const auto at = message.find(before); at != std::string_view::npos)
            message.remove_prefix(at + before.size());
    return message.substr(0, std::min(message.find("; last read"), message.find(" parsing '")));
}

/// The library alone would keep one of two equal keys without a word, and some of its errors have no
/// position.
class SyntaxCheck : public nlohmann::json_sax<Json> {
public:
    explicit SyntaxCheck(std::string_view text) : text_(text) {}

    bool null() override { return count(); }
    bool boolean(bool /*value*/) override { return count(); }
    bool number_integer(number_integer_t /*value*/) override { return count(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return count(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return count(); }
    bool string(string_t& /*value*/) override { return count(); }
    bool binary(binary_t& /*value*/) override { return count(); }
    bool start_object(std::size_t /*size*/) override { return open(); }
    bool start_array(std::size_t /*size*/) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& key) override {
        if (keys_.size() == 1)
            section_ = key, inSection_ = 0;
        if (!keys_.back().insert(key).second)
            throw InputError(fmt::format("the key {} occurs twice in one object", quote(key)));
        if (keys_.back().size() > kMostKeys)
            throw InputError(fmt::format("an object has more than {} keys", kMostKeys));
        return true;
    }

    bool parse_error(std::size_t offset, const std::string& token, const Json::exception& error) override {
        if (offset > text_.size())
            throw InputError(
                fmt::format("line {}: the JSON ends too early", lineAt(text_, trim(text_).size())));
        throw InputError(
            fmt::format("line {}: invalid JSON near {}: {}", lineAt(text_, offset - 1),
                        quote(token.substr(token.size() - std::min<std::size_t>(token.size(), 24))),
                        causeIn(error.what())));
    }

private:
    /// Refuses a graph that is too large before it takes any memory.
    bool count() {
        inSection_ += keys_.size() == 2 ? 1 : 0;
        checkGraphSize(section_ == "nodes" ? inSection_ : 0,
                       section_ == "links" || section_ == "edges" ? inSection_ : 0);
        if (++values_ > kMostJsonValues)
            throw InputError(
                fmt::format("the JSON has more than the limit of {} values", withThousands(kMostJsonValues)));
        return true;
    }

    bool open() {
        count();
        if (keys_.size() == kDeepestNesting)
            throw InputError(fmt::format("the JSON is nested more than {} deep", kDeepestNesting));
        keys_.emplace_back();
        return true;
    }

    bool close() {
        keys_.pop_back();
        return true;
    }

    std::string_view text_;
    std::string section_;
    std::size_t inSection_ = 0;
    std::size_t values_ = 0;
    std::vector<std::set<std::string>> keys_;
};

} // namespace

void checkJson(std::string_view text) {
    if (isPlainJson(text))
        return;
    SyntaxCheck check(text);
    Json::sax_parse(text, &check);
}

} // namespace firebreak
