#include "tradeoffplot.h"

#include "answerwording.h"
#include "colours.h"
#include "plotscales.h"
#include "plotstyle.h"
#include "saving.h"
#include "tradeoff.h"

namespace glassplan {

namespace {

QPointF positionOfPlan(const Plan &plan)
{
    return {static_cast<double>(plan.patterns.size()), totalsOf(plan).cost};
}

QCPGraph *addPoints(QCustomPlot *plot, const QList<QPointF> &points, const QCPScatterStyle &style)
{
    QCPGraph *graph = plot->addGraph();
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle(style);
    for (const QPointF &point : points)
        graph->addData(point.x(), point.y());
    return graph;
}

// The legend has room only for a small marker, so a graph without points stands in there.
void addNamedPoints(QCustomPlot *plot, const QList<QPointF> &points, QCPScatterStyle style, const QString &name)
{
    addPoints(plot, points, style);
    style.setSize(std::min(style.size(), plot->legend->iconSize().height() - 3.0));
    QCPGraph *sample = addPoints(plot, {}, style);
    sample->setName(name);
    sample->addToLegend();
}

} // namespace

TradeoffPlot::TradeoffPlot()
    : m_plot(makePlot(this))
{
    setAccessibleName(tr("Cost against number of patterns"));
    setFocusPolicy(Qt::StrongFocus);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setAutoAddPlottableToLegend(false);
    m_plot->legend->setBorderPen(Qt::NoPen);
    m_plot->legend->setIconSize(22, fontMetrics().height());
    // Inside the axes it would cover the batch line or the curve.
    m_plot->plotLayout()->addElement(1, 0, m_plot->legend);
    m_plot->plotLayout()->setRowStretchFactor(1, 0.001);
    m_plot->legend->setFillOrder(QCPLegend::foColumnsFirst);
    m_plot->legend->setMargins({8, 0, 8, 0});
    m_plot->xAxis->setLabel(tr("Patterns"));
    connect(m_plot, &QCustomPlot::mouseMove, this, [this](QMouseEvent *event) { point(indexAt(event->pos())); });
    connect(m_plot, &QCustomPlot::mouseRelease, this, [this](QMouseEvent *event) {
        if (const int index = indexAt(event->pos()); index >= 0 && event->button() == Qt::LeftButton)
            Q_EMIT planChosen(index);
    });
    redraw();
}

void TradeoffPlot::setPlans(const std::vector<Plan> &curve)
{
    m_points.clear();
    m_unproven.clear();
    m_details.clear();
    m_pointed = -1;
    const std::optional<std::size_t> knee = kneeOf(curve);
    m_knee = knee ? std::optional(positionOfPlan(curve[*knee])) : std::nullopt;
    for (const Plan &plan : curve) {
        m_points.append(positionOfPlan(plan));
        m_countsSubstrates = costIsSubstrateCount(plan.job);
        m_costStep = costStep(plan.job).toDouble();
        m_mostRevenue = hasPrices(plan.job) ? std::optional(mostRevenueOf(plan.job)) : std::nullopt;
        if (!totalsOf(plan).provenOptimal)
            m_unproven.append(m_points.back());
        QStringList lines{headlineText(plan), verdictText(plan),
                          tr("Glass utilisation %1").arg(percentText(totalsOf(plan).utilisation))};
        const Saving saving = savingOf(m_points.back().y(), positionOfPlan(curve.back()).y(), plan.job);
        if (const double above = -saving.share.value_or(0); above > 0)
            lines.append((m_mostRevenue ? tr("%1% below the best margin") : tr("%1% above the cheapest plan"))
                             .arg(costText(above * 100, above < 1e-4 ? 4 : 2)));
        lines.append(tr("Click to use this plan."));
        m_details.append(lines.join(u'\n'));
    }
    redraw();
}

void TradeoffPlot::setCurrent(const Plan *plan)
{
    m_current = plan ? std::optional(positionOfPlan(*plan)) : std::nullopt;
    redraw();
}

void TradeoffPlot::setBatchCost(std::optional<double> cost)
{
    if (std::exchange(m_batchCost, cost) != cost)
        redraw();
}

QPoint TradeoffPlot::positionOf(int index) const
{
    const QPointF &point = m_points.at(index);
    return QPointF(m_plot->xAxis->coordToPixel(point.x()), m_plot->yAxis->coordToPixel(point.y())).toPoint();
}

int TradeoffPlot::indexAt(QPoint position) const
{
    int nearest = -1;
    double distance = 24;
    for (int index = 0; index < m_points.size(); ++index) {
        if (const double away = QLineF(position, positionOf(index)).length(); away < distance) {
            distance = away;
            nearest = index;
        }
    }
    return nearest;
}

void TradeoffPlot::point(int index)
{
    if (std::exchange(m_pointed, index) == index)
        return;
    m_plot->setCursor(index < 0 ? Qt::ArrowCursor : Qt::PointingHandCursor);
    setAccessibleDescription(m_details.value(index));
    QToolTip::showText(index < 0 ? QPoint() : mapToGlobal(positionOf(index)), m_details.value(index), this);
    redraw();
}

void TradeoffPlot::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if ((key == Qt::Key_Left || key == Qt::Key_Right) && !m_points.isEmpty())
        point(std::clamp(m_pointed + (key == Qt::Key_Left ? -1 : 1), 0, static_cast<int>(m_points.size()) - 1));
    else if ((key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space) && m_pointed >= 0)
        Q_EMIT planChosen(m_pointed);
    else
        QWidget::keyPressEvent(event);
}

