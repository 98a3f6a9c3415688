#pragma once

#include "orderreading.h"

#include <QGroupBox>

class QCheckBox;
class QComboBox;

namespace glassplan {

// Shows which column is read for each value, and lets the planner choose another.
class ColumnChooser : public QGroupBox
{
    Q_OBJECT

public:
    explicit ColumnChooser(QWidget *parent = nullptr);

    void setOrder(const Order &order, std::size_t columnCount);

Q_SIGNALS:
    // It has the roles whose columns change.
    void chosen(const glassplan::NamedColumns &changes);

private:
    void choose(ColumnRole role);

    ColumnMap m_map;
    std::map<ColumnRole, QComboBox *> m_boxes;
    QComboBox *m_lastPeriod = nullptr;
    QCheckBox *m_showsMore = nullptr;
};

// Puts the control under its label.
QLayout *labelled(const QString &text, QWidget *control, const QString &name);
QComboBox *narrowComboBox(QWidget *parent);

} // namespace glassplan
