#pragma once

#include "orderreading.h"

#include <QAbstractTableModel>

namespace glassplan {

// A sheet's cells, after a first column that tells what becomes of each row.
class ImportPreview : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    // The sheet must last until the next call. Null empties the preview.
    void setSheet(const OrderSheet *sheet);
    void setReading(const Order &order, const OrderSettings &settings);
    std::size_t sheetColumns() const { return m_columns; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    void rowTicked(std::int64_t number, bool ticked);

private:
    const OrderRow &rowAt(int row) const;
    const RowOutcome &outcomeAt(int row) const;
    bool canBeTicked(const QModelIndex &index) const;
    QString textOf(const Panel &panel) const;
    QString textAt(const QModelIndex &index) const;
    ColumnRole roleAt(int column) const;

    const OrderSheet *m_sheet = nullptr;
    std::size_t m_columns = 0;
    ColumnMap m_map;
    std::set<std::size_t> m_columnsInDoubt;
    std::vector<std::string> m_periods;
    std::vector<RowOutcome> m_outcomes;
    OrderSettings m_settings;
};

} // namespace glassplan
