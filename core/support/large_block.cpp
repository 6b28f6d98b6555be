#include "core/support/large_block.hpp"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace firebreak {

LargeBlock::LargeBlock(std::size_t bytes) : memory_(nullptr, std::free) {
    constexpr std::size_t kHugePage = std::size_t{2} << 20;
    const std::size_t alignment = bytes >= kHugePage ? kHugePage : 64;
    std::size_t room = bytes + 2 * alignment;
    memory_.reset(room > bytes ? std::calloc(room, 1) : nullptr);
    start_ = memory_.get();
    if (start_ == nullptr)
        throw std::bad_alloc();
    std::align(alignment, bytes, start_, room);
#ifdef __linux__
    if (alignment == kHugePage)
        madvise(start_, room / kHugePage * kHugePage, MADV_HUGEPAGE);
#endif
}

} // namespace firebreak
