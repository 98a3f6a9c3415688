#include "figuretable.h"

#include "answerwording.h"
#include "controls.h"
#include "copying.h"
#include "generator.h"
#include "icons.h"
#include "messagetext.h"
#include "report.h"
#include "saving.h"
#include "scheduletables.h"
#include "tooltip.h"
#include "tradeoff.h"

#include <QApplication>
#include <QHeaderView>
#include <QScrollBar>

#include <cmath>
#include <numeric>

namespace glassplan {

namespace {

QString generatorTitle(const std::string &generator)
{
    const auto found = std::ranges::find(generators(), generator, &GeneratorInfo::name);
    return found != generators().end() ? messageText(found->title)
                                       : FigureTable::tr("Patterns found by “%1”").arg(nameText(generator));
}

QString statisticTitle(const std::string &key)
{
    const QMap<std::string, QString> titles{
        {"generations", FigureTable::tr("Generations bred")},
        {"maximal_patterns", FigureTable::tr("Maximal patterns")},
        {"model_substrates", FigureTable::tr("Substrates in the model")},
        {"binaries", FigureTable::tr("Binary variables")},
        {"variables", FigureTable::tr("Variables")},
        {"constraints", FigureTable::tr("Constraints")},
        {"used_length_bound", FigureTable::tr("Lower bound on the used length")},
    };
    return titles.value(key, nameText(key));
}

} // namespace

class FigureTable::Model : public QAbstractTableModel
{
public:
    using QAbstractTableModel::QAbstractTableModel;

    struct Content
    {
        QStringList headers;
        QStringList helps;
        QList<QStringList> rows;
        bool rowsArePanels = false;
        int boldColumn = -1;
        QSet<int> boldRows = {};
        QSet<int> leftColumns = {0};
        QSet<int> spannedRows = {}; // Each is one cell across the table.
    };

    const Content &content() const { return m_content; }

    // A better plan for the same order keeps the planner's place in the table.
    void setContent(Content content)
    {
        if (!content.rows.isEmpty() && content.headers == m_content.headers
            && content.rows.size() == m_content.rows.size()) {
            m_content = std::move(content);
            Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
            Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount({}) - 1);
            return;
        }
        beginResetModel();
        m_content = std::move(content);
        endResetModel();
    }

    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : int(m_content.rows.size()); }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_content.headers.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(orientation == Qt::Horizontal ? section : 0);
        if (role == Qt::DisplayRole)
            return orientation == Qt::Horizontal ? m_content.headers.value(section)
                                                 : m_content.rows.value(section).value(0);
        return orientation == Qt::Horizontal && role == Qt::ToolTipRole ? toolTipOf(m_content.helps.value(section))
                                                                        : QVariant();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        const QString text = m_content.rows.value(index.row()).value(index.column());
        if (role == Qt::DisplayRole)
            return text;
        if (role == Qt::ToolTipRole && index.column() == 0 && m_content.rowsArePanels)
            return toolTipOf(text);
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(index.column());
        if (role == Qt::DecorationRole && index.column() == 0 && m_content.rowsArePanels)
            return panelChip(std::size_t(index.row()));
        if (role == Qt::FontRole
            && (index.column() == m_content.boldColumn || m_content.boldRows.contains(index.row())))
            return boldFont();
        return {};
    }

private:
    int alignmentOf(int column) const
    {
        return int(Qt::AlignVCenter | (m_content.leftColumns.contains(column) ? Qt::AlignLeft : Qt::AlignRight));
    }

    Content m_content;
};

FigureTable::FigureTable(int headerLines)
    : m_model(new Model(this))
{
    setModel(m_model);
    styleTable(this, headerLines);
    setTabKeyNavigation(false);
    setSelectionMode(ContiguousSelection);
    makeCopyable(this);
    setAlternatingRowColors(true);
    setShowGrid(false);
    verticalHeader()->hide();
    // The rows keep their titles when the first column has scrolled away. It is queued, since the header moves the
    // bar's end.
    connect(
        horizontalScrollBar(), &QScrollBar::valueChanged, this,
        [this] { verticalHeader()->setVisible(horizontalScrollBar()->value() > columnWidth(0)); },
        Qt::QueuedConnection);
}

