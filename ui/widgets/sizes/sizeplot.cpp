#include "sizeplot.h"

#include "colours.h"
#include "plotstyle.h"
#include "tooltip.h"
#include "wording.h"

#include <QToolTip>

namespace glassplan {

SizePlot::SizePlot(Quantity quantity)
    : m_quantity(quantity)
    , m_plot(makePlot(this))
{
    setAccessibleName(quantity == Quantity::Panels ? tr("Panels per substrate") : tr("Glass per panel (m²)"));
    m_plot->xAxis->setLabel(tr("Diagonal (in)"));
    m_plot->yAxis->setLabel(accessibleName());
    m_plot->xAxis->ticker()->setTickCount(8);
    putLegendAbove(m_plot);
    m_plot->legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    m_plot->legend->setWrap(5);
    m_plot->legend->setMargins({8, 3, 2, 0});
    m_plot->legend->setRowSpacing(0);
    m_plot->legend->setVisible(true);
}

double SizePlot::valueOf(const SizeYield &size, const Substrate &substrate) const
{
    if (m_quantity == Quantity::Panels)
        return static_cast<double>(size.panels);
    return size.panels > 0 ? size.glassPerPanel(substrate) : qQNaN();
}

void SizePlot::setCurves(const std::vector<SizeCurve> &curves)
{
    m_curves = curves;
    m_plot->clearGraphs();
    m_plot->clearItems();
    m_plot->legend->simplify();
    for (std::size_t index = 0; const SizeCurve &curve : curves) {
        QCPGraph *graph = m_plot->addGraph();
        constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
        graph->setPen(QPen(seriesColour(index), 2, dashes.at(index % dashes.size())));
        graph->setLineStyle(QCPGraph::lsStepLeft);
        graph->setName(m_plot->fontMetrics().elidedText(nameText(curve.substrate.name), Qt::ElideRight, 100));
        graph->addToLegend();
        for (const SizeYield &point : curve.points)
            graph->addData(point.diagonal, valueOf(point, curve.substrate));
        ++index;
    }
    // An empty legend would shrink the whole plot to its own width.
    if (curves.empty()) {
        m_plot->addGraph()->setPen(Qt::NoPen);
        m_plot->graph()->setName(" ");
        m_plot->graph()->addToLegend();
    }
    m_plot->rescaleAxes();
    m_plot->yAxis->setRange(0, m_plot->yAxis->range().upper * (curves.empty() ? 1 : 1.15));
    for (std::size_t index = 0; const SizeCurve &curve : curves)
        addProducts(curve, seriesColour(index++));
    m_plot->replot();
}

// A product of another shape or border lies off the curve.
void SizePlot::addProducts(const SizeCurve &curve, const QColor &colour)
{
    for (const ProductYield &product : curve.products) {
        if (product.panels == 0)
            continue;
        auto *mark = new QCPItemText(m_plot);
        mark->position->setCoords(product.diagonal, valueOf(product, curve.substrate));
        mark->setText(panelKey(product.panel));
        mark->setFont(m_plot->font());
        mark->setPadding({3, 0, 3, 0});
        mark->setPen(QPen(colour));
        mark->setBrush(panelColour(product.panel));
    }
}

bool SizePlot::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const double diagonal = m_plot->xAxis->pixelToCoord(help->pos().x());
    QStringList lines;
    for (const SizeCurve &curve : m_curves) {
        const auto point = std::ranges::lower_bound(curve.points, diagonal, {}, &SizeYield::diagonal);
        if (point != curve.points.end())
            lines.append(
                tr("%1 in on %2: %3")
                    .arg(costText(point->diagonal, 1), nameText(curve.substrate.name), panelsText(point->panels)));
    }
    QToolTip::showText(help->globalPos(), toolTipOf(lines.join('\n')), this);
    return true;
}

} // namespace glassplan
