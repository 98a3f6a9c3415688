#pragma once

#include "plan.h"

#include <QSplitter>

class QBoxLayout;

namespace glassplan {

class FigureTable;
class PeriodPlot;

// Patterns against periods: a plot for each line, and the table.
class SchedulePage : public QSplitter
{
    Q_OBJECT

public:
    SchedulePage();

    void setPlan(const Plan &plan);

private:
    QBoxLayout *m_plotLayout;
    std::vector<PeriodPlot *> m_plots;
    FigureTable *m_table;
};

} // namespace glassplan
