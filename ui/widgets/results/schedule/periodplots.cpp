#include "periodplots.h"

#include "colours.h"
#include "plotscales.h"
#include "plotstyle.h"
#include "scheduletables.h"
#include "wording.h"

namespace glassplan {

namespace {

constexpr double barWidth = 0.7;

QCPBars *addBars(QCustomPlot *plot, const QColor &fill, double width)
{
    auto *bars = new QCPBars(plot->xAxis, plot->yAxis);
    bars->setPen(QPen(QColor(0x505050), 0));
    bars->setBrush(fill);
    bars->setWidth(width);
    bars->setStackingGap(0);
    return bars;
}

void nameInLegend(QCPAbstractPlottable *plottable, const QString &name)
{
    plottable->setName(name);
    plottable->addToLegend();
}

} // namespace

PeriodPlot::PeriodPlot()
    : m_plot(makePlot(this))
{
    putLegendAbove(m_plot);
    m_plot->legend->setFillOrder(QCPLegend::foColumnsFirst);
    m_plot->legend->setIconSize(18, 12);
    m_plot->legend->setMargins({8, 3, 2, 0});
    m_plot->legend->setVisible(true);
    m_plot->xAxis->grid()->setVisible(false);
    m_plot->yAxis->grid()->setZeroLinePen(QPen(QColor(0x909090), 0));
    m_plot->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 36);
}

void PeriodPlot::start(const Job &job, const QString &quantity)
{
    m_plot->clearPlottables();
    m_plot->yAxis->setLabel(quantity);
    m_periods.clear();
    for (std::size_t period = 0; period < periodCount(job); ++period)
        m_periods.append(periodText(job, period));
    m_labels.clear();
    m_least = m_most = 0;
}

void PeriodPlot::showLine(const Plan &plan, const Totals &totals, std::size_t line)
{
    const Substrate &substrate = plan.job.substrates[line];
    start(plan.job, Words::tr("Substrates"));
    const QString name = fontMetrics().elidedText(nameText(substrate.name), Qt::ElideRight, fontMetrics().height() * 6);
    setAccessibleName(tr("Schedule of %1").arg(name));
    const std::array tints{QColor(0xBBD6EA), QColor(0xE4EEF6), QColor(0x8FBBDB)};
    QCPBars *below = addBars(m_plot, tints[0], barWidth);
    nameInLegend(below, tr("%1, by pattern").arg(name));
    std::vector<double> tops(periodCount(plan.job));
    for (std::size_t index = 0, shown = 0; index < plan.patterns.size(); ++index) {
        if (plan.patterns[index].substrate != line)
            continue;
        QCPBars *bars = addBars(m_plot, tints.at(shown++ % tints.size()), barWidth);
        for (std::size_t period = 0; period < tops.size(); ++period) {
            const auto count = static_cast<double>(plan.patterns[index].countIn(period));
            if (count == 0)
                continue;
            bars->addData(static_cast<double>(period), count);
            m_labels.push_back(
                {{static_cast<double>(period), tops[period] + count / 2}, count, QString::number(index + 1)});
            tops[period] += count;
        }
        bars->moveAbove(std::exchange(below, bars));
    }
    m_most = static_cast<double>(std::ranges::max(totals.substratesByPeriod[line]));
    if (const std::optional<ByPeriod> &available = substrate.available) {
        QCPGraph *capacity = m_plot->addGraph();
        capacity->setLineStyle(QCPGraph::lsStepLeft);
        capacity->setPen(QPen(seriesColour(1), 2));
        nameInLegend(capacity, Words::tr("Available"));
        for (std::size_t edge = 0; edge <= tops.size(); ++edge) {
            const auto count = static_cast<double>((*available)[std::min(edge, tops.size() - 1)]);
            capacity->addData(static_cast<double>(edge) - 0.5, count);
            m_most = std::max(m_most, count);
        }
    }
    redraw();
}

void PeriodPlot::showPanel(const Job &job, const Totals &totals, std::size_t panel)
{
    start(job, Words::tr("Panels"));
    setAccessibleName(tr("Balance of %1").arg(nameText(job.panels[panel].name)));
    QCPBars *demand = addBars(m_plot, Qt::white, barWidth / 2);
    QCPBars *output = addBars(m_plot, panelColour(panel), barWidth / 2);
    QCPGraph *onHand = m_plot->addGraph();
    onHand->setPen(QPen(seriesColour(1), 2));
    onHand->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 7));
    nameInLegend(demand, Words::tr("Demand"));
    nameInLegend(output, Words::tr("Good panels made"));
    nameInLegend(onHand, job.panels[panel].lateCost ? tr("In stock, or owed below 0") : tr("In stock"));
    for (double at = 0; const PeriodBalance &now : totals.panels[panel].periods) {
        demand->addData(at - barWidth / 4, static_cast<double>(now.demand));
        output->addData(at + barWidth / 4, now.output);
        onHand->addData(at++, now.onHand);
        m_least = std::min(m_least, now.onHand);
        m_most = std::max({m_most, static_cast<double>(now.demand), now.output, now.onHand});
    }
    redraw();
}

void PeriodPlot::resizeEvent(QResizeEvent *)
{
    redraw();
}

void PeriodPlot::redraw()
{
    if (m_periods.isEmpty())
        return;
    const QFontMetrics metrics = m_plot->fontMetrics();
    m_plot->clearItems();
    m_plot->xAxis->setRange(-0.5, static_cast<double>(m_periods.size()) - 0.5);
    const CostScale scale(m_least, std::max(1.0, m_most), 1);
    m_plot->yAxis->setRange(m_least < 0 ? scale.range().first : 0, scale.range().second);
    setTicks(m_plot->yAxis, scale.ticks(std::min(8, height() / (3 * metrics.height()))));
    // Where the names do not all fit, only every so many is written.
    const int pitch = std::max(1, (width() - 6 * metrics.height()) / static_cast<int>(m_periods.size()));
    QStringList names;
    int widest = 0;
    for (const QString &period : std::as_const(m_periods)) {
        names.append(metrics.elidedText(period, Qt::ElideMiddle, std::max(pitch - 8, width() / 4)));
        widest = std::max(widest, metrics.horizontalAdvance(names.last()) + 10);
    }
    QMap<double, QString> ticks;
    for (int period = 0; period < names.size(); period += (widest + pitch - 1) / pitch)
        ticks.insert(period, names[period]);
    setTicks(m_plot->xAxis, ticks);
    // The labels are placed by pixels, which are known only once the axes are laid out.
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
    const double pixelsOfOne = m_plot->axisRect()->height() / m_plot->yAxis->range().size();
    for (const Label &label : m_labels) {
        if (label.height * pixelsOfOne < metrics.ascent()
            || metrics.horizontalAdvance(label.text) + 4 > pitch * barWidth)
            continue;
        auto *item = new QCPItemText(m_plot);
        item->position->setCoords(label.centre);
        item->setFont(m_plot->font());
        item->setText(label.text);
    }
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

} // namespace glassplan
