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
        while (next != end && !fires.isUntouched(*next, lane))
            ++next;
        return next != end;
    }
};

} // namespace firebreak
