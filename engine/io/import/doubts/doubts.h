#pragma once

// The importer goes on only when nothing that it did not understand could change the order. Each function here looks
// for one kind of such things, asks about it, and applies the answer.

#include "findings.h"
#include "orderfile.h"
#include "orderlines.h"

namespace glassplan {

// Which worksheet is meant, if likelySheets() gives several. The keys of its choices are their numbers.
std::optional<Question> whichSheet(const OrderBook &book, const std::vector<std::size_t> &likely);

// Which table is meant, if a second header follows or stands beside the first.
OrderTable settleTable(const OrderSheet &sheet, Inquiry &inquiry);

// Which columns are meant, if several could be, no heading says, or one is hidden.
ColumnMap settleColumns(const OrderTable &table, Inquiry &inquiry);

// For the columns of the sides it has nanometres, and for those of counts a number of panels, if the sheet states them.
using ColumnUnits = std::map<std::size_t, std::optional<std::int64_t>>;
// What the numbers count, if a heading or title has a word or unit that is not known.
ColumnUnits settleUnits(const OrderLines &lines, Inquiry &inquiry);

// Whether rows under a title of their own belong to the order.
void askAboutSections(OrderLines &lines, Inquiry &inquiry);
// Whether a title, a footnote or a comment changes it.
void askAboutNotes(OrderLines &lines, Inquiry &inquiry);
// Whether hidden and struck rows count, and results that were never calculated.
void askAboutMarkedRows(OrderLines &lines, Inquiry &inquiry);
// Whether a column that is not used forbids something, or divides the rows into kinds.
void askAboutUnusedColumns(OrderLines &lines, Inquiry &inquiry);
// Whether a row that repeats a product is the sum of its others.
void askAboutSums(OrderLines &lines, Inquiry &inquiry);
// Whether sizes are those of panels, if they contradict the diagonal, look like pixels or are a substrate's.
void askAboutSizes(OrderLines &lines, Inquiry &inquiry);

} // namespace glassplan
