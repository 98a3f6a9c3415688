#include "floorsheet.h"

#include "colours.h"
#include "pageflow.h"
#include "patternpainter.h"
#include "scheduletables.h"
#include "scribetext.h"
#include "totals.h"
#include "wording.h"

#include <QPainter>

#include <cmath>
#include <memory>
#include <span>

namespace glassplan {

namespace {

constexpr double pointsPerMillimetre = 72 / 25.4;

// The nearest scale of two digits that is no larger, and how it is written.
std::pair<double, QString> roundScale(double pointsForMillimetre)
{
    const double ratio = pointsForMillimetre / pointsPerMillimetre;
    const double larger = std::max(ratio, 1 / ratio);
    const double digit = std::pow(10, std::floor(std::log10(larger)) - 1);
    const double round = (ratio < 1 ? std::ceil(larger / digit) : std::floor(larger / digit)) * digit;
    const QString text = QString::fromStdString(formatNumber(round, 1));
    return {(ratio < 1 ? 1 / round : round) * pointsPerMillimetre, ratio < 1 ? "1:" + text : text + ":1"};
}

TextTable partsTable(const Pattern &pattern, std::int64_t substrates, const Job &job)
{
    TextTable table{{{Words::tr("Key"), Qt::AlignHCenter},
                     {Words::tr("Panel")},
                     {Words::tr("Size (%1)").arg(unitText(job.unit)), Qt::AlignRight},
                     //: Panels on one substrate
                     {Words::tr("Each"), Qt::AlignRight},
                     //: How many of them are turned by 90°
                     {Words::tr("Turned"), Qt::AlignRight},
                     {Words::tr("In all"), Qt::AlignRight}}};
    std::map<std::size_t, std::int64_t> turned;
    for (const Placement &placement : pattern.placements)
        turned[placement.panel] += placement.rotated ? 1 : 0;
    for (const auto &[index, count] : panelCounts(pattern)) {
        const Panel &panel = job.panels[index];
        table.add({panelKey(index), nameText(panel.name), sizeText(panel.width, panel.height, job.unit),
                   countText(count), countText(turned[index]), countText(count * substrates)},
                  panelColour(index));
    }
    table.isRuled = true;
    return table;
}

// One way to share the page between the drawing and the tables.
struct Arrangement
{
    double drawingShare = 0;
    int textSize = 0;
    double leastColumnWidth = 0;
};

class FloorSheet
{
public:
    FloorSheet(const Plan &plan, std::size_t index, std::optional<std::size_t> period, QString stamp)
        : m_plan(plan)
        , m_stamp(std::move(stamp))
        , m_pattern(plan.patterns[index])
        , m_period(period)
        , m_count(period ? m_pattern.countIn(*period) : m_pattern.count)
        , m_title(Words::tr("Pattern %1 of %2").arg(index + 1).arg(plan.patterns.size()))
        , m_drawing(std::make_shared<PatternPainter>(plan.job, m_pattern, remnantOf(plan, index)))
        , m_parts(partsTable(m_pattern, m_count, plan.job))
    {
        const auto &steps = m_drawing->steps();
        m_cuts = steps ? cutsTable(*steps, plan.job.unit) : coordinatesTable(m_pattern, plan.job);
    }

    std::size_t rows() const { return m_parts.rows.size() + m_cuts.rows.size(); }

    PageFlow arrange(QSizeF size, const Arrangement &arrangement) const
    {
        PageFlow flow(size);
        flow.setContinuation(Words::tr("%1, continued").arg(m_title));
        addHeader(flow);
        QRectF area = flow.rest();
        if (size.width() > size.height()) {
            area.setWidth(area.width() * arrangement.drawingShare);
            area.setHeight(std::min(area.height(), m_drawing->heightFor(area.width(), {})));
            flow.moveTo(area.right() + 12, area.top() - arrangement.textSize);
        } else {
            area
                = flow.take(std::min(area.height() * arrangement.drawingShare, m_drawing->heightFor(area.width(), {})));
        }
        addDrawing(flow, area);

        const int text = arrangement.textSize;
        const auto addTable = [&](const TextTable &table, double columnWidth) {
            const int columns = static_cast<int>(flow.rest().width() / columnWidth);
            flow.table(table, text, table.rows.size() > 3 ? std::max(1, columns) : 1);
        };
        flow.heading(Words::tr("Panels"), text + 2);
        addTable(m_parts, std::max(255.0, arrangement.leastColumnWidth));
        flow.heading(cutsHeading(), text + 2);
        flow.text(cutsNote(), text - (text > 7 ? 1 : 0));
        flow.skip(2);
        addTable(m_cuts, arrangement.leastColumnWidth);
        return flow;
    }

