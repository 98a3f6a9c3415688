#pragma once

#include "message.h"
#include "orderrows.h"
#include "scenario.h"

#include <map>

namespace glassplan {

struct OrderImport
{
    std::vector<Panel> panels; // If they are to be appended, their names differ from the job's.
    std::string name; // The job takes this name, unless it is empty.
    bool append = false;
    std::map<std::size_t, std::int64_t> more = {}; // quantities to add to the job's panels, by their index
    std::vector<Message> notes = {}; // They say what was added up or renamed, or what changes.
    std::vector<UnreadCell> unread = {}; // These unread cells stay. Their rows refer to `panels`.
    NamePairs pairs = {}; // Of the pairs that are never together, these stay when the order is replaced.
};

// Adds up the panels that the job has already, and renames those that only share a name with one.
void appendOrder(OrderImport &order, const Scenario &scenario, const std::vector<StatedValues> &stated);

// A panel that the job has already keeps what its row does not state.
// Panels match by name, or by size if the row has no name. The notes say all that changes.
void replaceOrder(OrderImport &order, const Scenario &scenario, const std::vector<StatedValues> &stated);

} // namespace glassplan
