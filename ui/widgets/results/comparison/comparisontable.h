#pragma once

#include "comparison.h"

#include <QTableWidget>

namespace glassplan {

// A row for each scenario, with a tick for whether it is compared. Copying takes the whole table.
class ComparisonTable : public QTableWidget
{
    Q_OBJECT

public:
    ComparisonTable();

    void setScenarios(const std::vector<ComparedScenario> &scenarios, std::optional<std::size_t> best);

Q_SIGNALS:
    void ticked(int id, bool isTicked);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void fitColumns();
};

} // namespace glassplan