void FigureTable::showBatchBesideMixed(const PlanResult &result)
{
    const QString thisPlan = result.plan.method.starts_with("batch") ? tr("This plan") : tr("Mixed");
    Model::Content content{{{}, tr("Batch"), thisPlan, tr("Change")},
                           {{},
                            result.batch && breaksPatternLimit(*result.batch, result.plan.job)
                                ? tr("One size on each substrate, under the same rules but for the limit on patterns.")
                                : tr("One size on each substrate, under the same rules."),
                            tr("This plan."),
                            {}},
                           {},
                           false,
                           2};
    const Totals mixed = totalsOf(result.plan);
    const Totals batch = result.batch ? totalsOf(*result.batch) : Totals();
    const auto add = [&](const QString &label, auto before, auto after, auto text) {
        const QString change = before == after ? "0" : (after > before ? "+" : "−") + text(std::abs(after - before));
        content.rows.append({label, result.batch ? text(before) : "–", text(after), result.batch ? change : "–"});
    };
    const Job &job = result.plan.job;
    const auto priced = [&](const QString &label) { return withCurrency(label, job.currency); };
    if (hasPrices(job)) {
        add(priced(tr("Margin")), batch.margin, mixed.margin, amountText);
        add(priced(tr("Revenue")), batch.revenue, mixed.revenue, amountText);
        add(tr("Left unsold"), unsoldIn(batch), unsoldIn(mixed), countText);
    }
    add(tr("Substrates"), batch.substrates, mixed.substrates, countText);
    if (isScheduled(job) && !costIsSubstrateCount(job)) {
        add(priced(tr("Cost")), batch.spending, mixed.spending, amountText);
        add("    " + Words::tr("Glass"), batch.glassCost, mixed.glassCost, amountText);
        add("    " + Words::tr("Set-ups"), batch.setupCost, mixed.setupCost, amountText);
        add("    " + Words::tr("Holding"), batch.holdingCost, mixed.holdingCost, amountText);
        add("    " + Words::tr("Lateness"), batch.lateCost, mixed.lateCost, amountText);
    } else if (!costIsSubstrateCount(job)) {
        add(priced(tr("Cost")), batch.cost, mixed.cost, amountText);
    }
    const auto asShown = [](double share) { return std::round(share * 1000) / 1000; };
    add(tr("Glass utilisation"), asShown(batch.utilisation), asShown(mixed.utilisation), percentText);
    //: Percentage points
    content.rows.last().last().replace(u'%', u' ' + tr("pt"));
    add(tr("Patterns"), result.batch ? std::ssize(result.batch->patterns) : 0, std::ssize(result.plan.patterns),
        countText);
    add(tr("Surplus panels"), batch.surplus, mixed.surplus, countText);
    const std::vector<Substrate> &substrates = result.plan.job.substrates;
    for (std::size_t type = 0; type < substrates.size() && substrates.size() > 1; ++type) {
        add(nameText(substrates[type].name), result.batch ? batch.substratesByType[type] : 0,
            mixed.substratesByType[type], countText);
    }
    m_model->setContent(std::move(content));
    measureColumns();
}

