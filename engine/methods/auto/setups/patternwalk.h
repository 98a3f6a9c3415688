#pragma once

#include "pool.h"
#include "random.h"
#include "searchspace.h"
#include "smalllp.h"

// Simulated annealing over sets of a few patterns, each judged by its own small LP. The pool's
// patterns waste least, but a few patterns must also hold the sizes in the order's proportions. So
// the walk makes patterns for the purpose: it takes some out of the set, and packs what the rest
// leave undone, divided by a count, onto one substrate.

namespace glassplan {

struct PatternSet
{
    std::vector<Pool::Entry> members;
    SmallLp::Solution lp;
    double cost = infinity; // It includes the set-ups.
};

// It changes nothing that it is given, so several can run at once.
class PatternWalk
{
public:
    // `candidates` are indices into the pool.
    PatternWalk(const SearchSpace &space, const Pool &pool, std::span<const std::size_t> candidates,
                const WorkBudget &budget, Random random);

    // Solves the set's LP and drops the members that it does not use.
    void evaluate(PatternSet &set);
    // Drops the least useful members until at most `patterns` are left.
    void shrink(PatternSet &set, std::int64_t patterns);
    // Returns the best few sets that it met, best first.
    std::vector<PatternSet> anneal(PatternSet set, std::int64_t patterns, std::int64_t work);

    std::int64_t work() const { return m_work + m_lp.work(); }

private:
    void change(PatternSet &set, std::int64_t patterns);
    void addFromPool(PatternSet &set);
    void rebuild(PatternSet &set, std::int64_t patterns);
    Pool::Entry packed(const Layout &start, std::vector<double> &wanted, double times, bool mustCover);

    const SearchSpace &m_space;
    const Instance &m_instance = m_space.instance;
    const Pool &m_pool;
    std::span<const std::size_t> m_candidates;
    const WorkBudget &m_budget;
    Random m_random;
    SmallLp m_lp;
    std::vector<double> m_worths; // Packing values each panel so.
    std::int64_t m_work = 0;
};

} // namespace glassplan
