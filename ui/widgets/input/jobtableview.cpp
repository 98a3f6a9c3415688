#include "jobtableview.h"

#include "controls.h"
#include "icons.h"
#include "jobtablemodel.h"
#include "orderfile.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <QMimeData>
#include <numeric>
#include <set>

namespace glassplan {

namespace {

// Other programs get the cells with their headers, and our own tables take them without.
constexpr const char *bareCellsType = "application/x-glassplan-cells";

bool isEnter(const QKeyEvent *event)
{
    return event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
}

bool isSideways(const QKeyEvent *event)
{
    return event->matches(QKeySequence::MoveToNextChar) || event->matches(QKeySequence::MoveToPreviousChar);
}

// A range that has been to a spreadsheet and back begins with the headers of the columns that it is pasted into.
QString withoutOwnHeaders(const QString &text, const QModelIndex &corner)
{
    int column = corner.column();
    for (const QString &cell : text.section('\n', 0, 0).split('\t')) {
        if (!corner.isValid() || cell.trimmed() != corner.model()->headerData(column++, Qt::Horizontal).toString())
            return text;
    }
    const QString rows = text.section('\n', 1);
    return rows.trimmed().isEmpty() ? text : rows;
}

class CellDelegate : public QStyledItemDelegate
{
public:
    explicit CellDelegate(JobTableView *view)
        : QStyledItemDelegate(view)
        , m_view(view)
    {
    }

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &, const QModelIndex &index) const override
    {
        auto *editor = new QLineEdit(parent);
        editor->setAlignment(Qt::Alignment(index.data(Qt::TextAlignmentRole).toInt()));
        editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
        return editor;
    }

    void updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option, const QModelIndex &) const override
    {
        editor->setGeometry(option.rect);
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        if (const QVariant tick = index.data(Qt::CheckStateRole); tick.isValid() && !isBad(index)) {
            QStyleOptionViewItem box = option;
            box.rect = tickRect(option);
            box.state = QStyle::State_Enabled | (tick.toInt() == Qt::Checked ? QStyle::State_On : QStyle::State_Off);
            m_view->style()->drawPrimitive(QStyle::PE_IndicatorItemViewItemCheck, &box, painter, m_view);
        }
        if (isBad(index)) {
            // The corner shows on a selected cell too, and does not rely on colour.
            const QPoint corner = option.rect.topLeft();
            painter->save();
            painter->setPen(Qt::NoPen);
            painter->setBrush(QColor(0xc4, 0x40, 0x1b));
            painter->drawPolygon(QPolygon({corner, corner + QPoint(9, 0), corner + QPoint(0, 9)}));
            painter->restore();
        }
    }

    bool editorEvent(QEvent *event, QAbstractItemModel *model, const QStyleOptionViewItem &option,
                     const QModelIndex &index) override
    {
        if (event->type() != QEvent::MouseButtonRelease)
            return event->type() == QEvent::KeyPress && QStyledItemDelegate::editorEvent(event, model, option, index);
        const auto *click = static_cast<QMouseEvent *>(event);
        const bool ticked = index.data(Qt::CheckStateRole).toInt() == Qt::Checked;
        return click->button() == Qt::LeftButton && tickRect(option).contains(click->position().toPoint())
            && model->setData(index, ticked ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
    }

protected:
    bool eventFilter(QObject *editor, QEvent *event) override
    {
        if (event->type() == QEvent::KeyPress && m_view->takesFromEditor(static_cast<QKeyEvent *>(event)))
            return QCoreApplication::sendEvent(m_view, event);
        return QStyledItemDelegate::eventFilter(editor, event);
    }

    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        const JobTableModel *model = m_view->table();
        option->features &= ~QStyleOptionViewItem::HasCheckIndicator;
        if (model->section() == Section::Panels && index.column() == 0 && index.row() < model->filledRows()) {
            const QPixmap chip = panelChip(std::size_t(index.row()));
            option->features |= QStyleOptionViewItem::HasDecoration;
            option->icon = chip;
            option->icon.addPixmap(chip, QIcon::Selected);
            option->decorationSize = chip.deviceIndependentSize().toSize();
        }
        if (isMissing(index)) {
            option->backgroundBrush = QColor(0xff, 0xf4, 0xd6);
        } else if (isBad(index)) {
            option->backgroundBrush = QColor(0xfd, 0xe0, 0xda);
            option->palette.setColor(QPalette::Text, Qt::black);
        } else if (index.column() >= model->fieldCount()) {
            option->backgroundBrush = option->palette.alternateBase();
        } else if (option->text.isEmpty()) {
            option->features |= QStyleOptionViewItem::HasDisplay;
            option->text = index.data(JobTableModel::HintRole).toString();
            option->palette.setBrush(QPalette::Text, option->palette.placeholderText());
        }
    }

private:
    static bool isMissing(const QModelIndex &index) { return index.data(JobTableModel::MissingRole).toBool(); }
    static bool isBad(const QModelIndex &index)
    {
        return !isMissing(index) && !index.data(JobTableModel::ProblemRole).toString().isEmpty();
    }

