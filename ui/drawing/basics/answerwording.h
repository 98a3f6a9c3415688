#pragma once

#include "wording.h"

namespace glassplan {

// What is said of a whole plan, on screen and on paper. All results are plain text.
QString headlineText(const Plan &plan); // "700 substrates in 3 patterns", or with prices its margin
QString quantitiesText(const Plan &plan); // It is the first of those, with prices too.
QString boundText(const Plan &plan); // "No plan that meets the rules costs less than 700."
QString boundFigureText(const Plan &plan); // It is that figure alone, rounded so that it stays true.
QString locksText(const Plan &plan); // "Your locks cost 12 substrates (0.2%) against the free optimum.", or empty
QString verdictText(const Plan &plan); // "proven optimal" or "at most 0.2% above the optimum"
QString savingText(const Plan &plan, const Plan &batch); // "saves 34 substrates (4.6%) against batch"
QString leanText(const Plan &plan); // "20 patterns need only 2 more substrates.", or empty
QString costOfMoreTitle(const Job &job);
// "250", "24 to 25", "impossible" or "not known"
QString costOfMoreText(const Plan &plan, std::size_t panel);

} // namespace glassplan
