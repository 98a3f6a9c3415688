#include "importpreview.h"

#include "controls.h"
#include "messagetext.h"
#include "wording.h"

#include <QGuiApplication>
#include <QPalette>

namespace glassplan {

void ImportPreview::setSheet(const OrderSheet *sheet)
{
    beginResetModel();
    m_sheet = sheet;
    m_columns = sheet ? std::min<std::size_t>(sheet->columnCount(), 256) : 0;
    m_outcomes.clear();
    endResetModel();
}

void ImportPreview::setReading(const Order &order, const OrderSettings &settings)
{
    m_map = order.map;
    m_periods = order.periods;
    m_columnsInDoubt.clear();
    for (const Question &question : order.findings.questions) {
        if (question.isOpen())
            m_columnsInDoubt.insert(question.columns.begin(), question.columns.end());
    }
    m_outcomes = order.outcomes;
    m_settings = settings;
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    if (rowCount() > 0)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int ImportPreview::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() || !m_sheet ? 0 : static_cast<int>(m_sheet->rows.size());
}

int ImportPreview::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns) + 1;
}

QVariant ImportPreview::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const RowOutcome &outcome = outcomeAt(index.row());
    const bool faulty = outcome.kind == RowOutcome::Kind::Faulty
        && (index.column() == 0
            || std::ranges::count(outcome.faultyColumns, static_cast<std::size_t>(index.column() - 1)) > 0);
    const bool skipped = outcome.kind == RowOutcome::Kind::Skipped && outcome.remark != Message();
    if (role == Qt::DisplayRole)
        return textAt(index);
    if (role == Qt::ToolTipRole && !textAt(index).isEmpty())
        return QString("<qt>" + (faulty ? messageText(outcome.remark) : textAt(index)).toHtmlEscaped() + "</qt>");
    if (role == Qt::CheckStateRole && canBeTicked(index))
        return m_settings.leftOut.contains(rowAt(index.row()).number) ? Qt::Unchecked : Qt::Checked;
    if (role == Qt::BackgroundRole && faulty)
        return QColor(213, 94, 0, 70);
    if (role == Qt::BackgroundRole && m_columnsInDoubt.contains(static_cast<std::size_t>(index.column() - 1)))
        return QColor(240, 228, 66, 70);
    if (role == Qt::ForegroundRole && (skipped || (index.column() > 0 && roleAt(index.column()) == ColumnRole::Unused)))
        return QGuiApplication::palette().color(QPalette::PlaceholderText);
    if (role == Qt::FontRole && outcome.kind == RowOutcome::Kind::Header)
        return boldFont();
    return {};
}

QVariant ImportPreview::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || section < 0)
        return {};
    if (orientation == Qt::Vertical)
        return section < rowCount() ? QString::number(rowAt(section).number) : QVariant();
    if (section == 0)
        return tr("Read as");
    return QString::fromStdString(columnLetters(static_cast<std::size_t>(section - 1)) + '\n')
        + messageText(roleName(roleAt(section)));
}

Qt::ItemFlags ImportPreview::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, canBeTicked(index));
}

bool ImportPreview::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !canBeTicked(index))
        return false;
    Q_EMIT rowTicked(rowAt(index.row()).number, value.toInt() == Qt::Checked);
    return true;
}

const OrderRow &ImportPreview::rowAt(int row) const
{
    return m_sheet->rows[static_cast<std::size_t>(row)];
}

const RowOutcome &ImportPreview::outcomeAt(int row) const
{
    static const RowOutcome notRead;
    return row < std::ssize(m_outcomes) ? m_outcomes[static_cast<std::size_t>(row)] : notRead;
}

bool ImportPreview::canBeTicked(const QModelIndex &index) const
{
    if (index.column() != 0)
        return false;
    const RowOutcome::Kind kind = outcomeAt(index.row()).kind;
    return kind == RowOutcome::Kind::Panel || kind == RowOutcome::Kind::Faulty
        || m_settings.leftOut.contains(rowAt(index.row()).number);
}

QString ImportPreview::textAt(const QModelIndex &index) const
{
    if (index.column() > 0)
        return QString::fromStdString(rowAt(index.row())[static_cast<std::size_t>(index.column() - 1)].text);
    const RowOutcome &outcome = outcomeAt(index.row());
    if (outcome.kind == RowOutcome::Kind::Header)
        return tr("Header");
    return outcome.kind == RowOutcome::Kind::Panel ? textOf(outcome.panel) : messageText(outcome.remark);
}

QString ImportPreview::textOf(const Panel &panel) const
{
    const std::vector<std::int64_t> counts = panel.quantity.first(m_periods.size());
    QStringList parts{tr("%1 of %2")
                          .arg(countText(panel.quantity.total(std::max<std::size_t>(1, m_periods.size()))),
                               QString::fromStdString(formatSize(panel.width, panel.height, m_settings.unit)))};
    const auto isOrdered = [](std::int64_t count) { return count > 0; };
    if (const std::ptrdiff_t periods = std::ranges::count_if(counts, isOrdered); periods == 1)
        parts << QString::fromStdString(
            m_periods[static_cast<std::size_t>(std::ranges::find_if(counts, isOrdered) - counts.begin())]);
    else if (periods > 1)
        parts << tr("%n period(s)", nullptr, static_cast<int>(periods));
    if (!panel.family.empty())
        parts << tr("family %1").arg(QString::fromStdString(panel.family));
    if (!panel.rotate)
        parts << tr("not to be turned");
    if (panel.yield != Decimal::whole(1))
        parts << tr("yield %1").arg(yieldText(panel.yield));
    if (panel.maxSurplus)
        parts << tr("most surplus %1").arg(countText(*panel.maxSurplus));
    return parts.join("; ");
}

ColumnRole ImportPreview::roleAt(int column) const
{
    return m_map.roleOf(static_cast<std::size_t>(column - 1));
}

} // namespace glassplan
