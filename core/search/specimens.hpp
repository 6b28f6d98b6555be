#pragma once

#include <algorithm>
#include <vector>

#include "core/operators/gene_rows.hpp"

namespace firebreak {

/// A fixed number of permutations with their objectives.
template <class Gene>
class Specimens {
public:
    Specimens(std::size_t count, std::size_t length, std::size_t objectives)
        : genes_(count, length), objectiveCount_(objectives), objectives_(count * objectives) {}

    std::size_t size() const { return objectives_.size() / objectiveCount_; }

    std::span<Gene> genes(std::size_t index) { return genes_.row(index); }
    std::span<const Gene> genes(std::size_t index) const { return genes_.row(index); }

    std::span<double> objectives(std::size_t index) {
        return {&objectives_[index * objectiveCount_], objectiveCount_};
    }
    std::span<const double> objectives(std::size_t index) const {
        return {&objectives_[index * objectiveCount_], objectiveCount_};
    }

    void copy(std::size_t index, const Specimens& source, std::size_t sourceIndex) {
        std::copy_n(source.genes_[sourceIndex], genes_.length(), genes_[index]);
        std::copy_n(source.objectives(sourceIndex).data(), objectiveCount_, objectives(index).data());
    }

private:
    GeneRows<Gene> genes_;
    std::size_t objectiveCount_;
    std::vector<double> objectives_;
};

} // namespace firebreak
