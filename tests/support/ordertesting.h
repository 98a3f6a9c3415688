#pragma once

#include "orderfile.h"
#include "orderrows.h"

#include <QString>

namespace glassplan::testing {

// An order as it is read without a planner's help.
struct Reading
{
    QString panels; // "40in 850x540 1000; ..." in millimetres
    QString notes;
    QString problems; // with the doubts, and with an Error that was thrown
};

Reading readingOf(const OrderBook &book);
Reading readingOf(const std::string &bytes);

QString panelsText(const std::vector<Panel> &panels);

// A zip file of these names and contents. With `statedSize`, it states that for each in place of the truth.
std::string zipOf(const std::vector<std::pair<std::string, std::string>> &entries, std::uint32_t statedSize = 0);

} // namespace glassplan::testing
