#pragma once

#include "findings.h"
#include "orderlines.h"

namespace glassplan {

// A sheet as it is read. Its table refers to the sheet's rows.
struct Order
{
    OrderTable table;
    ColumnMap map;
    OrderFindings findings;
    NamedColumns offered; // These columns are read only if the planner chooses them.
    std::vector<RowOutcome> outcomes; // Each of the sheet's rows has one, unless a column is missing.

    // These must not be used unless the findings are settled.
    std::vector<std::string> periods;
    std::vector<Panel> panels;
    std::vector<std::int64_t> rowOfPanel; // This is the number of the first row that orders each panel.
    std::vector<StatedValues> statedOfPanel; // This is what each panel's first row states.
};

// Goes through the stages: the table, the columns' meanings, the rows' values, the doubts on them, and the order.
Order readOrder(const OrderSheet &sheet, const OrderSettings &settings);

} // namespace glassplan