    QRect tickRect(const QStyleOptionViewItem &option) const
    {
        const int side = m_view->style()->pixelMetric(QStyle::PM_IndicatorWidth);
        return QStyle::alignedRect(option.direction, Qt::AlignCenter, {side, side}, option.rect);
    }

    JobTableView *m_view;
};

} // namespace

JobTableView::JobTableView(JobTableModel *model)
    : m_model(model)
{
    setModel(model);
    setItemDelegate(new CellDelegate(this));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setSelectionMode(ExtendedSelection);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    styleTable(this, 2);
    verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("000"));
    setCurrentIndex(model->index(0, 0));

    // A click on a header sorts, in place of selecting the column.
    disconnect(horizontalHeader(), &QHeaderView::sectionPressed, this, nullptr);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int column) {
        finishTyping();
        m_risingColumn = m_risingColumn == column ? -1 : column;
        m_model->sort(column, m_risingColumn < 0 ? Qt::DescendingOrder : Qt::AscendingOrder);
    });
    // It is queued, since a wider header moves the scroll bar's end.
    connect(
        horizontalScrollBar(), &QScrollBar::valueChanged, this,
        [this] { m_model->setNamesInHeader(horizontalScrollBar()->value() > columnWidth(0) / 2); },
        Qt::QueuedConnection);
    connect(model, &QAbstractItemModel::headerDataChanged, this, [this](Qt::Orientation orientation) {
        if (orientation == Qt::Horizontal)
            fitColumns();
    });
}

// Numbers are never cut short: each column is as wide as its longest, and the name takes most of the rest.
void JobTableView::fitColumns()
{
    const QFontMetrics metrics = fontMetrics();
    const int digit = metrics.horizontalAdvance('0');
    std::vector<int> widths;
    for (int column = 1; column < m_model->columnCount(); ++column) {
        int width = std::max(digit * 5, headerWidth(this, column));
        QString longest = m_model->index(0, column).data(JobTableModel::HintRole).toString();
        // The last of the columns that are worked out is a share.
        if (column >= m_model->fieldCount() && column + 1 == m_model->columnCount())
            longest = "100.0%";
        width = std::max(width, metrics.horizontalAdvance(longest));
        for (int row = 0; row < m_model->filledRows() && column < m_model->fieldCount(); ++row) {
            if (const QString text = m_model->index(row, column).data().toString(); text.size() >= longest.size())
                longest = text;
        }
        width = std::max(width, std::min(metrics.horizontalAdvance(longest), digit * 14)) + digit + 3;
        widths.push_back(width);
    }
    int rest = viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0);
    const int extra = std::max(0, rest - digit * 22) / m_model->columnCount();
    for (int column = 1; column < m_model->columnCount(); ++column) {
        setColumnWidth(column, widths[std::size_t(column - 1)] + extra);
        rest -= extra;
    }
    // Once the table must scroll anyway, the names need not be squeezed.
    setColumnWidth(0, rest >= digit * (m_model->hasExtraColumn() ? 16 : 11) ? rest : digit * 16);
}

std::vector<std::size_t> JobTableView::selectedRows() const
{
    std::set<std::size_t> rows;
    for (const QItemSelectionRange &range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom() && row < m_model->filledRows(); ++row)
            rows.insert(std::size_t(row));
    }
    return {rows.begin(), rows.end()};
}

void JobTableView::goTo(int row, int column)
{
    setFocus();
    const QModelIndex cell = m_model->index(std::clamp(row, 0, m_model->filledRows()), column);
    selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect);
    scrollTo(cell);
}

