#pragma once

#include "comparison.h"

namespace glassplan {

// What a comparison comes to.
struct Verdict
{
    // Costs are no guide where two sizes of substrate are priced alike, or two currencies are in use.
    enum class Measure { Substrates, Cost, Margin, GlassArea };

    Measure measure = Measure::Cost;
    QString sentence;
    QStringList cautions;
    std::optional<std::size_t> best; // It is absent in a tie, and where the lead is not certain.
};

// Only ticked scenarios with a current plan count. Unless all have prices, only those for the baseline's order are
// ranked.
Verdict verdictOn(const std::vector<ComparedScenario> &scenarios);
// Its measure alone, which needs no ranking.
Verdict::Measure measureOf(const std::vector<ComparedScenario> &scenarios);

} // namespace glassplan
