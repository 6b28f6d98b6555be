#pragma once

#include <stdexcept>
#include <string>

namespace firebreak {

/// Input that cannot be used. The message names the cause and is fit to show to the user.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Returns what `read` does. If that throws InputError, puts `source` before the message.
template <class Read>
auto naming(const std::string& source, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(source + ": " + error.what());
    }
}

} // namespace firebreak
