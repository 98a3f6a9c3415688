#include "orderreading.h"

#include "doubts.h"
#include "linevalues.h"
#include "orderpanels.h"
#include "orderperiods.h"
#include "totalrows.h"

namespace glassplan {

namespace {

void readTable(const OrderSheet &sheet, Order &order, Inquiry &inquiry)
{
    order.table = settleTable(sheet, inquiry);
    if (!inquiry.findings().problems.empty())
        return;
    order.map = settleColumns(order.table, inquiry);
    if (!inquiry.findings().problems.empty())
        return;

    OrderLines lines = linesOf(sheet, order.table, order.map, inquiry.settings().leftOut);
    const ColumnUnits units = settleUnits(lines, inquiry);
    if (!inquiry.findings().problems.empty())
        return;
    readValues(lines, units, inquiry);
    skipTotals(lines);

    askAboutSections(lines, inquiry);
    askAboutNotes(lines, inquiry);
    askAboutMarkedRows(lines, inquiry);
    askAboutUnusedColumns(lines, inquiry);
    askAboutSums(lines, inquiry);
    askAboutSizes(lines, inquiry);

    order.periods = settlePeriods(lines, inquiry);
    collectPanels(lines, order, inquiry);
}

} // namespace

Order readOrder(const OrderSheet &sheet, const OrderSettings &settings)
{
    Inquiry inquiry(settings);
    Order order;
    readTable(sheet, order, inquiry);
    order.findings = inquiry.findings();
    return order;
}

} // namespace glassplan
