#pragma once

#include "deadline.h"
#include "diagonal.h"
#include "sizecurve.h"

namespace glassplan {

// How many panels of one size a substrate holds, as that size changes. Each count is that of `batch` under the job's
// rules.
struct SizeQuestion
{
    static constexpr double step = 0.1; // The diagonals are so many inches apart.

    Job job; // It gives the substrates, the rules and the products, of which there may be none.
    Format format;
    double from = 0;
    double to = 0;
};

// A range of diagonals around the job's products, or else that of televisions.
std::pair<double, double> usualDiagonals(const Job &job, Length border);

// One curve for each substrate. Throws an Error if the question is bad. Past the deadline the result means nothing.
std::vector<SizeCurve> studySizes(const SizeQuestion &question, const Deadline &deadline = {});

} // namespace glassplan
