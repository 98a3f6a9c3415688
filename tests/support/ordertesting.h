#pragma once

#include "orderfile.h"
#include "orderreading.h"

#include <QString>

namespace glassplan::testing {

// An order as it is read without a planner's help.
struct Reading
{
    QString panels; // "40in 850x540 1000; 42in 900x560 5/0/7 [family]" in millimetres
    QString notes;
    QString problems; // with the open questions, and with an Error that was thrown
    QString questions; // the ids of the open ones
    QString periods;
};

Reading readingOf(const OrderBook &book, const OrderSettings &settings = {});
Reading readingOf(const std::string &bytes, const OrderSettings &settings = {});

QString panelsText(const std::vector<Panel> &panels);

// A zip file of these names and contents. With `statedSize`, it states that for each in place of the truth.
std::string zipOf(const std::vector<std::pair<std::string, std::string>> &entries, std::uint32_t statedSize = 0);

} // namespace glassplan::testing
