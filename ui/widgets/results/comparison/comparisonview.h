#pragma once

#include "comparison.h"

#include <QWidget>

#include <array>
#include <memory>

class QComboBox;
class QLabel;

namespace glassplan {

class ComparisonTable;
class Notice;
class ConvergencePlot;
class PatternBrowser;

// The verdict on the ticked scenarios. Below it are their table, and under that charts, two plans' patterns, and their
// runs overlaid.
class ComparisonView : public QWidget
{
    Q_OBJECT

public:
    ComparisonView();

    // While the view is hidden, this only keeps them.
    void setScenarios(std::vector<ComparedScenario> scenarios);

Q_SIGNALS:
    void ticked(int id, bool isTicked);
    void allTicked();
    void baselineChosen(int id);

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
    QLayout *makeVerdictLine();
    void refresh();
    void offerPlans();
    void showPlan(const Side &side);

    std::vector<ComparedScenario> m_all;
    std::shared_ptr<const std::vector<ComparedScenario>> m_scenarios; // These are the ticked ones.
    bool m_stale = false;
    QLabel *m_verdict;
    QComboBox *m_baseline;
    Notice *m_cautions;
    ComparisonTable *m_table;
    Charts *m_charts;
    std::array<Side, 2> m_sides;
    ConvergencePlot *m_convergence;
};

} // namespace glassplan
