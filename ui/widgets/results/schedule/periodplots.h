#pragma once

#include "totals.h"

#include <QWidget>

class QCustomPlot;

namespace glassplan {

// A plot with the periods along its foot and a legend above.
class PeriodPlot : public QWidget
{
    Q_OBJECT

public:
    PeriodPlot();

    // One line's patterns as stacked bars, under its capacity.
    void showLine(const Plan &plan, const Totals &totals, std::size_t line);
    // One panel's demand and output as bars, and its stock or backlog as a curve.
    void showPanel(const Job &job, const Totals &totals, std::size_t panel);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    // It is written on its bar if there is room.
    struct Label
    {
        QPointF centre;
        double height = 0;
        QString text;
    };

    void start(const Job &job, const QString &quantity);
    void redraw();

    QCustomPlot *m_plot;
    QStringList m_periods;
    std::vector<Label> m_labels;
    double m_least = 0;
    double m_most = 0;
};

} // namespace glassplan
