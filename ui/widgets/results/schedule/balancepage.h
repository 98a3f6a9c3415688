#pragma once

#include "totals.h"

#include <QWidget>

class QListWidget;

namespace glassplan {

class FigureTable;
class PeriodPlot;

// The demand, output and stock or backlog of the panel that is chosen.
class BalancePage : public QWidget
{
    Q_OBJECT

public:
    BalancePage();

    void setPlan(const Plan &plan);

private:
    void showPanel();

    QListWidget *m_panels;
    PeriodPlot *m_plot;
    FigureTable *m_table;
    Job m_job;
    Totals m_totals;
};

} // namespace glassplan
