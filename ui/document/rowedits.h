#pragma once

#include "scenario.h"

namespace glassplan {

// Changes to whole rows of the substrates or the panels. Unread cells move with their rows, and the rules
// that name a row follow it: a copy is named wherever its original is, and a deleted row nowhere.

std::size_t rowsIn(const Job &job, Section section);
std::size_t mostRowsIn(Section section);

// Row i becomes a copy of the former row sources[i], or a new row where that is absent.
using RowSources = std::vector<std::optional<std::size_t>>;
RowSources allRows(const Job &job, Section section);
// New rows and second copies get names of their own.
void rearrangeRows(Scenario &scenario, Section section, const RowSources &sources);
void insertEmptyRows(Scenario &scenario, Section section, std::size_t at, std::size_t count);
// `rows` must be in ascending order.
void duplicateRows(Scenario &scenario, Section section, const std::vector<std::size_t> &rows);
void deleteRows(Scenario &scenario, Section section, const std::vector<std::size_t> &rows);

// The rules keep the former name if either is not the row's alone, and so show as a problem rather than change meaning.
void renameRow(Job &job, Section section, std::size_t row, const std::string &name);

// These rename what would repeat a name.
void appendPanels(Scenario &scenario, const std::vector<Panel> &panels);
void appendSubstrate(Scenario &scenario, const Substrate &substrate);

} // namespace glassplan
