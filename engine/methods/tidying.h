#pragma once

#include "run.h"

#include <map>

namespace glassplan {

// Makes finished plans fit to be shown. It leaves out the panels that nobody ordered where that adds no pattern, and
// gives each pattern its tidiest layout, or the fab's own if it has one of the same panels.
class Tidier
{
public:
    // The run must outlive it.
    explicit Tidier(Run &run);

    // The plan must have passed the verifier. So has the result, which is no worse in cost, patterns or surplus.
    std::vector<Pattern> tidy(const Plan &plan);

private:
    using Contents = std::pair<std::size_t, std::vector<PanelCount>>;

    std::vector<Pattern> withoutSparePanels(const std::vector<Pattern> &patterns) const;
    std::vector<Pattern> rearranged(std::vector<Pattern> patterns);

    Run &m_run;
    Deadline m_deadline;
    std::map<Contents, Pattern> m_tidiest;
};

// Tidies the run's plan and its lean plan, if it has them.
void tidyBest(Run &run);

} // namespace glassplan
