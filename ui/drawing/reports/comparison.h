#pragma once

#include "plan.h"
#include "progress.h"
#include "texttable.h"

#include <QStringList>

namespace glassplan {

struct ComparedScenario
{
    QString name;
    Job job;
    std::optional<Plan> plan;
    std::optional<Plan> batch;
    std::vector<Progress> history;
    bool outOfDate = false; // The job has changed since the plan was made.
    QString failure; // It says why there is no plan.
    std::string method = "auto";
    int id = 0;
    bool isTicked = true; // The others are only listed.
    bool isBaseline = false; // If no ticked one is, the first that is ticked stands in.

    bool hasCurrentPlan() const { return plan && !outOfDate; }
};

std::vector<ComparedScenario> tickedOf(std::vector<ComparedScenario> scenarios);
// It is absent if none is ticked.
std::optional<std::size_t> baselineOf(const std::vector<ComparedScenario> &scenarios);

// A row for each scenario, with its differences from the baseline. All text is plain.
TextTable comparisonTable(const std::vector<ComparedScenario> &scenarios);

struct BarChart
{
    struct Bar
    {
        double value = 0;
        QString text; // It is empty if there is no plan.
    };

    struct Pair
    {
        QString name;
        Bar batch;
        Bar mixed;
    };

    QString title;
    std::vector<Pair> pairs;
    QString caution = {}; // It stands under the title.
};

// One chart for each figure, of the scenarios that are given.
std::vector<BarChart> comparisonCharts(const std::vector<ComparedScenario> &scenarios);

} // namespace glassplan
