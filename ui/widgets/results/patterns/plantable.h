#pragma once

#include "plan.h"

#include <QTableView>

#include <memory>

namespace glassplan {

// Some of a plan's patterns: its own, an alternative's, or all maximal ones.
struct ShownPatterns
{
    std::shared_ptr<const Plan> plan;
    const std::vector<Pattern> *patterns = nullptr; // It points into `plan`.

    int count() const { return patterns ? static_cast<int>(patterns->size()) : 0; }
    const Pattern &at(int row) const { return patterns->at(static_cast<std::size_t>(row)); }
    std::optional<Length> remnantAt(int row) const;
};

// The plan at a glance: each pattern's thumbnail, substrate, count, contents and stages.
class PlanTable : public QTableView
{
    Q_OBJECT

public:
    enum Column { PatternColumn, SubstrateColumn, CountColumn, ContentsColumn, StagesColumn, UsedColumn, ColumnCount };

    PlanTable();

    const ShownPatterns &patterns() const;
    void setPatterns(ShownPatterns set);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    class Model;

    void fitColumns();

    Model *m_model;
};

} // namespace glassplan