void TradeoffPlot::resizeEvent(QResizeEvent *)
{
    redraw();
}

void TradeoffPlot::setUpAxes()
{
    m_plot->yAxis->setLabel(m_countsSubstrates ? tr("Substrates") : (m_mostRevenue ? tr("Margin") : tr("Cost")));
    m_plot->yAxis->setRangeReversed(m_mostRevenue.has_value());
    QMap<double, QString> counts;
    QMap<double, QString> costs;
    if (!m_points.isEmpty()) {
        const QRectF bounds = QPolygonF(m_current ? m_points + QList{*m_current} : m_points).boundingRect();
        CostScale scale(std::min(bounds.top(), m_batchCost.value_or(bounds.top())),
                        std::max(bounds.bottom(), m_batchCost.value_or(0)), m_costStep);
        scale.showMargins(m_mostRevenue);
        const auto [low, high] = scale.range();
        m_plot->yAxis->setRange(low, high + (high - low) * 0.04);
        costs = scale.ticks(std::min(10, height() / 45));
        const double room = std::max(0.4, bounds.width() * 0.04);
        m_plot->xAxis->setRange(bounds.left() - room, bounds.right() + std::max(room, bounds.width() * 0.16));
        counts = CostScale(bounds.left(), bounds.right(), 1).ticks(width() / 32);
    }
    setTicks(m_plot->xAxis, counts);
    setTicks(m_plot->yAxis, costs);
}

QString TradeoffPlot::figureOf(double cost) const
{
    return amountText(m_mostRevenue ? *m_mostRevenue - cost : cost);
}

// Each point's cost stands above it to the right, unless it would run into the one before, over the next point,
// or off the plot.
void TradeoffPlot::addFigures()
{
    QRect taken;
    for (int index = 0; index < m_points.size(); ++index) {
        const QString text = figureOf(m_points[index].y());
        QRect box({}, m_plot->fontMetrics().size(0, text) + QSize(8, 0));
        // A curve of margins rises, so there it stands below.
        m_mostRevenue ? box.moveTopLeft(positionOf(index)) : box.moveBottomLeft(positionOf(index));
        const bool coversNext = index + 1 < m_points.size() && box.adjusted(0, 0, 0, 8).contains(positionOf(index + 1));
        if (box.intersects(taken) || coversNext || box.right() >= m_plot->width())
            continue;
        taken = box;
        auto *figure = new QCPItemText(m_plot);
        figure->position->setCoords(m_points[index]);
        figure->setPositionAlignment(Qt::AlignLeft | (m_mostRevenue ? Qt::AlignTop : Qt::AlignBottom));
        figure->setPadding({8, 6, 0, 6});
        figure->setClipToAxisRect(false);
        figure->setFont(m_plot->font());
        figure->setText(text);
    }
}

void TradeoffPlot::redraw()
{
    m_plot->clearGraphs();
    m_plot->clearItems();
    m_plot->legend->setWrap(width() < fontMetrics().horizontalAdvance('0') * 70 ? 2 : 0);
    setUpAxes();
    if (m_batchCost && !m_points.isEmpty()) {
        const QCPRange across = m_plot->xAxis->range();
        QCPGraph *batch = addPoints(m_plot, {{across.lower, *m_batchCost}, {across.upper, *m_batchCost}}, {});
        batch->setLineStyle(QCPGraph::lsLine);
        batch->setPen(QPen(QColor(0x606060), 1.5, Qt::DashLine));
        batch->setName(tr("Batch: %1").arg(figureOf(*m_batchCost)));
        batch->addToLegend();
    }
    const QColor colour = seriesColour(0);
    QCPGraph *curve = addPoints(m_plot, m_points, QCPScatterStyle(QCPScatterStyle::ssDisc, colour, 9));
    curve->setLineStyle(QCPGraph::lsLine);
    curve->setPen(QPen(colour, 1.5));
    if (!m_unproven.isEmpty())
        addNamedPoints(m_plot, m_unproven, {QCPScatterStyle::ssCircle, QPen(colour, 1.5), QBrush(Qt::white), 9},
                       tr("Not proven"));
    if (m_knee)
        addNamedPoints(m_plot, {*m_knee}, {QCPScatterStyle::ssDiamond, QPen(seriesColour(2), 2), Qt::NoBrush, 21},
                       tr("Knee"));
    if (m_pointed >= 0)
        addPoints(m_plot, {m_points[m_pointed]}, QCPScatterStyle(QCPScatterStyle::ssDisc, colour, 14));
    if (m_current && !m_points.isEmpty())
        addNamedPoints(m_plot, {*m_current}, {QCPScatterStyle::ssCircle, QPen(seriesColour(1), 2), Qt::NoBrush, 17},
                       tr("The plan in use"));
    m_plot->legend->setVisible(m_plot->legend->itemCount() > 0);
    // The figures are placed by pixels, which are known only once the axes are laid out.
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
    addFigures();
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

} // namespace glassplan