void FigureTable::showPanels(const PlanResult &result)
{
    const Plan &plan = result.plan;
    Model::Content content{
        {tr("Panel"), tr("Ordered"), tr("Needed"), tr("Made"), tr("Surplus, batch"), tr("Surplus, mixed")},
        {{},
         {},
         isScheduled(plan.job) ? tr("What is delivered beyond the stock, divided by the yield.")
                               : tr("The quantity divided by the yield."),
         tr("What this plan cuts."),
         tr("Panels beyond those needed."),
         tr("Panels beyond those needed.")},
        {},
        true};
    constexpr int lostColumn = 4;
    const bool mixingLoses = plan.job.rules.mixedYield != Decimal::whole(1);
    if (mixingLoses) {
        content.headers.insert(lostColumn, tr("Lost by mixing"));
        content.helps.insert(lostColumn, tr("What the rule Yield when mixed takes off those made."));
    }
    if (hasPrices(plan.job))
        content.headers << tr("Unsold, batch") << tr("Unsold, mixed");
    if (tellsCostOfMore(plan)) {
        content.headers << costOfMoreTitle(plan.job);
        content.helps << tr("By how much the best plan rises if 1,000 more of this size alone are ordered. Where that "
                            "is not proven to the last substrate, it lies in the range that is shown.");
    }
    const Totals mixed = totalsOf(plan);
    const Totals batch = result.batch ? totalsOf(*result.batch) : Totals();
    for (std::size_t index = 0; index < plan.job.panels.size(); ++index) {
        const PanelTotals &made = mixed.panels[index];
        QStringList row{nameText(plan.job.panels[index].name),
                        countText(plan.job.panels[index].quantity.total(periodCount(plan.job))),
                        countText(made.needed),
                        countText(made.cut),
                        result.batch ? countText(batch.panels[index].surplus) : "–",
                        countText(made.surplus)};
        if (mixingLoses)
            row.insert(lostColumn, countText(made.lostByMixing()));
        if (hasPrices(plan.job))
            row << (result.batch ? countText(batch.panels[index].unsold) : "–") << countText(made.unsold);
        if (tellsCostOfMore(plan))
            row << costOfMoreText(plan, index);
        content.rows.append(row);
    }
    m_model->setContent(std::move(content));
    measureColumns();
}

void FigureTable::showDetails(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    Model::Content content{{tr("Method"), methodTitle(plan.method)}, {}, {}};
    QList<QStringList> &rows = content.rows;
    rows.append({withCurrency(tr("Cost"), plan.job.currency), costText(totals.spending, 2)});
    if (totals.setupCost > 0)
        rows.append({tr("Of that, set-ups"), costText(totals.setupCost, 2)});
    if (hasPrices(plan.job)) {
        rows.append({tr("Margin"), costText(totals.margin, 2)});
        rows.append({tr("Upper bound on the margin"), boundFigureText(plan)});
    } else {
        rows.append({tr("Lower bound on the cost"), boundFigureText(plan)});
    }
    rows.append({tr("Glass area (m²)"), costText(totals.glassArea, 1)});
    if (plan.usedLength)
        rows.append({tr("Used length (%1)").arg(unitText(plan.job.unit)), lengthText(*plan.usedLength, plan.job.unit)});
    std::map<std::string, std::int64_t> byGenerator;
    for (const Pattern &pattern : plan.patterns)
        byGenerator[pattern.generator] += 1;
    byGenerator.erase("");
    for (const auto &[generator, count] : byGenerator)
        rows.append({generatorTitle(generator), countText(count)});
    for (const Statistic &statistic : plan.statistics)
        rows.append({statisticTitle(statistic.key), costText(statistic.value)});
    m_model->setContent(std::move(content));
    measureColumns();
}

