#pragma once

#include "job.h"
#include "ordercells.h"

namespace glassplan {

// Which of a panel's optional values its row states. The others have their defaults.
struct StatedValues
{
    bool name = false;
    bool rotate = false;
    bool yield = false;
    bool maxSurplus = false;
};

// What became of one row of a sheet.
struct RowOutcome
{
    enum class Kind { Skipped, Header, Panel, Faulty };

    Kind kind = Kind::Skipped;
    Panel panel; // It has only what this row states.
    Message remark; // It says why the row is skipped or faulty.
    std::vector<std::size_t> faultyColumns;
};

struct Order
{
    std::vector<Panel> panels; // They must not be used if there are problems.
    std::vector<std::int64_t> rowOfPanel; // This is the number of the first row that orders each panel.
    std::vector<StatedValues> statedOfPanel; // This is what each panel's first row states.
    std::vector<RowOutcome> outcomes; // Each of the sheet's rows has one, as far as they were read.
    std::vector<Message> notes; // They tell all that was skipped, not used, assumed or added up.
    std::vector<Message> warnings; // These notes are signs that the order is not the one that was meant.
    std::vector<Message> problems;
};

// The map's doubts are not among the problems: the caller has them settled, or refuses the order.
Order readOrder(const OrderSheet &sheet, const ColumnMap &map, const OrderSettings &settings);

} // namespace glassplan
