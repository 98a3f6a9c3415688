#pragma once

#include "scenario.h"

#include <QWidget>

class QLabel;

namespace glassplan {

class FigureTable;
class TradeoffPlot;
struct RunState;

// A scenario's trade-off curve as a plot and as a table. Either one chooses a plan.
class TradeoffPage : public QWidget
{
    Q_OBJECT

public:
    explicit TradeoffPage(QAction *trace);

    void showScenario(const Scenario &scenario, const RunState &state);

Q_SIGNALS:
    void planChosen(const glassplan::Plan &plan);

private:
    void choose(int index);
    QString hintFor(const Scenario &scenario, const RunState &state) const;

    TradeoffPlot *m_plot;
    FigureTable *m_table;
    QLabel *m_hint;
    std::shared_ptr<const std::vector<Plan>> m_curve;
};

} // namespace glassplan
