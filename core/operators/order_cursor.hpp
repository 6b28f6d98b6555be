#pragma once

#include "core/problem/fire_batch.hpp"

namespace firebreak {

/// What is left of a permutation as a fire reads it.
template <class Gene>
struct OrderCursor {
    const Gene* next = nullptr;
    const Gene* end = nullptr;

    /// The paper's Clip: moves on to the first untouched vertex. Returns false if there is none.
    bool clip(const FireBatch& fires, Lanes lane) {
        if (next != end && fires.isUntouched(*next, lane))
            return true;
        // Late in a fire, hundreds of genes are passed over.
        for (; end - next >= 8; next += 8) {
            Lanes any = 0;
#pragma GCC unroll 8
            for (int at = 0; at < 8; ++at)
                any |= fires.untouched(next[at]);
            if ((any & lane) != 0)
                break;
        }
        while (next != end && !fires.isUntouched(*next, lane))
            ++next;
        return next != end;
    }

    /// The same, but gives up after `most` genes.
    bool clipWithin(std::ptrdiff_t most, const FireBatch& fires, Lanes lane) {
        OrderCursor near{next, next + std::min(most, end - next)};
        const bool found = near.clip(fires, lane);
        next = near.next;
        return found;
    }
};

} // namespace firebreak
