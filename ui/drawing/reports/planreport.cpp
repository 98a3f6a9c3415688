#include "answerwording.h"
#include "colours.h"
#include "figures.h"
#include "floorsheet.h"
#include "jobfile.h"
#include "messagetext.h"
#include "pageflow.h"
#include "patternpainter.h"
#include "planidentifier.h"
#include "schedulepages.h"
#include "scheduletables.h"
#include "totals.h"
#include "typedvalues.h"

#include <QPainter>

#include <memory>

namespace glassplan {

namespace {

// The floor sheets of a larger plan are laid out a second time when they are painted, rather than kept.
constexpr int mostPlacementsOnPages = 1 << 20;

void addAnswer(PageFlow &flow, const PlanResult &result)
{
    const Plan &plan = result.plan;
    flow.text(jobTitle(plan.job), 12, false, 3);
    flow.skip(4);
    flow.text(headlineText(plan), 19, true);
    QStringList findings{verdictText(plan)};
    if (result.batch)
        findings.append(savingText(plan, *result.batch));
    flow.text(findings.join("  ·  "), 11);
    if (hasPrices(plan.job))
        flow.text(quantitiesText(plan), 9);
    if (const QString alone = periodsAloneText(plan, totalsOf(plan)); !alone.isEmpty())
        flow.text(alone, 9);
    if (plan.freeOptimum)
        flow.text(locksText(plan), 9);
    if (!plan.lean.empty())
        flow.text(leanText(plan), 9);
    flow.skip(2);
    flow.text(hasPrices(plan.job)
                  ? Words::tr("Method %1. %2").arg(methodTitle(plan.method), boundText(plan))
                  : Words::tr("Method %1, lower bound %2").arg(methodTitle(plan.method), boundFigureText(plan)),
              8);
    for (const Message &note : plan.notes)
        flow.text(messageText(note).simplified(), 8);
}

TextTable transposed(const TextTable &table)
{
    TextTable turned{{{}}, {}};
    for (std::size_t column = 1; column < table.columns.size(); ++column)
        turned.add({table.columns[column].title});
    for (const TextTable::Row &row : table.rows) {
        turned.columns.push_back({row.cells.first(), Qt::AlignRight});
        for (qsizetype column = 1; TextTable::Row & own : turned.rows)
            own.cells.append(row.cells[column++]);
    }
    return turned;
}

void addBatchAgainstMixed(PageFlow &flow, const PlanResult &result)
{
    flow.heading(Words::tr("Batch against mixed"));
    FigureChoice choice;
    choice.include(result.plan.job);
    choice.currency = result.plan.job.currency;
    TextTable table{{{}}, {}};
    for (const Figure &figure : figuresOf(result.plan, choice))
        table.columns.push_back({figure.label, Qt::AlignRight});
    const auto addRow = [&](QStringList cells, const Plan &plan) {
        for (const Figure &figure : figuresOf(plan, choice))
            cells.append(figure.text);
        table.add(cells);
    };
    if (result.batch)
        addRow({Words::tr("Batch")}, *result.batch);
    addRow({result.plan.method.starts_with("batch") ? Words::tr("This plan") : Words::tr("Mixed")}, result.plan);
    if (choice.costParts)
        flow.table(transposed(table), 8, 2);
    else
        flow.table(table);
    if (!result.batch) {
        flow.skip(3);
        flow.text(Words::tr("There is no batch plan to compare with.") + u' ' + result.whyNoBatch.simplified(), 8);
    }
}

void addSubstratesAndRules(PageFlow &flow, const Job &job, const Totals &totals)
{
    flow.heading(Words::tr("Substrates and rules"));
    TextTable table{{{Words::tr("Substrate")},
                     {Words::tr("Size (%1)").arg(unitText(job.unit)), Qt::AlignRight},
                     {Words::tr("Edge"), Qt::AlignRight},
                     {withCurrency(Words::tr("Cost"), job.currency), Qt::AlignRight},
                     {Words::tr("Available"), Qt::AlignRight},
                     {Words::tr("Used"), Qt::AlignRight}}};
    for (const Substrate &substrate : job.substrates) {
        QString size = sizeText(substrate.width, substrate.height, job.unit);
        if (substrate.parts != Parts())
            size = Words::tr("%1 in %2 parts").arg(size, QString::fromStdString(formatParts(substrate.parts)));
        table.add({nameText(substrate.name), size, edgeText(substrate.edge, job.unit),
                   costText(substrate.cost.toDouble(), 9), availableText(substrate, job),
                   countText(totals.substratesByType[table.rows.size()])});
    }
    flow.table(table);
    QStringList rules;
    for (const RuleText &rule : ruleTexts(job)) {
        if (!rule.usual)
            rules.append(Words::tr("%1: %2").arg(rule.label, rule.value));
    }
    flow.skip(4);
    flow.text(factsText(rules), 8);
}

// A column that says the same of every panel, and nothing unusual, is left out.
void addOrder(PageFlow &flow, const Plan &plan, const Totals &totals)
{
    const Job &job = plan.job;
    TextTable table{{{Words::tr("Key"), Qt::AlignHCenter}, {Words::tr("Panel")}}};
    for (std::size_t index = 0; index < job.panels.size(); ++index)
        table.add({panelKey(index), nameText(job.panels[index].name)}, panelColour(index));
    const auto addColumn = [&](const QString &title, const std::function<QString(std::size_t)> &text) {
        table.columns.push_back({title, Qt::AlignRight});
        for (std::size_t index = 0; index < job.panels.size(); ++index)
            table.rows[index].cells.append(text(index));
    };
    const auto any = [&](auto test) { return std::any_of(job.panels.begin(), job.panels.end(), test); };
    addColumn(Words::tr("Size (%1)").arg(unitText(job.unit)),
              [&](std::size_t row) { return sizeText(job.panels[row].width, job.panels[row].height, job.unit); });
    if (any([](const Panel &panel) { return !panel.family.empty(); }))
        addColumn(Words::tr("Family"), [&](std::size_t row) { return nameText(job.panels[row].family); });
    if (hasMadeOn(job))
        addColumn(Words::tr("Made on"), [&](std::size_t row) { return madeOnText(job.panels[row]); });
    if (any([](const Panel &panel) { return !panel.rotate; }))
        addColumn(Words::tr("May turn"), [&](std::size_t row) { return yesOrNo(job.panels[row].rotate); });
    addColumn(Words::tr("Ordered"),
              [&](std::size_t row) { return countText(job.panels[row].quantity.total(periodCount(job))); });
    if (hasPrices(job))
        addColumn(Words::tr("Left unsold"), [&](std::size_t row) { return countText(totals.panels[row].unsold); });
    if (any([](const Panel &panel) { return panel.yield != Decimal::whole(1); }))
        addColumn(Words::tr("Yield"), [&](std::size_t row) { return yieldText(job.panels[row].yield); });
    if (any([](const Panel &panel) { return panel.yield != Decimal::whole(1) || panel.stock > 0; }))
        addColumn(Words::tr("Needed"), [&](std::size_t row) { return countText(totals.panels[row].needed); });
    addColumn(Words::tr("Made"), [&](std::size_t row) { return countText(totals.panels[row].cut); });
    if (job.rules.mixedYield != Decimal::whole(1)) {
        addColumn(Words::tr("Lost by mixing"),
                  [&](std::size_t row) { return countText(totals.panels[row].lostByMixing()); });
    }
    addColumn(Words::tr("Surplus"), [&](std::size_t row) { return countText(totals.panels[row].surplus); });
    if (any([](const Panel &panel) { return panel.maxSurplus.has_value(); }))
        addColumn(Words::tr("Most surplus"), [&](std::size_t row) { return limitText(job.panels[row].maxSurplus); });
    if (tellsCostOfMore(plan))
        addColumn(costOfMoreTitle(job), [&](std::size_t row) { return costOfMoreText(plan, row); });
    flow.heading(Words::tr("Order: made against ordered"));
    flow.table(table, table.columns.size() > 9 ? 7 : 8);
}

// Lists the panels by their keys, for where names would fill line after line.
QString keyedContents(const Pattern &pattern)
{
    QStringList parts;
    for (const PanelCount &size : panelCounts(pattern))
        parts.append(countText(size.count) + "\u00A0×\u00A0" + panelKey(size.panel));
    return parts.join(", ");
}

void addPatterns(PageFlow &flow, const Plan &plan)
{
    TextTable table{{{Words::tr("Pattern"), Qt::AlignRight},
                     {Words::tr("Substrates"), Qt::AlignRight},
                     {Words::tr("Substrate")},
                     {Words::tr("Panels on each")},
                     {Words::tr("Utilisation"), Qt::AlignRight},
                     {Words::tr("Stages"), Qt::AlignRight},
                     {Words::tr("Cuts", "how many"), Qt::AlignRight},
                     {Words::tr("Scribing (m)"), Qt::AlignRight}}};
    const bool byKey = std::ranges::any_of(
        plan.patterns, [&](const Pattern &pattern) { return contentsText(pattern, plan.job).size() > 80; });
    for (const Pattern &pattern : plan.patterns) {
        const QString number = QString::number(table.rows.size() + 1);
        const std::optional<ScribeTotals> scribe = scribeTotalsOf(plan, table.rows.size());
        table.add({pattern.locked         ? Words::tr("%1 (locked)").arg(number)
                       : pattern.existing ? Words::tr("%1 (existing)").arg(number)
                                          : number,
                   countText(pattern.count), nameText(plan.job.substrates[pattern.substrate].name),
                   byKey ? keyedContents(pattern) : contentsText(pattern, plan.job),
                   percentText(utilisationOf(pattern, plan.job)), scribe ? countText(scribe->stages) : "–",
                   scribe ? countText(scribe->cuts) : "–", scribe ? metresText(scribe->metres) : "–"});
    }
    if (plan.job.substrates.size() == 1) {
        constexpr int substrateColumn = 2;
        table.columns.erase(table.columns.begin() + substrateColumn);
        for (TextTable::Row &row : table.rows)
            row.cells.removeAt(substrateColumn);
    }
    flow.heading(Words::tr("Patterns"));
    flow.table(table);
}

// Draws all patterns at one scale, as large as the rest of the page allows, or not at all.
void addOverview(PageFlow &flow, const Plan &plan)
{
    constexpr double gutter = 10;
    constexpr double captionHeight = 14;
    constexpr double leastWidth = 75;
    QSizeF glass(0, 0);
    for (const Pattern &pattern : plan.patterns) {
        const Substrate &substrate = plan.job.substrates[pattern.substrate];
        glass = glass.expandedTo({substrate.width.millimetres(), substrate.height.millimetres()});
    }
    const QRectF room = flow.rest().adjusted(0, gutter, 0, 0);
    const auto count = static_cast<int>(plan.patterns.size());
    for (int across = 3; (room.width() + gutter) / across - gutter >= leastWidth; ++across) {
        const double width = (room.width() + gutter) / across - gutter;
        const double scale = width / glass.width();
        const QSizeF pitch(width + gutter, glass.height() * scale + captionHeight + gutter);
        if (const int lines = (count + across - 1) / across; lines * pitch.height() > room.height())
            continue;
        for (std::size_t index = 0; index < plan.patterns.size(); ++index) {
            const Pattern &pattern = plan.patterns[index];
            const auto [line, column] = std::div(static_cast<int>(index), across);
            const QRectF caption(room.left() + column * pitch.width(), room.top() + line * pitch.height(), width,
                                 captionHeight);
            const PatternPainter drawing(plan.job, pattern, remnantOf(plan, index), PatternPainter::Detail::Keyed);
            const Viewport view{caption.bottomLeft() + QPointF(0, drawing.substrate().height.millimetres() * scale),
                                scale};
            flow.add([=, times = "× " + countText(pattern.count)](QPainter &painter) {
                painter.setPen(Qt::black);
                Lettering(8, true).draw(painter, caption, QString::number(index + 1));
                Lettering(8).draw(painter, caption, times, Qt::AlignRight);
                drawing.paint(painter, view, room, {});
            });
        }
        return;
    }
}

std::vector<Page> summaryPages(const PlanResult &result, QSizeF size)
{
    const Totals totals = totalsOf(result.plan);
    PageFlow flow(size);
    flow.setContinuation(Words::tr("%1, continued").arg(Words::tr("Summary")));
    addAnswer(flow, result);
    addBatchAgainstMixed(flow, result);
    addSubstratesAndRules(flow, result.plan.job, totals);
    addOrder(flow, result.plan, totals);
    if (isScheduled(result.plan.job))
        addSchedule(flow, result.plan, totals);
    if (!result.plan.patterns.empty()) {
        addPatterns(flow, result.plan);
        addOverview(flow, result.plan);
    }
    return flow.takePages();
}

std::vector<Page> periodPages(const Plan &plan, std::size_t period, QSizeF size)
{
    PageFlow flow(size);
    flow.setContinuation(Words::tr("%1, continued").arg(periodText(plan.job, period)));
    flow.text(jobTitle(plan.job), 12, false, 3);
    flow.skip(4);
    addPeriodSummary(flow, plan, period);
    flow.skip(6);
    for (const Message &note : plan.notes)
        flow.text(messageText(note).simplified(), 8);
    return flow.takePages();
}

Page laidOutLater(const std::function<std::vector<Page>()> &layOut, std::size_t page)
{
    return {[=](QPainter &painter) {
        const std::vector<Page> sheet = layOut();
        for (const PaintCommand &command : sheet.at(page))
            command(painter);
    }};
}

} // namespace

Report planReport(PlanResult result, std::optional<std::size_t> pattern, std::optional<std::size_t> period)
{
    // Paper never shows a rounded length.
    result.plan.job.unit = fileUnit(result.plan.job);
    const auto shared = std::make_shared<const PlanResult>(std::move(result));
    const QString stamp
        = Words::tr("Plan %1").arg(QString::fromStdString(planIdentifier(shared->plan))) + "  ·  " + timeOfPrinting();
    return {jobTitle(shared->plan.job), stamp, [shared, pattern, period, stamp](QSizeF size) {
                const Plan &plan = shared->plan;
                if (pattern)
                    return floorSheet(plan, *pattern, size, period, stamp);
                std::vector<Page> pages = period ? periodPages(plan, *period, size) : summaryPages(*shared, size);
                const bool isLarge = placementCount(plan) > mostPlacementsOnPages;
                for (std::size_t index = 0; index < plan.patterns.size(); ++index) {
                    if (period && plan.patterns[index].countIn(*period) == 0)
                        continue;
                    const auto layOut = [=] { return floorSheet(shared->plan, index, size, period, stamp); };
                    std::vector<Page> sheet = layOut();
                    for (std::size_t page = 0; page < sheet.size(); ++page)
                        pages.push_back(isLarge ? laidOutLater(layOut, page) : std::move(sheet[page]));
                }
                return pages;
            }};
}

} // namespace glassplan
