#pragma once

#include <QTableView>

namespace glassplan {

class JobTableModel;

// A table that takes keys as a spreadsheet does. Enter goes down, back to the column where a run of Tabs began.
class JobTableView : public QTableView
{
    Q_OBJECT

public:
    explicit JobTableView(JobTableModel *model);

    JobTableModel *table() const { return m_model; }
    // They are in ascending order, and never include the empty row at the end.
    std::vector<std::size_t> selectedRows() const;
    void goTo(int row, int column);
    // Goes to that column in the present row, with as many of the following ones in view as fit.
    void goToColumnsFrom(int column);
    // Takes what is being typed into the cell, as Enter would.
    void finishTyping();
    // Whether a key that is pressed in a cell's editor is the table's.
    bool takesFromEditor(const QKeyEvent *event);

    void copy();
    void paste();
    // Deletes the rows if they are selected whole, and empties the cells otherwise.
    void clearSelected();

Q_SIGNALS:
    void focused();
    // The clipboard holds an order with its own headers, which is the importer's job.
    void orderPasted(const QString &text, bool onNewRow);

protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    bool edit(const QModelIndex &index, EditTrigger trigger, QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void fitColumns();
    void goDown(int rows);

    JobTableModel *m_model;
    int m_firstTabbedColumn = -1;
    int m_risingColumn = -1;
    bool m_overtyping = false; // the edit began with a character, so the arrows leave the cell
};

} // namespace glassplan
