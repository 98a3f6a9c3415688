#pragma once

#include "workshop.h"

// CBC on the covering model, over some of the pool or over every pattern there is.

namespace glassplan {

// The best counts for these patterns that CBC finds below `cutoff`, which includes set-ups only if
// `instance` has them. Empty if it finds none.
Draft bestCounts(Workshop &shop, const Instance &instance, Draft columns, double cutoff, int nodeLimit);

// The instance without the rules that a draft can be made to meet afterwards, or that count patterns.
Instance glassOnly(Instance instance);

// Looks for a draft with less glass among the pool's most promising patterns.
void solveOverPool(Workshop &shop, std::size_t patterns, int nodeLimit);

struct Verdict
{
    Draft draft; // empty if none was found
    double bound = 0; // for plans of these patterns; infinite if there is none
};

// Looks for the cheapest plan below `cutoff` with at most so many patterns. The pool must be solved.
Verdict cheapestOf(Workshop &shop, Draft columns, std::int64_t patterns, double cutoff, int nodeLimit);

// Looks among the pool's most promising patterns for a plan with fewer patterns than the best, at its cost.
// Returns true if it finds one.
bool dropPatternOverPool(Workshop &shop);

inline constexpr std::size_t mostCensusPatterns = 20'000;

// Every pattern that a plan can need. Small jobs have few enough for CBC to settle the job.
class Census
{
public:
    // Adds the patterns to the pool, unless they are too many for either limit.
    Census(Workshop &shop, std::int64_t workLimit, std::size_t mostPatterns = mostCensusPatterns);

    bool isComplete() const { return !m_patterns.empty(); }
    Verdict search(std::int64_t patterns, double cutoff, int nodeLimit)
    {
        return cheapestOf(m_shop, m_patterns, patterns, cutoff, nodeLimit);
    }
    // Offers a better plan or raises the bound. Returns true if it proves that there is no plan at all.
    bool solve(int nodeLimit);

private:
    Workshop &m_shop;
    Draft m_patterns;
};

} // namespace glassplan
