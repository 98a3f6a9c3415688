#pragma once

#include "comparison.h"

#include <QTimer>
#include <QWidget>

class QCustomPlot;

namespace glassplan {

class CostScale;

// The best plan's cost against time, with the search's own curve, the bound and batch.
class ConvergencePlot : public QWidget
{
    Q_OBJECT

public:
    ConvergencePlot();

    // Call it as often as there is news: it redraws only so often.
    void setRun(const Job &job, const std::vector<Progress> &history, std::optional<double> batchCost);
    // Overlays the scenarios that have a history.
    void setRuns(const std::vector<ComparedScenario> &scenarios);
    void clear();

protected:
    void resizeEvent(QResizeEvent *event) override;
    void showEvent(QShowEvent *event) override;

private:
    struct Run
    {
        QString name;
        std::vector<Progress> history;
        std::optional<double> batchCost;
    };

    void schedule();
    void redraw();
    CostScale costScale() const;
    void setUpAxes(const CostScale &scale);
    void addRun(std::size_t index, const CostScale &scale);
    void arrangeLegend();

    QCustomPlot *m_plot;
    QTimer m_redrawSoon;
    std::vector<Run> m_runs;
    bool m_countsSubstrates = true;
    bool m_oneJob = true; // all runs share their bound and their batch plan
    double m_costStep = 1;
    std::optional<double> m_mostRevenue; // With prices, each run's costs are shifted to this revenue.
};

} // namespace glassplan
