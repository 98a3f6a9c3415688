#pragma once

#include "patternstore.h"
#include "periodbound.h"
#include "periodlp.h"
#include "pricedsearch.h"
#include "pricing.h"
#include "workbudget.h"

// Column generation over all periods. Each period has its own prices, but a pattern that one of them finds is offered
// to all. So the store is searched first, and the genetic algorithm and the tables are asked only when it has no more
// to give.

namespace glassplan {

// Where a plan's patterns may come from.
enum class PatternSource {
    Store, // It has all that are of use, but for those with panels taken out.
    Existing, // It has the fab's own, and they stay as they are.
    Batch, // It has the layouts of one size.
    Search,
};

class PeriodPricing
{
public:
    // The arguments must outlive it.
    PeriodPricing(Run &run, const PeriodProblem &problem, PatternStore &store, WorkBudget &budget, Random &random);

    // One LP and one round of new uses.
    void advance(PatternSource source);
    bool finished() const { return m_finished; }
    bool hasSolution() const { return !solution().duals.empty(); }
    const PeriodLp::Solution &solution() const { return m_lp.solution(); }
    // No plan of the source's patterns costs less, even without set-ups. It is infinite if there is none.
    double bound() const { return m_bound; }
    // The patterns of least reduced cost in any period.
    std::vector<std::size_t> cheapest(std::size_t most) const;

    // Solves the LP on all the store's patterns. Returns false if time runs out, or if they cannot meet the order.
    bool settle(PatternSource source);
    // By how much the LP on the store's patterns falls with so many more substrates, for each line and period. It is
    // empty if time runs out. No more rounds may follow.
    std::vector<std::vector<double>> worthOfMore(std::int64_t substrates, PatternSource source);

private:
    bool solve();
    bool addFromStore(PatternSource source, std::span<const double> duals, MostWorths &worths);
    bool addFromSearch(std::span<const double> duals);
    std::optional<Worths> searchAt(const DualPrices &prices);
    std::vector<double> mostWorthsAt(std::span<const double> prices, const Worths &known) const;
    std::vector<double> singleWorthsAt(std::span<const double> prices) const;
    void raiseBound(std::span<const double> duals, MostWorths worths);
    bool refine();

    Run &m_run;
    const PeriodProblem &m_problem;
    Instance m_instance; // It is the job's, except that free cuts start as guillotine ones.
    PatternStore &m_store;
    WorkBudget &m_budget;
    Random &m_random;
    PeriodLp m_lp;
    std::vector<PricedSearch> m_searches;
    int m_rounds = 0;
    PricingEffort m_effort;
    bool m_wasExact = false;
    double m_costAtLastSearch = infinity;
    int m_penaltyRises = 0;
    double m_bound = 0;
    bool m_finished = false;
};

} // namespace glassplan
