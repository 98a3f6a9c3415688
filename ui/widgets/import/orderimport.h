#pragma once

#include "message.h"
#include "orderreading.h"
#include "periodedits.h"

#include <map>

namespace glassplan {

struct OrderImport
{
    std::vector<Panel> panels; // If they are to be appended, their names differ from the job's.
    std::string name; // The job takes this name, unless it is empty.
    bool append = false;
    std::map<std::size_t, ByPeriod> more = {}; // quantities to add to the job's panels, by their index
    std::vector<Message> notes = {}; // They say what was added up or renamed, or what changes.
    std::vector<UnreadCell> unread = {}; // These unread cells stay. Their rows refer to `panels`.
    NamePairs pairs = {}; // Of the pairs that are never together, these stay when the order is replaced.
    std::optional<std::vector<PeriodSource>> periods
        = {}; // The job gets these first, and the quantities refer to them.
};

// Returns the scenario with the periods that it needs for an order with these, and puts the order's quantities into
// them. Periods match by name or date. An order that is added leaves the job its own, and one without periods falls
// into the first.
Scenario withPeriodsOf(OrderImport &order, const std::vector<std::string> &sheetPeriods, Scenario scenario);

// Adds up the panels that the job has already, and renames those that only share a name with one.
void appendOrder(OrderImport &order, const Scenario &scenario, const std::vector<StatedValues> &stated);

// A panel that the job has already keeps what its row does not state.
// Panels match by name, or by size if the row has no name. The notes say all that changes.
void replaceOrder(OrderImport &order, const Scenario &scenario, const std::vector<StatedValues> &stated);

} // namespace glassplan
