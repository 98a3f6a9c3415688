#include "comparisontable.h"

#include "controls.h"
#include "copying.h"
#include "tooltip.h"

#include <QHeaderView>
#include <QScrollBar>

namespace glassplan {

namespace {

constexpr int idRole = Qt::UserRole;

} // namespace

ComparisonTable::ComparisonTable()
{
    setObjectName("comparison");
    setAccessibleName(tr("Comparison of scenarios"));
    styleTable(this, 2);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setHighlightSections(false);
    setSelectionMode(SingleSelection);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    makeCopyable(this);
    // It is queued, since the answer replaces the item.
    connect(this, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem *item) {
        QMetaObject::invokeMethod(
            this,
            [this, id = item->data(idRole).toInt(), on = item->checkState() == Qt::Checked] { Q_EMIT ticked(id, on); },
            Qt::QueuedConnection);
    });
}

void ComparisonTable::setScenarios(const std::vector<ComparedScenario> &scenarios, std::optional<std::size_t> best)
{
    const QSignalBlocker blocker(this);
    const TextTable table = comparisonTable(scenarios);
    const std::optional<std::size_t> baseline = baselineOf(scenarios);
    setRowCount(static_cast<int>(table.rows.size()));
    setColumnCount(static_cast<int>(table.columns.size()));
    for (int column = 0; const auto &[title, alignment] : table.columns) {
        setHorizontalHeaderItem(column, new QTableWidgetItem(title));
        horizontalHeaderItem(column)->setTextAlignment(alignment | Qt::AlignVCenter);
        for (std::size_t row = 0; row < scenarios.size(); ++row) {
            auto *cell = new QTableWidgetItem(table.rows[row].cells.value(column));
            cell->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable
                           | (column == 0 ? Qt::ItemIsUserCheckable : Qt::NoItemFlags));
            cell->setTextAlignment(alignment | Qt::AlignVCenter);
            cell->setToolTip(alignment != Qt::AlignRight ? toolTipOf(cell->text()) : QString());
            if (column == 0) {
                cell->setData(idRole, scenarios[row].id);
                cell->setCheckState(scenarios[row].isTicked ? Qt::Checked : Qt::Unchecked);
            }
            if (!scenarios[row].isTicked)
                cell->setForeground(palette().placeholderText());
            if (row == best)
                cell->setBackground(QColor(0, 158, 115, 45));
            if (row == baseline)
                cell->setFont(boldFont(font()));
            setItem(static_cast<int>(row), column, cell);
        }
        ++column;
    }
    fitColumns();
    setMaximumHeight(horizontalHeader()->height() + verticalHeader()->length()
                     + horizontalScrollBar()->sizeHint().height() + 2 * frameWidth());
}

// The last column, which says what differs, takes what is left.
void ComparisonTable::fitColumns()
{
    const int digit = fontMetrics().horizontalAdvance('0');
    int rest = viewport()->width();
    for (int column = 0; column < columnCount(); ++column) {
        const int width = std::clamp(sizeHintForColumn(column), headerWidth(this, column),
                                     std::max(digit * 30, headerWidth(this, column)))
            + digit + 2;
        setColumnWidth(column, column + 1 < columnCount() ? width : std::max(rest, std::min(width, digit * 20)));
        rest -= width;
    }
}

void ComparisonTable::resizeEvent(QResizeEvent *event)
{
    QTableWidget::resizeEvent(event);
    fitColumns();
}

} // namespace glassplan
