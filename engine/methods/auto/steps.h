#pragma once

#include "columngeneration.h"
#include "curve.h"
#include "fewpatterns.h"
#include "listsearch.h"
#include "repacking.h"
#include "restrictedmaster.h"
#include "tuning.h"

namespace glassplan {

// The steps of `auto`, from which the schedule chooses. This owns the state of the search, and each step hands its
// algorithm the parts that it needs. A step's effort grows with its turn, which counts from 0.
class Steps
{
public:
    // Fills the pool with the batch patterns and the fab's own, offers the first plans, and solves the LP.
    explicit Steps(Run &run);

    Run &run() const { return m_run; }
    const Bounds &bounds() const { return m_bounds; }
    const Incumbent &incumbent() const { return m_incumbent; }
    Draft promisingPatterns() const;
    WorkBudget &budget() { return m_budget; }
    // It falls with each better plan, and with each better point of the curve.
    double progress() const { return m_curve ? -m_curveGains : m_run.bestCost(); }

    // These say when a step is of use.
    bool hasPrices() const { return !m_pool.solution().duals.empty(); }
    bool isPricing() const { return !m_generation.finished(); }
    bool isSettled() const;
    // Branch and price has ended, and only rounding keeps its bound from the plan.
    bool isNearlySettled() const;
    bool needsGlass() const { return !m_repacking.hasMetBound(); }
    bool lagsBehindLp() const;
    bool isSmallOrder() const;
    bool isOrderOfPieces() const;
    bool mayGather() const;
    bool countsPatterns() const;
    bool needsPatterns() const { return countsPatterns() || !needsGlass() || !m_run.hasPlan(); }
    bool mayWalkCounts() const;
    bool mayList() const;
    bool maySolveList() const { return !m_allPatterns.empty() && !countsPatterns(); }
    bool mayBranch() const { return paysForPatterns(m_instance) && mayBranchAt(m_instance.maxPatterns); }
    bool mayBranchForCurve() const { return !openPoints(true).empty(); }
    bool mayBranchForLeaner() const { return mayBranchAt(nextLeaner()); }
    bool mayListEarly() const { return countsPatterns() && mayList(); }
    bool needsPolish() const { return m_run.bestCost() < m_polishedCost; }
    bool mayMergeSizes() const;
    bool mayBeLeaner() const;
    bool hasOpenPoint() const { return !openPoints().empty(); }

    // These save glass.
    void price(int turn);
    void quickDive(int turn);
    void dive(int turn);
    void solveGroup(int turn);
    void solvePool(int turn);
    void repack(int turn);
    void gather(int turn);

    // These heed the number of patterns too.
    void walk(int turn);
    void walkCounts(int turn);
    void list(int turn);
    void solveList(int turn);
    void branch(int turn);
    void polish(int turn);
    void mergeSizes(int turn);
    void walkCurve(int turn);
    void branchForCurve(int turn);
    void walkLeaner(int turn);
    void branchForLeaner(int turn);

    // These come between the schedule's phases.
    void startWalkFrom(const Draft &draft);
    void takeFewestPatterns(const Steps &packer);
    void takeWithSlivers(const Steps &relaxed);
    void resumeFrom(const Steps &solved, std::int64_t work);
    void boundFreeCuts();
    void openFreeCuts();
    void exchangeLayouts();
    void recordPrices();
    // From here on, plans are sought for the curve, if they cost at most `mostCost`.
    void startCurve(Curve &curve, double mostCost = infinity);

private:
    double glassBound() const { return m_bounds.glass(m_instance.rules.cuts); }
    void offer(const Draft &draft);
    void offerGroup(double target, std::int64_t listSize);
    double solvePatterns(Draft patterns, std::int64_t mostPatterns, double cutoff, std::int64_t nodes);
    bool mayBranchAt(std::int64_t mostPatterns) const { return m_list && !m_list->isFinished(mostPatterns); }
    void branchAt(std::int64_t mostPatterns, std::int64_t work, double cutoff);
    void dropPatternsByWalk();
    std::vector<std::int64_t> openPoints(bool toBranchOn = false) const;
    std::int64_t nextLeaner() const;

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
    Curve *m_curve = nullptr;
    double m_mostCostOnCurve = infinity;
    int m_curveGains = 0;
    std::optional<ListSearch> m_list;
    Draft m_allPatterns; // It has the list's layouts, if they are few enough for CBC.
    double m_boundOfList = 0; // It holds for the cuts that are being searched, which may not yet be the job's.
    bool m_hasRanking = false;
    Draft m_batch; // It is empty if batch breaks a rule.
    bool m_hasMergedSizes = false;
    std::int64_t m_listingWork = tuning::firstListing; // The next try needs about so much.
    bool m_isResumed = false;
    std::int64_t m_pricingWork = 0;
    double m_lpCostAtQuickDive = infinity;
    double m_polishedCost = infinity;
};

} // namespace glassplan
