#pragma once

#include "bounds.h"
#include "farleybound.h"
#include "pool.h"
#include "pricedsearch.h"

// Fills the pool until its LP is the LP over all patterns. The genetic algorithm goes first, then
// tables of rising fineness, each until it has little left to give. The LP's prices swing wildly, so
// the tables work at a blend of them and the prices that gave the best bound (Wentges' smoothing).

namespace glassplan {

class ColumnGeneration
{
public:
    // The arguments must outlive it. It uses the run only to report, and to trade layouts with the observer.
    ColumnGeneration(Run &run, const SearchSpace &space, Pool &pool, Bounds &bounds, WorkBudget &budget,
                     Random &random);

    void start() { m_finished = !solveMaster("batch"); }
    // Solves the pool's LP and reports it. Returns false if the deadline cut it short.
    bool solveMaster(const char *stage);
    // One round of new patterns and one LP.
    void advance();
    bool finished() const { return m_finished; }
    // Adds patterns that are almost as good as the LP's, for the integer plan to choose from.
    void enrich(double reducedCost);
    // Carries on after the search space has been opened to free cuts.
    void reopen();
    // Takes the best patterns and the bound of a job that differs only in its quantities.
    void resumeFrom(const ColumnGeneration &solved, bool mayPrice);

private:
    void breed();
    void priceOnce();
    void priceWithHints();
    Priced priceAt(const DualPrices &prices, PricingEffort effort);
    void raiseBound(const Worths &most);
    PricingEffort effort() const;
    void refine();

    Run &m_run;
    const SearchSpace &m_space;
    const Instance &m_instance = m_space.instance;
    Pool &m_pool;
    Bounds &m_bounds;
    WorkBudget &m_budget;
    Random &m_random;
    std::vector<PricedSearch> m_searches; // Each substrate has one, until the genetic algorithm stalls.
    std::size_t m_points = tuning::firstPoints;
    std::size_t m_layouts;
    std::int64_t m_branching = tuning::firstBranching;
    bool m_precise = false;
    int m_tablesSinceRefining = 0;
    std::vector<double> m_centre;
    double m_centreEstimate = 0;
    bool m_lastTableWasCostly = false;
    int m_hintedTriesLeft = 0;
    int m_roundsWithoutGain = 0;
    std::vector<double> m_costsWhileBreeding;
    std::optional<Worths> m_bestBound;
    bool m_mayEnrich = true;
    bool m_finished = false;
};

} // namespace glassplan
