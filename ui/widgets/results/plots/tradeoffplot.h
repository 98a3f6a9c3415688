#pragma once

#include "plan.h"

#include <QWidget>

class QCustomPlot;

namespace glassplan {

// The least cost for each number of patterns. A click on a point, or the arrow keys and Enter,
// choose its plan.
class TradeoffPlot : public QWidget
{
    Q_OBJECT

public:
    TradeoffPlot();

    // The plans must be in ascending order of their number of patterns.
    void setPlans(const std::vector<Plan> &curve);
    // Rings the plan that is in use. It may be null, and need not lie on the curve.
    void setCurrent(const Plan *plan);

    void setBatchCost(std::optional<double> cost);

    // Where a plan of the curve is drawn.
    QPoint positionOf(int index) const;

Q_SIGNALS:
    void planChosen(int index);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    int indexAt(QPoint position) const;
    void point(int index);
    void redraw();
    void setUpAxes();
    void addFigures();
    QString figureOf(double cost) const;

    QCustomPlot *m_plot;
    QList<QPointF> m_points; // x is the number of patterns, and y the cost.
    QList<QPointF> m_unproven; // These are the points whose plans are not proven optimal.
    QStringList m_details;
    std::optional<QPointF> m_current;
    std::optional<QPointF> m_knee;
    std::optional<double> m_batchCost;
    int m_pointed = -1;
    bool m_countsSubstrates = true;
    double m_costStep = 1;
    std::optional<double> m_mostRevenue; // With prices, the plot shows margins.
};

} // namespace glassplan
