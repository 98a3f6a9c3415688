#pragma once

#include "plan.h"
#include "progress.h"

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
};

// A number by which plans are compared.
struct Figure
{
    QString label;
    QString text;
    double value = 0;
    bool moreIsBetter = false;
    bool hasBest = true;
    bool isCost = false; // The cautions about costs follow its row.
};

// The figures that only some jobs have.
struct FigureChoice
{
    bool margin = false;
    bool costParts = false;

    void include(const Job &job);
};

// Substrates, cost, glass area, utilisation, patterns and surplus, always in this order. The margin leads them, and the
// parts of the cost come after it.
std::vector<Figure> figuresOf(const Plan &plan, FigureChoice choice);

// One line of the comparison, on screen and on paper. All text is plain.
struct ComparisonRow
{
    struct Cell
    {
        QString text; // In a row of figures, this is the mixed plan's.
        std::optional<QString> batch = {};
        bool marked = false; // It is the best figure, or an input that is not as in the first scenario.
    };

    enum class Kind { Heading, Result, Input };

    Kind kind = Kind::Result;
    QString label;
    std::vector<Cell> cells; // Each scenario has one, except in a heading.
};

// The results, and then each input that is not the same in all scenarios.
std::vector<ComparisonRow> comparisonRows(const std::vector<ComparedScenario> &scenarios);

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
};

// One chart for each figure.
std::vector<BarChart> comparisonCharts(const std::vector<ComparedScenario> &scenarios);

} // namespace glassplan
