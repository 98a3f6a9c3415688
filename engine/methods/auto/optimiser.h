#pragma once

#include "columngeneration.h"
#include "curve.h"
#include "dive.h"
#include "fewpatterns.h"
#include "repacking.h"
#include "restrictedmaster.h"

namespace glassplan {

// Shares the work between pricing and the steps that make whole plans.
class Optimiser
{
public:
    explicit Optimiser(Run &run);

    // Makes optimise() end after so much work in all, and skip the final polish.
    void limitWork(std::int64_t work) { m_workLimit = work; }
    // Ends at a proof, at the deadline, or after `patience` of work without a better plan.
    void optimise(std::int64_t patience);
    // Instead of optimise(): searches for so much work, from where the search of a job with other quantities ended.
    void follow(const Optimiser &solved, std::int64_t work);
    // A plan with the fewest patterns that it finds, whatever its glass. Raises the bound on patterns.
    Draft fewestPatterns();
    // It is proven that no plan meets the job.
    bool impossible() const;

    // Goes on for the trade-off curve. `offer` returns true if the draft improves it.
    void trace(Curve &curve);
    const Bounds &bounds() const { return m_bounds; }

private:
    struct Step
    {
        void (Optimiser::*take)(int turn);
        bool savesGlass; // or else patterns
        double share;
        std::int64_t work = 0;
        int turns = 0;
    };

    bool countsPatterns() const;
    bool isSettled() const;
    void search(std::int64_t patience);
    void price();
    void improve();
    void polish();
    void dropPatternsByWalk();
    void dropPatternsByCbc();
    void openFreeCuts();
    void recordPrices();
    double nextTarget();

    void diveStep(int turn);
    void groupStep(int turn);
    void poolStep(int turn);
    void squeezeStep(int turn);
    void censusStep(int turn);
    void patternStep(int turn);

    void dive(const DiveEffort &effort);
    void solveGroup(double target, std::size_t listSize);
    void list(std::int64_t workLimit);
    RestrictedSolution cheapestOf(Draft patterns, std::int64_t mostPatterns, double cutoff, int nodeLimit);
    double glassBound() const { return m_bounds.glass(m_instance.rules.cuts); }

    Run &m_run;
    SearchSpace m_space;
    const Instance &m_instance = m_space.instance;
    Random m_random;
    WorkBudget m_budget;
    Pool m_pool;
    Bounds m_bounds;
    Incumbent m_incumbent;
    Repacking m_repacking;
    ColumnGeneration m_generation;
    FewPatterns m_fewPatterns;
    std::optional<Draft> m_allPatterns;
    std::vector<Step> m_steps;
    std::int64_t m_pricingWork = 0;
    std::int64_t m_earlyWork = 0; // on plans while pricing goes on
    std::int64_t m_squeezeWork = 0; // likewise
    std::int64_t m_workLimit = unlimited;
    std::size_t m_mostListedPatterns = 20'000;
    double m_polishedCost = infinity;
};

// How long to search on without a better plan. It grows with the order's sizes, and with the time limit
// in coarse steps, so that a limit that differs by the time it took to read the job changes nothing.
std::int64_t patienceFor(const Run &run);

} // namespace glassplan
