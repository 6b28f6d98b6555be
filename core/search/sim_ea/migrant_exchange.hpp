#pragma once

#include "core/search/evolution/specimens.hpp"
#include "core/search/run/engine.hpp"
#include "core/search/sim_ea/migration.hpp"
#include "core/support/bytes.hpp"

namespace firebreak {

/// Holds the migrants between generations, and carries them as bytes from shard to shard.
template <class Gene>
class MigrantExchange {
public:
    /// The store and the weights must outlive it.
    MigrantExchange(GeneStore<Gene>& store, const Instance& instance, const Settings& settings,
                    const std::vector<Weights>& weights, Shard shard);

    /// Who comes to `destination` at the start of `generation`. Null if nobody migrates.
    const Specimens<Gene>* immigrants(std::uint32_t destination, std::uint32_t generation) const;

    std::optional<std::uint32_t> source(std::uint32_t destination, std::uint32_t generation) const {
        return routes_.source(destination, generation);
    }

    bool waitsForAnotherShard(std::uint32_t destination, std::uint32_t generation) const;

    /// Where a subpopulation of this shard puts its best. They are immigrants() after publish().
    Specimens<Gene>& emigrants(std::uint32_t source) { return emigrants_[source / shard_.count]; }

    /// Call when the generation is over and nobody reads its immigrants. `worst` is the source's least
    /// fitness.
    void publish(std::uint32_t source, double worst);

    /// As Engine::packMigrants and Engine::unpackMigrants, for the start of `generation`.
    std::span<const std::uint8_t> pack(std::uint32_t to, std::uint32_t generation);
    void unpack(std::uint32_t from, std::uint32_t generation, std::span<const std::uint8_t> bytes);

private:
    template <class Visit>
    void forEachMigrant(Shard from, Shard to, std::uint32_t generation, Visit visit);

    Shard shard_;
    const std::vector<Weights>* weights_;
    MigrationRoutes routes_;
    bool worstOnlyRises_;
    std::vector<Specimens<Gene>> emigrants_; ///< Of this shard's subpopulations.
    std::vector<Specimens<Gene>> published_; ///< The best of every subpopulation, in any shard.
    std::vector<double> thresholds_;         ///< For each subpopulation, a fitness too low to enter it.
    ByteWriter packed_;
};

} // namespace firebreak
