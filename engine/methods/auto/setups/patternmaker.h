#pragma once

#include "gridfiller.h"
#include "patternset.h"

#include <unordered_map>

// The LP's patterns waste least, but a few patterns must also hold the sizes in the order's proportions. So the walk
// makes patterns for the purpose, in three ways.

namespace glassplan {

class PatternMaker
{
public:
    // The arguments must outlive it. Packing values each panel at its worth.
    PatternMaker(const Instance &instance, const ScaledRows &rows, std::span<const double> worths, Random &random);

    // From here on, variations lean a little toward the sizes that the vertex is short of.
    void leanToward(const Vertex &vertex);
    // These two change a little, and return null if the counts stay as they were. Most of their patterns are of no use,
    // so one has no layout until finish(), which returns false if it cannot be cut without slivers.
    std::shared_ptr<Member> varied(const Member &member);
    std::shared_ptr<Member> thinned(const Member &member);
    bool finish(Member &made);

    // Takes some patterns out of the set, and packs what the rest leave undone, divided by a count, onto one substrate
    // after another. `extra` is a start for one pattern more.
    Members rebuilt(PatternSet set, const Member *extra, const Deadline &deadline);

    std::int64_t work() const { return m_work + m_filler.work(); }

private:
    std::shared_ptr<const Member> packed(const Layout &start, std::vector<double> &wanted, double times, bool mustCover,
                                         const Deadline &deadline);

    const Instance &m_instance;
    const ScaledRows &m_rows;
    std::span<const double> m_worths;
    Random &m_random;
    GridFiller m_filler;
    std::unordered_map<const Member *, SlicedSheet> m_sheets; // The walk keeps these members alive.
    std::optional<SlicedSheet> m_lastSheet;
    std::vector<std::int64_t> m_usable;
    std::vector<std::int64_t> m_wanted;
    std::int64_t m_work = 0;
};

} // namespace glassplan