    std::vector<Page> countPages(QSizeF size) const
    {
        if (m_period || m_plan.job.periods.empty() || !countsLine().isEmpty())
            return {};
        TextTable table{{{Words::tr("Period")}, {Words::tr("Substrates"), Qt::AlignRight}}};
        for (std::size_t period = 0; period < m_plan.job.periods.size(); ++period)
            table.add({periodText(m_plan.job, period), countText(m_pattern.countIn(period))});
        PageFlow flow(size);
        flow.setContinuation(Words::tr("%1, continued").arg(m_title));
        flow.heading(Words::tr("%1, continued").arg(m_title));
        flow.table(table, 9, 2);
        return flow.takePages();
    }

private:
    void addHeader(PageFlow &flow) const
    {
        const Job &job = m_plan.job;
        const QRectF top = flow.take(15);
        const QRectF line = flow.take(22);
        const QString count = Words::tr("Cut %1").arg(substratesText(m_count));
        flow.add([top, line, count, title = m_title, name = jobTitle(job), stamp = m_stamp](QPainter &painter) {
            const Lettering large(11);
            const Lettering small(9);
            const Lettering lettering(15, true);
            painter.setPen(Qt::black);
            large.draw(painter, top, large.elided(name, top.width() - small.width(stamp) - 12));
            small.draw(painter, top, stamp, Qt::AlignRight);
            lettering.draw(painter, line, title);
            lettering.draw(painter, line, count, Qt::AlignRight);
        });
        addPeriods(flow);
        const Substrate &substrate = m_drawing->substrate();
        QStringList facts{
            substrateText(substrate, job.unit), Words::tr("edge %1").arg(edgeText(substrate.edge, job.unit)),
            Words::tr("gap %1").arg(lengthText(job.rules.gap, job.unit)), panelsText(std::ssize(m_pattern.placements)),
            Words::tr("utilisation %1").arg(percentText(utilisationOf(m_pattern, job)))};
        if (job.rules.lotSize > 1) {
            //: The number of lots, and the substrates in each
            facts.append(
                Words::tr("lots: %1 × %2").arg(countText(m_count / job.rules.lotSize), countText(job.rules.lotSize)));
        }
        if (const std::string &family = job.panels[m_pattern.placements[0].panel].family; !family.empty())
            facts.append(Words::tr("family %1").arg(nameText(family)));
        if (m_pattern.existing)
            facts.append(m_pattern.locked ? Words::tr("locked pattern") : Words::tr("existing pattern"));
        facts.append(m_drawing->remnantText());
        facts.removeAll(QString());
        flow.text(factsText(facts), 9, false, 4);
        flow.skip(6);
    }

    // It is empty if they would crowd the drawing, and get a page of their own.
    QString countsLine() const
    {
        constexpr qsizetype mostLetters = 360;
        QStringList counts;
        for (std::size_t period = 0; period < m_plan.job.periods.size(); ++period)
            counts.append(
                Words::tr("%1: %2").arg(periodText(m_plan.job, period), countText(m_pattern.countIn(period))));
        const QString line = factsText(counts);
        return line.size() > mostLetters ? QString() : line;
    }

    void addPeriods(PageFlow &flow) const
    {
        if (m_period)
            flow.text(Words::tr("For %1 only").arg(periodText(m_plan.job, *m_period)), 12, true);
        else if (const QString line = countsLine(); !m_plan.job.periods.empty())
            flow.text(line.isEmpty() ? Words::tr("The count for each period follows this sheet.") : line, 10, true);
    }

    void addDrawing(PageFlow &flow, const QRectF &area) const
    {
        PatternStyle style;
        const auto [scale, ratio] = roundScale(m_drawing->fitted(area, style).scale);
        style.scaleNote = Words::tr("Scale %1").arg(ratio);
        const Viewport view = m_drawing->fitted(area, style, scale);
        flow.add([=, drawing = m_drawing](QPainter &painter) { drawing->paint(painter, view, area, style); });
    }

