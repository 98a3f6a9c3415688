#pragma once

#include "plan.h"

#include <set>

namespace glassplan {

// An existing pattern while a planner draws it. It may break any rule.
//
// Only the first part of a parted substrate is drawn, and the others follow it.
class Sketch
{
public:
    using Selection = std::set<std::size_t>;

    // The job may be half typed.
    Sketch(const ExistingPattern &pattern, const Job &job);

    // It has the pattern's substrate alone. After the order's panels come the pattern's sizes that are not ordered.
    const Job &job() const { return m_job; }
    const Substrate &substrate() const { return m_job.substrates.front(); }
    const std::vector<Placement> &placements() const { return m_placements; }
    std::optional<std::int64_t> count() const { return m_count; }
    Rect rectAt(std::size_t index) const { return rectOf(m_placements.at(index), m_job); }
    Rect boundsOf(const Selection &selection) const; // It must not be empty.
    // The whole substrate, with the first part's panels first.
    Pattern pattern() const;
    ExistingPattern stored() const;

    struct Check
    {
        std::vector<Message> faults; // With any, the pattern is not planned.
        Selection culprits;
        std::vector<Message> remarks;
    };
    Check check() const;

    // Those that add panels return them, and add none past the limit. Moving and turning keep panels on the part if
    // they fit.
    Selection add(Placement placement);
    // The panel goes to the lowest free place where it meets the rules, or else where it comes closest to that.
    Selection addAnywhere(std::size_t panel);
    void move(const Selection &selection, Length dx, Length dy);
    // They turn as one, about their bottom-left corner.
    void turn(const Selection &selection);
    void remove(const Selection &selection);
    // Copies follow one gap apart, to the right or upward, for as long as the glass is free.
    Selection repeat(const Selection &selection, bool upward);
    // The pattern must have no faults, unless it is empty.
    Selection fillTheRest();

private:
    bool isOrdered(const Placement &placement) const { return placement.panel < m_ordered; }
    bool hasRoomFor(std::size_t more) const;
    bool isFree(const Rect &rect) const;
    Job orderedJob() const;

    Job m_job;
    std::size_t m_ordered;
    std::optional<Message> m_whyUnchecked;
    std::optional<std::int64_t> m_count;
    std::vector<Placement> m_placements;
};

} // namespace glassplan
