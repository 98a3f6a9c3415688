#pragma once

#include "copying.h"

// QCustomPlot's header uses Qt's short keywords, which this project turns off.
#define signals Q_SIGNALS
// NOLINTNEXTLINE(bugprone-macro-parentheses): the first argument is a declaration.
#define foreach(variable, container) for (variable : container)
#include <qcustomplot.h>
#undef foreach
#undef signals

namespace glassplan {

// A plot in the program's plain style that fills `parent`.
inline QCustomPlot *makePlot(QWidget *parent)
{
    auto *plot = new QCustomPlot(parent);
    auto *layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->addWidget(plot);
    plot->setFocusPolicy(Qt::NoFocus);
    addPictureActions(parent, [plot](double scale) { return plot->toPixmap(0, 0, scale).toImage(); });
    QFont small = parent->font();
    small.setPointSizeF(QFontInfo(small).pointSizeF() * 0.9);
    plot->setFont(small);
    plot->legend->setFont(small);
    plot->setMinimumSize(220, 120);
    plot->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    for (QCPAxis *axis : {plot->xAxis, plot->yAxis}) {
        axis->setLabelFont(small);
        axis->setTickLabelFont(small);
        axis->setLabelPadding(2);
        axis->setPadding(3);
        axis->setSubTicks(false);
        axis->setTickLength(0, 3);
        axis->setTickLabelPadding(2);
        axis->setBasePen(QPen(QColor(0x909090)));
        axis->setTickPen(QPen(QColor(0x909090)));
        axis->grid()->setPen(QPen(QColor(0xECECEC), 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    return plot;
}

// Gives the legend a row of its own, where it hides nothing. It lists only what is added to it by hand.
inline void putLegendAbove(QCustomPlot *plot)
{
    plot->setAutoAddPlottableToLegend(false);
    plot->plotLayout()->setRowSpacing(0);
    plot->plotLayout()->insertRow(0);
    plot->plotLayout()->addElement(0, 0, plot->legend);
    plot->plotLayout()->setRowStretchFactor(0, 0.001);
    plot->legend->setBorderPen(Qt::NoPen);
}

inline void setTicks(QCPAxis *axis, const QMap<double, QString> &ticks)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    ticker->setTicks(ticks);
    axis->setTicker(ticker);
}

} // namespace glassplan
