#include "comparisontable.h"

#include "controls.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace glassplan {

namespace {

using Kind = ComparisonRow::Kind;

constexpr int batchRole = Qt::UserRole;

// Draws a figure's batch value in the left half of its cell.
class BatchValueDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        QStyleOptionViewItem half = option;
        half.rect.setWidth(option.rect.width() / 2);
        half.text = index.data(batchRole).toString();
        half.features |= QStyleOptionViewItem::HasDisplay;
        half.displayAlignment = Qt::AlignRight | Qt::AlignVCenter;
        half.state &= ~QStyle::State_HasFocus;
        QColor colour = option.palette.color(QPalette::Text);
        colour.setAlpha(170);
        half.palette.setColor(QPalette::Text, colour);
        if (!half.text.isEmpty())
            QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &half, painter, option.widget);
    }
};

// Not every style heeds a header's elide mode.
class ElidingHeader : public QHeaderView
{
public:
    using QHeaderView::QHeaderView;

protected:
    void initStyleOptionForIndex(QStyleOptionHeader *option, int section) const override
    {
        QHeaderView::initStyleOptionForIndex(option, section);
        const QVariant own = model()->headerData(section, orientation(), Qt::FontRole);
        const QFontMetrics metrics(own.isValid() ? own.value<QFont>().resolve(font()) : font());
        const int room = (orientation() == Qt::Horizontal ? sectionSize(section) : width())
            - 2 * style()->pixelMetric(QStyle::PM_HeaderMargin, nullptr, this);
        if (metrics.horizontalAdvance(option->text) > room)
            option->text = metrics.elidedText(option->text, Qt::ElideMiddle, room);
    }
};

// A spreadsheet takes pasted text that starts with one of these signs for a formula.
QString pastable(const QString &text)
{
    const bool risky = !text.isEmpty() && QStringView(u"=+-@\"").contains(text.front());
    bool isNumber = false;
    QString(text).remove(u'%').toDouble(&isNumber);
    return risky && !isNumber ? u'\'' + text : text;
}

} // namespace

class ComparisonTable::Model : public QAbstractTableModel
{
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setScenarios(const std::vector<ComparedScenario> &scenarios)
    {
        beginResetModel();
        m_rows = comparisonRows(scenarios);
        m_names.clear();
        for (const ComparedScenario &scenario : scenarios)
            m_names.append(scenario.name.simplified());
        endResetModel();
    }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_names.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const bool across = orientation == Qt::Horizontal;
        if (section < 0 || section >= (across ? columnCount() : rowCount()))
            return {};
        if (role == Qt::DisplayRole || role == Qt::ToolTipRole)
            return textFor(role, across ? m_names[section] : rowAt(section).label);
        return role == Qt::FontRole && (across || rowAt(section).kind == Kind::Heading) ? boldFont() : QVariant();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid())
            return {};
        const ComparisonRow &row = rowAt(index.row());
        if (row.kind == Kind::Heading)
            return role == Qt::BackgroundRole ? QApplication::palette().window() : QVariant();
        const ComparisonRow::Cell &cell = row.cells.at(static_cast<std::size_t>(index.column()));
        switch (role) {
        case Qt::DisplayRole:
        case Qt::ToolTipRole:
            return textFor(role, cell.text);
        case Qt::AccessibleTextRole:
            return cell.batch ? ComparisonTable::tr("batch %1, mixed %2").arg(*cell.batch, cell.text) : cell.text;
        case batchRole:
            return cell.batch.value_or(QString());
        case Qt::TextAlignmentRole:
            return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
        case Qt::FontRole:
            return cell.marked ? boldFont() : QVariant();
        case Qt::BackgroundRole:
            if (cell.marked)
                return QBrush(row.kind == Kind::Result ? QColor(0, 158, 115, 45) : QColor(230, 159, 0, 45));
            return {};
        default:
            return {};
        }
    }

    // The text has two columns for each scenario, in the form that a spreadsheet pastes.
    QString toText() const
    {
        QString text;
        for (const QString &name : m_names)
            text += "\t\t" + pastable(name);
        for (const ComparisonRow &row : m_rows) {
            text += u'\n' + pastable(row.label);
            for (const ComparisonRow::Cell &cell : row.cells)
                text += u'\t' + cell.batch.value_or(QString()) + u'\t' + pastable(cell.text);
        }
        return text + u'\n';
    }

private:
    const ComparisonRow &rowAt(int row) const { return m_rows.at(static_cast<std::size_t>(row)); }

    static QString textFor(int role, const QString &text)
    {
        return role == Qt::ToolTipRole && !text.isEmpty() ? htmlParagraph(text) : text;
    }

    std::vector<ComparisonRow> m_rows;
    QStringList m_names;
};

ComparisonTable::ComparisonTable()
    : m_model(new Model(this))
{
    setAccessibleName(tr("Comparison of scenarios"));
    setHorizontalHeader(new ElidingHeader(Qt::Horizontal, this));
    setVerticalHeader(new ElidingHeader(Qt::Vertical, this));
    setModel(m_model);
    setItemDelegate(new BatchValueDelegate(this));
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setMaximumWidth(fontMetrics().averageCharWidth() * 36);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
}

void ComparisonTable::setScenarios(const std::vector<ComparedScenario> &scenarios)
{
    m_model->setScenarios(scenarios);
    fitCells();
}

void ComparisonTable::fitCells()
{
    // Rows beyond these are the panels', whose cells are short.
    const int rows = std::min(m_model->rowCount(), 30);
    const int letter = fontMetrics().averageCharWidth();
    const int share = std::min(letter * 44, viewport()->width() / std::max(1, m_model->columnCount()));
    const QFontMetrics metrics(boldFont(font()));
    int width = std::max(share, letter * 20);
    for (int column = 0; column < m_model->columnCount(); ++column) {
        for (int row = 0; row < rows; ++row) {
            const QModelIndex index = m_model->index(row, column);
            const QString batch = index.data(batchRole).toString();
            for (const QString &half : batch.isEmpty() ? QStringList() : QStringList{batch, index.data().toString()})
                width = std::max(width, (metrics.horizontalAdvance(half) + letter + 4) * 2);
            for (const QString &word : index.data().toString().split(u' '))
                width = std::max(width, std::min(metrics.horizontalAdvance(word) + letter + 4, letter * 26));
        }
    }
    for (int column = 0; column < m_model->columnCount(); ++column)
        setColumnWidth(column, width);
    for (int row = 0; row < rows; ++row)
        setRowHeight(
            row,
            std::clamp(sizeHintForRow(row) + 4, verticalHeader()->defaultSectionSize(), fontMetrics().height() * 5));
}

void ComparisonTable::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Copy))
        QApplication::clipboard()->setText(m_model->toText());
    else
        QTableView::keyPressEvent(event);
}

void ComparisonTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitCells();
}

} // namespace glassplan