void JobTableView::goToColumnsFrom(int column)
{
    goTo(std::max(0, currentIndex().row()), column);
    updateGeometries();
    m_model->setNamesInHeader(horizontalScrollBar()->maximum() > columnWidth(0) / 2);
    updateGeometries();
    horizontalScrollBar()->setValue(horizontalHeader()->sectionPosition(column));
}

void JobTableView::finishTyping()
{
    if (QWidget *editor = indexWidget(currentIndex())) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

void JobTableView::copy()
{
    const QModelIndexList cells = selectedIndexes();
    auto *data = new QMimeData;
    data->setText(m_model->copy(cells, cells.size() > 1 ? Headers::With : Headers::Without));
    data->setData(bareCellsType, m_model->copy(cells).toUtf8());
    QApplication::clipboard()->setMimeData(data);
}

void JobTableView::paste()
{
    const QMimeData *data = QApplication::clipboard()->mimeData();
    const QModelIndexList selected = selectedIndexes();
    const QModelIndex corner
        = selected.isEmpty() ? currentIndex() : *std::min_element(selected.begin(), selected.end());
    const QString text = data && data->hasFormat(bareCellsType)
        ? QString::fromUtf8(data->data(bareCellsType))
        : withoutOwnHeaders(QApplication::clipboard()->text(), corner);
    // Searching a thousand rows for headers would be felt.
    if (m_model->section() == Section::Panels && hasOrderHeader(text.section('\n', 0, 49).toStdString())) {
        Q_EMIT orderPasted(text, currentIndex().row() == m_model->rowCount() - 1);
        return;
    }
    const JobTableModel::Cells cells = splitPastedCells(text.toStdString());
    if (cells.size() == 1 && cells.front().size() == 1 && selected.size() > 1)
        m_model->fill(selected, QString::fromStdString(cells.front().front()));
    else
        m_model->paste(corner, cells);
}

void JobTableView::clearSelected()
{
    const std::vector<std::size_t> rows = selectedRows();
    const auto isWhole = [this](std::size_t row) { return selectionModel()->isRowSelected(static_cast<int>(row)); };
    if (rows.empty() || !std::all_of(rows.begin(), rows.end(), isWhole)) {
        m_model->fill(selectedIndexes(), {});
        return;
    }
    m_model->remove(rows);
    goTo(static_cast<int>(rows.front()), 0);
}

QModelIndex JobTableView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers)
{
    if ((action != MoveNext && action != MovePrevious) || !currentIndex().isValid()) {
        m_firstTabbedColumn = -1;
        return QTableView::moveCursor(action, modifiers);
    }
    // Tab passes over the columns that are worked out, and leaves the table at either end.
    const int fields = m_model->fieldCount();
    const int column = std::min(currentIndex().column(), fields - 1);
    if (m_firstTabbedColumn < 0)
        m_firstTabbedColumn = column;
    const int cell = currentIndex().row() * fields + column + (action == MoveNext ? 1 : -1);
    return cell < 0 ? QModelIndex() : m_model->index(cell / fields, cell % fields);
}

void JobTableView::goDown(int rows)
{
    const int column = std::exchange(m_firstTabbedColumn, -1);
    goTo(currentIndex().row() + rows, std::max(0, column < 0 ? currentIndex().column() : column));
}

bool JobTableView::edit(const QModelIndex &index, EditTrigger trigger, QEvent *event)
{
    if (state() != EditingState)
        m_overtyping = trigger == AnyKeyPressed;
    return QTableView::edit(index, trigger, event);
}

bool JobTableView::takesFromEditor(const QKeyEvent *event)
{
    m_overtyping = m_overtyping && event->key() != Qt::Key_F2;
    return isEnter(event) || (m_overtyping && isSideways(event));
}

void JobTableView::keyPressEvent(QKeyEvent *event)
{
    if (isEnter(event) || isSideways(event))
        finishTyping();
    if (isEnter(event)) {
        goDown(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
    } else if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ShiftModifier) {
        selectRow(currentIndex().row());
    } else {
        QTableView::keyPressEvent(event);
    }
}

void JobTableView::mousePressEvent(QMouseEvent *event)
{
    m_firstTabbedColumn = -1;
    QTableView::mousePressEvent(event);
}

void JobTableView::focusInEvent(QFocusEvent *event)
{
    QTableView::focusInEvent(event);
    if (!selectionModel()->hasSelection())
        selectionModel()->select(currentIndex(), QItemSelectionModel::Select);
    Q_EMIT focused();
}

void JobTableView::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

} // namespace glassplan