    QString cutsHeading() const
    {
        const auto &steps = m_drawing->steps();
        return steps
            ? Words::tr("%1: %2").arg(Words::tr("Scribe sequence"), scribeTexts(scribeTotalsOf(*steps)).join(" · "))
            : Words::tr("Coordinates");
    }

    QString cutsNote() const
    {
        const auto &steps = m_drawing->steps();
        QStringList notes{Words::tr("Lengths are in %1, measured from the origin. Hatched glass is waste.")
                              .arg(unitText(m_plan.job.unit))};
        if (!steps)
            notes.prepend(notGuillotineText());
        else if (steps->empty())
            notes = {Words::tr("No cuts are needed.")};
        else if (std::any_of(steps->begin(), steps->end(), [](const ScribeStep &step) { return step.gap > Length(); }))
            notes.append(Words::tr("\"a & b\" is a cut on each side of a gap."));
        return notes.join(u' ');
    }

    const Plan &m_plan;
    QString m_stamp;
    const Pattern &m_pattern;
    std::optional<std::size_t> m_period;
    std::int64_t m_count;
    QString m_title;
    std::shared_ptr<const PatternPainter> m_drawing;
    TextTable m_parts;
    TextTable m_cuts;
};

void paintSignOff(QPainter &painter, const QRectF &area)
{
    const QStringList titles{Words::tr("Released by"), Words::tr("Cut by"), Words::tr("Checked by"), Words::tr("Date")};
    const Lettering lettering(7);
    QRectF box(area.topLeft(), QSizeF(area.width() / static_cast<double>(titles.size()), area.height()));
    painter.setPen(QPen(Qt::black, 0.5));
    painter.setBrush(Qt::NoBrush);
    for (const QString &title : titles) {
        painter.drawRect(box);
        lettering.draw(painter, box.adjusted(3, 1, 0, 0), QStringList{title});
        box.translate(box.width(), 0);
    }
}

std::vector<Page> arranged(const FloorSheet &sheet, QSizeF size)
{
    // They run from the most comfortable to the tightest that is still legible.
    constexpr std::array<Arrangement, 6> upright{
        {{0.60, 9, 480}, {0.58, 8, 480}, {0.54, 8, 255}, {0.48, 7, 255}, {0.48, 7, 170}, {0.40, 6, 170}}};
    constexpr std::array<Arrangement, 7> landscape{{{0.60, 9, 480},
                                                    {0.60, 8, 480},
                                                    {0.60, 7, 480},
                                                    {0.60, 6, 480},
                                                    {0.44, 7, 205},
                                                    {0.48, 6, 190},
                                                    {0.38, 6, 155}}};
    const bool sideBySide = size.width() > size.height();
    using Arrangements = std::span<const Arrangement>;
    for (const Arrangement &arrangement : sideBySide ? Arrangements(landscape) : Arrangements(upright)) {
        const double columns = std::max(1.0, std::floor(size.width() / arrangement.leastColumnWidth));
        if (static_cast<double>(sheet.rows()) * arrangement.textSize * 1.4 > size.height() * columns)
            continue;
        PageFlow flow = sheet.arrange(size, arrangement);
        if (flow.pageCount() > 1)
            continue;
        if (sideBySide)
            return flow.takePages();
        // The drawing takes what the tables leave.
        Arrangement roomier = arrangement;
        roomier.drawingShare += (flow.rest().height() - arrangement.textSize) / size.height();
        PageFlow filled = sheet.arrange(size, roomier);
        return (filled.pageCount() == 1 && roomier.drawingShare > arrangement.drawingShare ? filled : flow).takePages();
    }
    return sheet.arrange(size, {0.62, 7, 255}).takePages();
}

} // namespace

std::vector<Page> floorSheet(const Plan &plan, std::size_t pattern, QSizeF size, std::optional<std::size_t> period,
                             const QString &stamp)
{
    constexpr double signOffHeight = 24, spaceAbove = 4;
    const FloorSheet sheet(plan, pattern, period, stamp);
    std::vector<Page> pages = arranged(sheet, size - QSizeF(0, signOffHeight + spaceAbove));
    const QRectF signOff(0, size.height() - signOffHeight + spaceAbove, size.width(), signOffHeight);
    pages.front().emplace_back([signOff](QPainter &painter) { paintSignOff(painter, signOff); });
    std::ranges::move(sheet.countPages(size), std::back_inserter(pages));
    return pages;
}

} // namespace glassplan
