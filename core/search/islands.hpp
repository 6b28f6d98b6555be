#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/search/report.hpp"
#include "core/search/resources.hpp"
#include "core/search/settings.hpp"
#include "core/search/stop_check.hpp"

namespace firebreak {

/// One of `count` equal parts of a run. It owns the subpopulations `index`, `index + count`, and so on.
struct Shard {
    std::uint32_t index = 0;
    std::uint32_t count = 1;

    bool owns(std::uint32_t subproblem) const { return subproblem % count == index; }
};

/// The subpopulations of one shard, and the threads that run them. A native run is a single shard.
/// In a browser each worker has one, and between generations they all exchange migrants.
class Islands {
public:
    /// `settings` must be settled. The instance must outlive the islands. Throws InputError if they cannot
    /// fit.
    static std::unique_ptr<Islands> create(const Instance& instance, const Settings& settings, Shard shard,
                                           Resources resources);

    virtual ~Islands() = default;

    /// Runs the next generation, the first being the random start. Returns a report from each subpopulation.
    virtual std::vector<Report> advance(const StopCheck& shouldStop) = 0;

    /// Does the part of the next advance() that needs no migrants from other shards, while those travel.
    virtual void getAhead() = 0;

    /// The migrants that shard `to` needs for the next generation. Valid until the next call.
    virtual std::span<const std::uint8_t> packMigrants(std::uint32_t to) = 0;

    /// Takes what shard `from` packed for this one.
    virtual void unpackMigrants(std::uint32_t from, std::span<const std::uint8_t> bytes) = 0;
};

/// The memory that one shard needs, in bytes. `settings` must be settled.
double memoryNeeded(const Instance& instance, const Settings& settings, std::uint32_t shards,
                    std::uint32_t threads);

/// Throws InputError, saying what to lower, if `needed` exceeds `available`.
void checkMemory(const Instance& instance, const Settings& settings, double needed, double available);

} // namespace firebreak
