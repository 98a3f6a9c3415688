#pragma once

#include "blockdecoder.h"
#include "deadline.h"

#include <memory>

namespace glassplan {

// The genetic algorithm inside `auto`, for one substrate. A gene also holds a preferred orientation
// and the direction of the split, and fitness is the pattern's worth at the LP's prices. The
// population carries on from call to call. The result does not depend on the number of threads.
class PricedSearch
{
public:
    static constexpr std::size_t generationSize = 96;

    // The instance must outlive the search.
    PricedSearch(const Instance &instance, std::size_t substrate, std::uint64_t seed);
    PricedSearch(PricedSearch &&other) noexcept;
    ~PricedSearch();

    // Breeds for `generations` at these prices, one for each panel. Returns up to `most` layouts
    // worth more than `leastWorth`, best first, with distinct panel counts. Each meets the rules on
    // cuts, sizes and orientation, and has no more of a size than its demand. A mixed layout's worth
    // is scaled by the mixed yield.
    std::vector<Layout> evolve(std::span<const double> prices, int generations, double leastWorth, std::size_t most,
                               const Deadline &deadline);

    // Migration between searches of the same instance and substrate: this one's best chromosome,
    // and another's, which joins at the next evolve().
    std::vector<BlockGene> emigrant() const;
    void immigrate(std::span<const BlockGene> genes);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace glassplan
