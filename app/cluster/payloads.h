#pragma once

#include "blockdecoder.h"
#include "scenario.h"

#include <QByteArray>

// This is what the ranks send to each other. All run the same program, so a payload is not checked beyond
// what the engine does with any plan or layout.

namespace glassplan {

using Migrants = std::vector<std::vector<BlockGene>>; // There is a chromosome for each substrate, or none.

// The prices are empty if they have not changed.
struct Prices : DualPrices
{
    Migrants migrants;
};

struct Columns
{
    std::vector<Layout> layouts;
    Migrants migrants;
};

// A scenario's solution, or why it has none.
struct Result
{
    std::shared_ptr<const Solution> solution;
    std::string whyNone;
    bool isInternalFault = false;
};

QByteArray written(const Prices &prices);
QByteArray written(const Columns &columns);
QByteArray written(const Scenario &scenario);
QByteArray written(const Result &result);

Prices readPrices(const QByteArray &content);
Columns readColumns(const QByteArray &content);
Scenario readScenario(const QByteArray &content);
Result readResult(const QByteArray &content);

} // namespace glassplan
