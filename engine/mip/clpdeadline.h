#pragma once

#include "deadline.h"

#include <ClpEventHandler.hpp>

namespace glassplan {

// Ends the simplex method at the deadline. CLP's and CBC's own limits count processor time, and
// CBC looks at its limit only between nodes.
class ClpDeadline : public ClpEventHandler
{
public:
    explicit ClpDeadline(Deadline deadline)
        : m_deadline(std::move(deadline))
    {
    }

    int event(Event event) override { return event == endOfIteration && m_deadline.passed() ? 0 : -1; }
    ClpEventHandler *clone() const override { return new ClpDeadline(*this); }

private:
    Deadline m_deadline;
};

} // namespace glassplan
