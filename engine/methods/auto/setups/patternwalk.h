#pragma once

#include "patternmaker.h"
#include "workbudget.h"

// Simulated annealing over sets of a few patterns. Most moves are one pivot from vertex to vertex, which brings in a
// known pattern or a variation of one in use. Others rebuild a part of the set. Under a limit on patterns the walk may
// pass it by a little, at a price that rises while it does.

namespace glassplan {

// What all walks of one search share.
struct WalkGround
{
    const Instance &instance;
    const ScaledRows &rows;
    const WorkBudget &budget;
    Members candidates = {}; // The most promising come first.
    std::vector<double> worths = {}; // Each size has one.
    double leastGlass = 0; // It is the LP's cost.
    double cutoff = infinity;
    bool makesPatterns = false;
};

// It changes nothing that it is given, so several can run at once.
class PatternWalk
{
public:
    // The ground must outlive it.
    PatternWalk(const WalkGround &ground, Random random);

    // Solves the members' LP, and drops those that it does not use.
    PatternSet evaluate(const Members &members);
    // Returns the best few sets of at most so many patterns that it met, best first. It tries the favourites often.
    std::vector<PatternSet> anneal(const Members &start, const Members &favourites, std::int64_t patterns,
                                   std::int64_t work);

    // The patterns that it made and took into a set.
    const Members &made() const { return m_made; }
    std::int64_t work() const { return m_work + m_maker.work(); }

private:
    PatternSet setOf(const Vertex &vertex) const;
    PatternSet shrunk(PatternSet set, std::int64_t patterns);
    void moveTo(const PatternSet &set);
    const Member &candidate(const Members &favourites);
    Vertex::Allowance allowance();
    void pivot(const Members &favourites);
    void vary();
    void rebuild();
    void record();

    const WalkGround &m_ground;
    const Instance &m_instance = m_ground.instance;
    Random m_random;
    PatternMaker m_maker;
    Vertex m_vertex;
    Vertex m_spare;
    Members m_made;
    std::vector<PatternSet> m_best;
    std::int64_t m_mostPatterns = 0;
    double m_temperature = 0;
    double m_priceOfExcess = 0;
    std::int64_t m_work = 0;
};

} // namespace glassplan
