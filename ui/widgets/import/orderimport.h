#pragma once

#include "message.h"
#include "ordercolumns.h"
#include "projectfile.h"

#include <map>

namespace glassplan {

struct OrderImport
{
    std::vector<Panel> panels; // to be appended, their names differ from the job's
    std::string name; // for the job; empty if it keeps its own
    bool append = false;
    std::map<std::size_t, std::int64_t> more = {}; // quantities to add to the job's panels, by their index
    std::vector<Message> notes = {}; // on what was added up or renamed
};

// Adds up the panels that the job has already, and renames those that only share a name with one.
void joinOrder(OrderImport &order, const Scenario &scenario, const ColumnMap &map);

} // namespace glassplan
