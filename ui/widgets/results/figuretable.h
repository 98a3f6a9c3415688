#pragma once

#include <QTableView>

namespace glassplan {

struct Plan;
struct PlanResult;
struct TextTable;

// A read-only table of figures that can be copied into a spreadsheet. The first column names the row.
class FigureTable : public QTableView
{
    Q_OBJECT

public:
    explicit FigureTable(int headerLines);

    // Substrates, cost, utilisation, patterns and surplus: batch, mixed and the change.
    void showBatchBesideMixed(const PlanResult &result);
    // For each size: ordered, cut, surplus, and the glass that more of it would take.
    void showPanels(const PlanResult &result);
    // The cost and its bound, where the patterns came from, and the method's own figures.
    void showDetails(const Plan &plan);
    // A row for each point of a trade-off curve. `inUse` may be null.
    void showCurve(const std::vector<Plan> &curve, const Plan *inUse);
    void showTable(const TextTable &table);
    void clear();

    // The size leaves just room for every figure.
    QSize sizeHint() const override;

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    class Model;

    void measureColumns();
    void fitColumns();

    Model *m_model;
    std::vector<int> m_widths;
};

} // namespace glassplan
