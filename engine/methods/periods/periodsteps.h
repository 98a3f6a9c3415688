#pragma once

#include "curve.h"
#include "ledger.h"
#include "periodpricing.h"
#include "setuptree.h"
#include "setwalk.h"

namespace glassplan {

// The steps of the search over periods, from which periodschedule.cpp chooses. This owns the state of that search. A
// step's effort grows with its turn, which counts from 0.
class PeriodSteps
{
public:
    enum class Production { Mixed, Batch };

    // The store starts with the batch patterns, the fab's own, and those of the run's plan if it has one.
    PeriodSteps(Run &run, Production production);

    Run &run() const { return m_run; }
    WorkBudget &budget() { return m_budget; }
    bool isImpossible() const { return m_isImpossible; }
    // No better plan is to be had, or none that a planner would notice.
    bool isSettled() const;
    // It falls with each better timetable, and with each better point of the curve.
    double progress() const { return m_curve ? -m_curveGains : m_best.cost; }

    // These say when a step is of use.
    bool isPricing() const { return !m_pricing.finished(); }
    bool lagsBehindLp() const;
    bool countsPatterns() const { return paysForPatterns(m_problem.instance()) && m_pricing.hasSolution(); }
    // Branch and price has ended, and only whole lots keep its bound from the plan.
    bool isNearlySettled() const { return m_tree && m_tree->finished() && m_run.hasPlan() && !maySolveAll(); }
    bool mayRound() const { return m_pricing.hasSolution() && (!countsPatterns() || !m_run.hasPlan()); }
    bool maySolveNear() const;
    bool maySolveAll() const;
    bool mayBoundSetups() const;
    bool needsSearch() const { return m_source == PatternSource::Search; }

    void price(int turn);
    void round(int turn);
    void solveNear(int turn);
    void solveAll(int turn);
    void walk(int turn);
    void boundSetups(int turn);

    // These come between the schedule's phases.
    void takePatternsFrom(const PeriodSteps &other);
    void spreadBatch();
    void list(std::int64_t work);
    void listBatch();
    void takeLump(std::int64_t work, double shareOfTimeLeft);
    // A search that the lump has settled has no LP yet. This solves it on the store's patterns.
    void solveLp();
    void polish();
    void exchangeLayouts() { } // Only pricing does that here.
    std::vector<std::vector<double>> worthOfMore(std::int64_t substrates);

    // From here on, plans are sought for the curve.
    void startCurve(Curve &curve);
    void takeLumpCurve(double shareOfTimeLeft);
    // Looks for a plan of at most so many patterns, and returns false if it finds none that costs at most `mostCost`.
    bool walkWithin(std::int64_t mostPatterns, std::int64_t work, double mostCost = infinity);

private:
    struct Candidate
    {
        Timetable timetable;
        double cost = infinity; // It is the ledger's.
        double reluctance = 0;
        bool meetsRules = false;
    };

    Candidate offer(Timetable timetable, std::int64_t mostPatterns);
    Candidate solvedNear(const Candidate &start, std::int64_t mostPatterns);
    Candidate offerRounded(const PeriodLp::Solution &lp, std::int64_t mostPatterns);
    WalkedSet walkFrom(std::span<const std::vector<std::size_t>> starts, SetWalkSettings settings);
    void raiseBound(double bound);
    bool hasEveryTwin() const { return m_source == PatternSource::Existing || !m_run.locks().hasRigid(); }
    Ledger ledgerOf(Timetable timetable, std::int64_t mostPatterns) const;

    Run &m_run;
    PeriodProblem m_problem;
    Random m_random;
    WorkBudget m_budget;
    PatternStore m_store;
    Production m_production;
    PatternSource m_source;
    PeriodPricing m_pricing;
    double m_reluctance;
    Candidate m_best; // It may break the order.
    double m_bound = 0; // It holds for plans of this production.
    bool m_isImpossible = false;
    bool m_hasAllPatterns = false; // The store has all that a plan can need, and they are few enough for CBC.
    bool m_hasSolvedAll = false;
    std::optional<SetupTree> m_tree;
    double m_lpCostAtRounding = infinity;
    WalkedSet m_bestSet;
    std::int64_t m_sparePatterns = 0; // The walk leaves so many for the thinner ones that limits on surplus need.
    std::vector<std::size_t> m_lumpSet;
    Curve *m_curve = nullptr;
    int m_curveGains = 0;
    std::map<std::int64_t, WalkedSet> m_setsByLimit;
};

} // namespace glassplan
