#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>

namespace firebreak {

/// Zeroed memory that starts on a cache line. Where the system offers huge pages, a large block asks for
/// them: rows are visited at random, and small pages would miss the address cache each time.
class LargeBlock {
public:
    explicit LargeBlock(std::size_t bytes);

    void* data() const { return start_; }

private:
    std::unique_ptr<void, void (*)(void*)> memory_;
    void* start_;
};

} // namespace firebreak
