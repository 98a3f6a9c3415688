#pragma once

#include "pricedsearch.h"
#include "pricing.h"

// Fills the pool until its LP is the LP over all patterns. The genetic algorithm goes first, then
// tables of rising fineness, each until it has little left to give. The LP's prices swing wildly, so
// the tables work at a blend of them and the prices that gave the best bound (Wentges' smoothing).

namespace glassplan {

class ColumnGeneration
{
public:
    explicit ColumnGeneration(Workshop &shop);

    // One round of new patterns and one LP.
    void advance();
    bool finished() const { return m_finished; }
    // About how much the LP's cost can still fall.
    double uncertainty() const;
    // Adds patterns that are almost as good as the LP's, for the integer plan to choose from.
    void enrich(double reducedCost);
    // Carries on after the workshop has allowed free cuts.
    void reopen();
    // Takes the best patterns and the bound of a job that differs only in its quantities.
    void resumeFrom(const ColumnGeneration &solved, bool mayPrice);

    // The substrates available are proven to be too few.
    bool foundShortage() const { return m_foundShortage; }

private:
    void breed();
    void priceOnce();
    void priceWithHints();
    Priced priceAt(const std::vector<double> &prices, PricingEffort effort);
    void raiseBound(const WorthBound &bound);
    const char *generatorOf(const Layout &layout) const;
    PricingEffort effort() const;
    bool hasTailedOff() const;
    void refine();

    Workshop &m_shop;
    std::vector<PricedSearch> m_searches; // for each substrate, until the genetic algorithm stalls
    std::size_t m_points;
    std::size_t m_layouts;
    std::int64_t m_branching = 20'000'000;
    bool m_precise = false;
    std::vector<double> m_centre;
    double m_centreEstimate = 0;
    bool m_isCostly = false; // the last table was
    int m_hintedTries = 0; // small tables without gain that may come before the next large one
    int m_misses = 0;
    std::vector<double> m_costs; // of the LP, since the last refinement
    std::optional<WorthBound> m_bestBound;
    bool m_mayEnrich = true;
    bool m_finished = false;
    bool m_foundShortage = false;
};

} // namespace glassplan
