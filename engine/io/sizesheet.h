#pragma once

#include "outputsheet.h"
#include "sizecurve.h"

namespace glassplan {

// A row for each diagonal and each product on each substrate. Its headings are keys, and its lengths are millimetres.
OutputSheet sizeSheet(const std::vector<SizeCurve> &curves, const Job &job);

} // namespace glassplan
