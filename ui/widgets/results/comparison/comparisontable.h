#pragma once

#include "comparison.h"

#include <QTableView>

namespace glassplan {

// The comparison's rows, with a column for each scenario. Copying takes the whole table.
class ComparisonTable : public QTableView
{
    Q_OBJECT

public:
    ComparisonTable();

    void setScenarios(const std::vector<ComparedScenario> &scenarios);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    class Model;

    void fitCells();

    Model *m_model;
};

} // namespace glassplan
