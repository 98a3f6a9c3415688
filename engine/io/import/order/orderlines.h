#pragma once

#include "columnmap.h"
#include "job.h"
#include "ordertable.h"

namespace glassplan {

// The roles whose values a panel's row states. Its other values have their defaults.
using StatedValues = std::set<ColumnRole>;

// What became of one row of a sheet.
struct RowOutcome
{
    enum class Kind { Skipped, Header, Panel, Faulty };

    Kind kind = Kind::Skipped;
    Panel panel; // It has only what this row states.
    Message remark; // It says why the row is skipped or faulty.
    ColumnList faultyColumns;
};

// A row on its way to a panel.
struct OrderLine
{
    OrderRow row; // It has the labels that a pivot table leaves blank.
    RowOutcome outcome;
    bool isTitle = false; // It is a title, a remark or a footnote.
    bool isTotal = false;
    bool wasAskedAbout = false; // It is a title, and the rows under it were.
    bool isLeftOut = false;
    bool isWarned = false; // Its remark is a warning.
    std::vector<Message> problems = {};
    std::vector<Message> warnings = {}; // They are told if it becomes a panel.
    std::vector<std::int64_t> counts = {}; // There is one for each period, unless they cannot be read.
    std::int64_t roundedUp = 0; // So many of them were not whole.
    std::string surplusPercentage = {};
    StatedValues stated = {};

    // Whether it is still taken for a panel, sound or faulty.
    bool orders() const { return outcome.kind == RowOutcome::Kind::Panel || outcome.kind == RowOutcome::Kind::Faulty; }
    bool isSized() const { return outcome.panel.width > Length() && outcome.panel.height > Length(); }
    std::int64_t total() const;
    void skip(const Message &why);
    void leaveOut();
    void lock();
    void fail(const Message &place, const Message &cause);
    void addToFamily(const std::string &text);
};

struct OrderLines
{
    const OrderSheet &sheet;
    const OrderTable &table;
    const ColumnMap &map;
    std::vector<OrderLine> all; // Each of the sheet's rows has one.

    // These are the lines that order something.
    std::vector<OrderLine *> ordering();
    // It is empty if no column has the role.
    const OrderCell &cell(const OrderLine &line, ColumnRole role) const;
};

// Tells from their cells alone which rows can be panels.
OrderLines linesOf(const OrderSheet &sheet, const OrderTable &table, const ColumnMap &map,
                   const std::set<std::int64_t> &leftOut);

// The strongest label among its cells.
TotalLabel totalLabelOf(const OrderRow &row);
// Its cells in one short text.
std::string excerptOf(const OrderRow &row, int mostLetters = 40);

} // namespace glassplan
