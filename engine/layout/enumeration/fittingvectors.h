#pragma once

#include "deadline.h"
#include "staircases.h"

#include <map>

// Every vector of panel counts that fits one substrate. Part of a layout is a layout, so the vectors
// are walked by rising number of panels, and one is tried only if it fits with any one panel less.
// The vectors heed the pattern rules, and have no more of a size than the
// order can use.

namespace glassplan {

struct Fit
{
    enum Verdict { No, Yes, Unknown };

    Verdict verdict = Unknown;
    std::vector<Slot> slots;
};

class FittingVectors
{
public:
    // Under free cuts, it is asked about each vector that the cheap tests leave open.
    using OpenFit = std::function<Fit(const std::vector<PanelCount> &)>;

    struct Limits
    {
        std::size_t vectors = std::numeric_limits<std::size_t>::max();
        std::int64_t work = unlimited; // A unit takes some tens of nanoseconds.
        Deadline deadline;
    };

    // The instance must outlive this. Without `openFit`, or where a size may not lie both ways, the open
    // vectors stay undecided.
    FittingVectors(const Instance &instance, std::size_t substrate, OpenFit openFit = {});

    // Adds the vectors with one more panel. False if there are none, or if it passed a limit.
    bool grow(const Limits &limits);

    std::size_t size() const { return m_vectors.size() - 1; }
    // No limit was passed and no vector is undecided, so far.
    bool complete() const { return m_complete; }
    std::int64_t work() const { return m_work; }

    // Both by falling area. No panel can be added to a maximal layout. The useful ones also include
    // those where any more would count against a limit on surplus, or lose yield by mixing.
    std::vector<Layout> maximal() const { return layouts(false); }
    std::vector<Layout> useful() const { return layouts(true); }

private:
    using Index = Staircases::Index;

    // Where a size may not lie both ways, its two orientations are kinds of their own.
    struct Kind : Oriented
    {
        bool eitherWay = false;
    };

    struct Vector
    {
        std::vector<PanelCount> counts; // These count kinds, not sizes.
        std::vector<Index> less; // For each of the counts, this is the vector with one fewer.
        Wide area = 0;
        std::vector<Slot> freeSlots; // It has these only if it has no guillotine layout.
    };

    std::optional<Vector> withOneMore(Index index, std::size_t kind);
    Staircases::Set staircasesOf(const Vector &vector) const;
    Fit fitWithoutGuillotine(const Vector &vector) const;
    std::vector<PanelCount> panelsOf(const Vector &vector) const;
    std::vector<Layout> layouts(bool allUseful) const;

    const Instance &m_instance;
    std::size_t m_substrate;
    OpenFit m_openFit;
    std::vector<Kind> m_kinds;
    std::vector<Vector> m_vectors; // The empty one comes first.
    Staircases m_staircases;
    std::map<std::vector<PanelCount>, Index> m_indices;
    Index m_firstOfLevel = 0;
    std::int64_t m_work = 0;
    bool m_complete = true;
};

} // namespace glassplan
