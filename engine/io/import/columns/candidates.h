#pragma once

#include "columnmap.h"
#include "job.h"
#include "ordertable.h"

namespace glassplan {

// Columns that could hold a value.
struct Candidate
{
    ColumnList columns;
    bool isGuess = false; // No heading says so.
    bool isSum = false; // Its quantities are to be added up, and are no periods.
};

// With more it is asked all the same, and comparing each with each would take long.
inline constexpr std::size_t mostCandidates = 100;

// Each of these gives all that could be meant, the likeliest first. Columns that the map uses are left out.

// A candidate has one column with both sides, or the width's and the height's.
std::vector<Candidate> sizeCandidates(const OrderTable &table, const ColumnMap &map);
// A candidate has one column, or one for each period.
std::vector<Candidate> quantityCandidates(const OrderTable &table, const ColumnMap &map);
// This is for the roles of one column that are neither the name nor only offered.
std::vector<Candidate> optionalCandidates(const OrderTable &table, const ColumnMap &map, ColumnRole role,
                                          const std::vector<Substrate> &substrates);

// Any column that tells the rows apart will do, so there is never a doubt.
ColumnList nameColumn(const OrderTable &table, const ColumnMap &map);

bool holdsPartNumbers(const OrderTable &table, std::size_t column);
// Whether most of its cells are dates or the names of periods.
bool holdsDates(const OrderTable &table, std::size_t column);
// The date in a cell. Under "Month" or "Week", a number is enough.
std::optional<WrittenDate> dateIn(const OrderCell &cell, const TableColumn &column,
                                  std::optional<DateOrder> order = {});

} // namespace glassplan
