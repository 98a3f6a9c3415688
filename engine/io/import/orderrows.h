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
    Panel panel; // as the row states it
    Message remark; // why it is skipped or faulty
    std::vector<std::size_t> faultyColumns;
};

struct Order
{
    std::vector<Panel> panels; // not to be used if there are problems
    std::vector<std::int64_t> rowOfPanel; // the number of its first row
    std::vector<StatedValues> statedOfPanel; // by that row
    std::vector<RowOutcome> outcomes; // for the sheet's rows, as far as they were read
    std::vector<Message> notes; // all that was skipped, not used, assumed or added up
    std::vector<Message> warnings; // These notes are signs that the order is not the one that was meant.
    std::vector<Message> problems;
};

// The map's doubts are not among the problems: the caller has them settled, or refuses the order.
Order readOrder(const OrderSheet &sheet, const ColumnMap &map, const OrderSettings &settings);

} // namespace glassplan