void FigureTable::showCurve(const std::vector<Plan> &curve, const Plan *inUse)
{
    const bool countsSubstrates = curve.empty() || costIsSubstrateCount(curve.front().job);
    Model::Content content{{tr("Patterns"), countsSubstrates ? tr("Substrates") : tr("Cost"), tr("More"), tr("Proven")},
                           {{}, {}, tr("Above the cheapest plan."), tr("No plan of so few patterns costs less.")},
                           {}};
    const bool isPriced = !curve.empty() && hasPrices(curve.front().job);
    if (isPriced) {
        content.headers = {tr("Patterns"), tr("Margin"), tr("Less"), tr("Proven")};
        content.helps = {{}, {}, tr("Below the best margin."), tr("No plan of so few patterns earns more.")};
    }
    if (!countsSubstrates)
        content.headers[1] = withCurrency(content.headers[1], curve.front().job.currency);
    const std::optional<std::size_t> knee = kneeOf(curve);
    for (std::size_t index = 0; index < curve.size(); ++index) {
        const Totals totals = totalsOf(curve[index]);
        QString patterns = countText(std::ssize(curve[index].patterns));
        if (index == knee)
            //: The number of patterns where the trade-off curve bends
            patterns = tr("%1 (knee)").arg(patterns);
        if (inUse && inUse->patterns.size() == curve[index].patterns.size() && totalsOf(*inUse).cost == totals.cost)
            content.boldRows.insert(static_cast<int>(index));
        const double more
            = -100 * savingOf(totals.cost, totalsOf(curve.back()).cost, curve.back().job).share.value_or(0);
        const double figure = isPriced ? totals.margin : totals.cost;
        content.rows.append({patterns, amountText(figure),
                             more > 0 ? QString::number(std::max(more, 0.001), 'f', 3) + u'%' : "–",
                             yesOrNo(totals.provenOptimal)});
    }
    m_model->setContent(std::move(content));
    measureColumns();
}

void FigureTable::showTable(const TextTable &table)
{
    Model::Content content;
    for (const TextTable::Column &column : table.columns) {
        if (column.alignment == Qt::AlignLeft)
            content.leftColumns.insert(static_cast<int>(content.headers.size()));
        content.headers.append(column.title);
    }
    clearSpans();
    for (const TextTable::Row &row : table.rows) {
        if (row.heading)
            content.boldRows.insert(static_cast<int>(content.rows.size()));
        if (row.heading && row.cells.size() == 1)
            content.spannedRows.insert(static_cast<int>(content.rows.size()));
        content.rows.append(row.cells);
        content.rows.last().resize(content.headers.size());
    }
    m_model->setContent(std::move(content));
    for (const int row : m_model->content().spannedRows)
        setSpan(row, 0, 1, m_model->columnCount({}));
    measureColumns();
}

void FigureTable::clear()
{
    m_model->setContent({});
    measureColumns();
}

QSize FigureTable::sizeHint() const
{
    const int frame = 2 * frameWidth();
    return {std::accumulate(m_widths.begin(), m_widths.end(), frame + verticalScrollBar()->sizeHint().width()),
            horizontalHeader()->height() + frame + verticalHeader()->defaultSectionSize() * m_model->rowCount({})};
}

void FigureTable::measureColumns()
{
    const Model::Content &content = m_model->content();
    const int digit = fontMetrics().horizontalAdvance('0');
    m_widths.clear();
    for (int column = 0; column < content.headers.size(); ++column) {
        const QFontMetrics metrics(
            column == content.boldColumn || content.boldRows != content.spannedRows ? boldFont(font()) : font());
        int width = headerWidth(this, column);
        qsizetype longest = 0;
        for (int index = 0; const QStringList &row : content.rows) {
            if (content.spannedRows.contains(index++))
                continue;
            // Measuring is slow, and a much shorter text is not wider.
            if (row[column].size() > longest || content.rows.size() < 100)
                width = std::max(width, metrics.horizontalAdvance(row[column]));
            longest = std::max(longest, row[column].size());
        }
        if (column == 0)
            width = content.rowsArePanels ? std::min(width, digit * 20) + 34 : std::min(width, digit * 40);
        m_widths.push_back(width + digit + 4);
    }
    updateGeometry();
    fitColumns();
}

void FigureTable::fitColumns()
{
    int spare = std::max(0, viewport()->width() - std::accumulate(m_widths.begin(), m_widths.end(), 0));
    for (int column = 0, left = static_cast<int>(m_widths.size()); left > 0; ++column, --left) {
        setColumnWidth(column, m_widths[std::size_t(column)] + spare / left);
        spare -= spare / left;
    }
}

void FigureTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

} // namespace glassplan
