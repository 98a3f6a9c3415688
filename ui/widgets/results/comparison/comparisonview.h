#pragma once

#include "comparison.h"

#include <QTabWidget>

#include <array>
#include <memory>

class QComboBox;
class QLabel;

namespace glassplan {

class ComparisonTable;
class ConvergencePlot;
class PatternBrowser;

// Scenarios side by side: a table, charts, two plans' patterns, and their runs overlaid.
class ComparisonView : public QTabWidget
{
    Q_OBJECT

public:
    ComparisonView();

    // While the view is hidden, this only keeps them.
    void setScenarios(std::vector<ComparedScenario> scenarios);

protected:
    void showEvent(QShowEvent *event) override;

private:
    class Charts;

    struct Side
    {
        QComboBox *choice = nullptr;
        QLabel *headline = nullptr;
        PatternBrowser *browser = nullptr;
        bool chosenByPlanner = false;
    };

    QWidget *makeSides();
    void refresh();
    void offerPlans();
    void showPlan(const Side &side);

    std::shared_ptr<const std::vector<ComparedScenario>> m_scenarios;
    bool m_stale = false;
    ComparisonTable *m_table;
    Charts *m_charts;
    std::array<Side, 2> m_sides;
    ConvergencePlot *m_convergence;
};

} // namespace glassplan
