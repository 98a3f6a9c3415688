#pragma once

#include "message.h"
#include "orderrows.h"
#include "scenario.h"

#include <map>

namespace glassplan {

struct OrderImport
{
    std::vector<Panel> panels; // to be appended, their names differ from the job's
    std::string name; // for the job; empty if it keeps its own
    bool append = false;
    std::map<std::size_t, std::int64_t> more = {}; // quantities to add to the job's panels, by their index
    std::vector<Message> notes = {}; // on what was added up or renamed, or what changes
    std::vector<UnreadCell> unread = {}; // those of the present order that stay, by the rows of `panels`
};

// Adds up the panels that the job has already, and renames those that only share a name with one.
void joinOrder(OrderImport &order, const Scenario &scenario, const std::vector<StatedValues> &stated);

// For an order that replaces the job's: a panel that the job has already keeps what its row does not state. Panels
// match by name, or by size if the row has no name. The notes say all that changes.
void succeedOrder(OrderImport &order, const Scenario &scenario, const std::vector<StatedValues> &stated);

} // namespace glassplan
