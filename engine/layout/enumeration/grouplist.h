#pragma once

#include "counttable.h"

// The patterns that hold each size of a small group and no other, and to which none of them can be added.

namespace glassplan {

struct ListedPattern
{
    std::size_t substrate = 0;
    std::vector<PanelCount> counts;
    std::size_t source = 0; // It is the index of a join, or of a layout, that holds at least these panels.
};

struct SizeGroup
{
    std::size_t substrate = 0;
    std::vector<std::size_t> sizes; // They are in rising order.
};

struct GroupList
{
    std::vector<ListedPattern> entries;
    std::vector<Join> joins;
    bool isComplete = false; // If not, and the work is within its limit, a table is too large.
    std::int64_t work = 0;
};

// All groups that the rules allow, or none if there are more than `most`, or one has more than `mostSizes`.
std::vector<SizeGroup> groupsOf(const Instance &instance, std::size_t mostSizes, std::size_t most);

GroupList listGroup(const Instance &instance, const SizeGroup &group, std::int64_t workLimit, const Deadline &deadline);

} // namespace glassplan
