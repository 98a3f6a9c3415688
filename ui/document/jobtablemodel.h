#pragma once

#include "fields.h"
#include "rangetext.h"

#include <QAbstractTableModel>

#include <map>
#include <set>
#include <span>

namespace glassplan {

class BatchCuts;
class Document;

// The current scenario's substrates or panels. One empty row follows them: typing there adds a row.
// The panels have two more columns, which are worked out: batch cuts and their utilisation.
class JobTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Role {
        ProblemRole = Qt::UserRole, // why the cell is bad; empty if it is not
        MissingRole, // the problem is only that nothing has been typed yet
        HintRole, // what an empty cell means
    };
    using Cells = std::vector<std::vector<std::string>>;

    JobTableModel(Document *document, Section section, QObject *parent = nullptr);

    Section section() const { return m_section; }
    int filledRows() const { return m_filledRows; }
    int columnOf(const std::string &key) const; // An unknown key gives the first column.
    int fieldCount() const { return static_cast<int>(m_fields.size()); }
    // Otherwise an extra field has a column only where the job uses it.
    void setShown(Field::Extra extra, bool isShown);
    // For while the column of names is out of view.
    void setNamesInHeader(bool areShown);
    bool hasExtraColumn() const
    {
        return !m_periods.empty() || (!m_fields.empty() && m_fields.back().extra != Field::Extra::None);
    }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role = Qt::EditRole) override;
    void sort(int column, Qt::SortOrder order) override;

    // Each of these is one step of undo.
    void fill(const QModelIndexList &cells, const QString &text);
    void paste(const QModelIndex &corner, const Cells &cells);
    // In each column the first of the cells fills the others. A lone cell takes the one above it.
    void fillDown(QModelIndexList cells);
    void insertAbove(const std::vector<std::size_t> &rows);
    void duplicate(const std::vector<std::size_t> &rows);
    void remove(const std::vector<std::size_t> &rows);
    // Emits refused() and returns false if so many more rows would pass the limit.
    bool hasRoomFor(std::size_t more);

    QString copy(QModelIndexList cells, Headers headers = Headers::Without) const;

Q_SIGNALS:
    void refused(const QString &reason);

private:
    void refresh();
    void pasteRows(const QModelIndex &corner, std::span<const std::vector<std::string>> cells);
    void followPeriods();
    void chooseColumns(bool mayRemove);
    bool holdsText(int column) const;
    bool isFilled(const QModelIndex &index) const;
    QString textAt(const QModelIndex &index) const;
    CellProblem problemAt(const QModelIndex &index) const;
    QVariant batchData(const QModelIndex &index, int role) const;
    void type(Scenario &scenario, std::size_t row, int column, const QString &text) const;

    Document *m_document;
    Section m_section;
    std::vector<Field> m_allFields;
    std::vector<Field> m_fields; // These have a column.
    std::vector<std::string> m_periods;
    std::set<Field::Extra> m_shownExtras{Field::Extra::None};
    BatchCuts *m_batchCuts = nullptr;
    bool m_namesInHeader = false;
    int m_filledRows = 0;
    int m_shownRows = 1;
    std::map<std::pair<std::size_t, std::string>, CellProblem> m_problems;
};

} // namespace glassplan
