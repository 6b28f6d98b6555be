#include "core/io/json/plain_json.hpp"

#include <algorithm>
#include <vector>

#include "core/io/json/json_syntax.hpp"
#include "core/io/text/limits.hpp"
#include "core/problem/graph.hpp"
#include "core/support/text.hpp"
#include "core/support/utf8.hpp"

namespace firebreak {
namespace {

/// The grammar of RFC 8259. Each function passes over what it is named after, or returns false.
class PlainJson {
public:
    explicit PlainJson(std::string_view text) : next_(text.data()), end_(text.data() + text.size()) {}

    bool document() {
        if (!value(0, kMostEdges))
            return false;
        spaces();
        return next_ == end_ && values_ <= kMostJsonValues;
    }

private:
    /// Each is compared with all before it.
    static constexpr std::size_t kManyKeys = 64;

    /// With no more in any part of a number, and two in its exponent, it cannot overflow.
    static constexpr std::ptrdiff_t kManyDigits = 100;

    char peek() const { return next_ != end_ ? *next_ : '\0'; }

    bool take(char letter) {
        const bool found = peek() == letter;
        next_ += found ? 1 : 0;
        return found;
    }

    bool word(std::string_view wanted) {
        return std::all_of(wanted.begin(), wanted.end(), [&](char letter) { return take(letter); });
    }

    void spaces() {
        while (isJsonSpace(peek()))
            ++next_;
    }

    bool mark(char letter) {
        spaces();
        return take(letter);
    }

    bool digits(std::ptrdiff_t most) {
        const char* const first = next_;
        next_ = std::find_if_not(next_, end_, [](char letter) { return isDigit(letter); });
        return next_ != first && next_ - first <= most;
    }

    bool number() {
        take('-');
        if ((!take('0') && !digits(kManyDigits)) || (take('.') && !digits(kManyDigits)))
            return false;
        if (!take('e') && !take('E'))
            return true;
        if (!take('+'))
            take('-');
        return digits(2);
    }

    bool oneOf(std::string_view letters) {
        return letters.find(peek()) != std::string_view::npos && take(peek());
    }

    /// Halves of surrogate pairs, from D800 on, are unusual.
    bool escape() {
        constexpr std::string_view kHex = "0123456789abcdefABCDEF";
        if (!take('u'))
            return oneOf("\"\\/bfnrt");
        return (oneOf("dD") ? oneOf("01234567") : oneOf(kHex) && oneOf(kHex)) && oneOf(kHex) && oneOf(kHex);
    }

    /// From behind its opening quote.
    bool string(bool mayEscape) {
        for (;;) {
            next_ = std::find_if(next_, end_, [](char letter) {
                return letter == '"' || letter == '\\' || static_cast<unsigned char>(letter) < ' ';
            });
            if (take('"'))
                return true;
            if (!mayEscape || !take('\\') || !escape())
                return false;
        }
    }

    bool member(std::size_t depth, std::size_t firstKey) {
        if (!mark('"'))
            return false;
        const char* const start = next_;
        if (!string(false))
            return false;
        const std::string_view key(start, static_cast<std::size_t>(next_ - 1 - start));
        if (keys_.size() - firstKey == kManyKeys ||
            std::find(keys_.data() + firstKey, keys_.data() + keys_.size(), key) !=
                keys_.data() + keys_.size())
            return false;
        keys_.push_back(key);
        return mark(':') && value(depth, depth == 1 && key == "nodes" ? kMostVertices : kMostEdges);
    }

    template <class Item>
    bool items(char closer, std::size_t most, Item item) {
        if (mark(closer))
            return true;
        do {
            if (most-- == 0 || !item())
                return false;
        } while (mark(','));
        return take(closer);
    }

    /// `depth` lists and objects are open around it.
    bool value(std::size_t depth, std::size_t mostItems) {
        ++values_;
        if (mark('"'))
            return string(true);
        if (take('['))
            return depth < kDeepestNesting &&
                   items(']', mostItems, [&] { return value(depth + 1, kMostEdges); });
        if (take('{')) {
            const std::size_t firstKey = keys_.size();
            const bool whole =
                depth < kDeepestNesting && items('}', mostItems, [&] { return member(depth + 1, firstKey); });
            keys_.resize(firstKey);
            return whole;
        }
        switch (peek()) {
        case 't': return word("true");
        case 'f': return word("false");
        case 'n': return word("null");
        default: return number();
        }
    }

    const char* next_;
    const char* end_;
    std::size_t values_ = 0;
    std::vector<std::string_view> keys_; ///< Of the objects that are open.
};

} // namespace

bool isPlainJson(std::string_view text) { return PlainJson(text).document() && isUtf8(text); }

} // namespace firebreak
