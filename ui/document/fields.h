#pragma once

#include "scenario.h"

#include <QString>

namespace glassplan {

// One key of the job file as the planner sees it: a table's column, or a line of the rules.
struct Field
{
    enum class Kind { Name, Length, Number, Flag };
    // A column of these kinds is shown only on request, or where the job uses it.
    enum class Extra { None, More, Stock, Prices };

    std::string key;
    Kind kind = Kind::Number;
    QString title;
    QString help;
    std::function<QString(const Job &, std::size_t row)> text;
    std::function<void(Job &, std::size_t row, const std::string &text)> read; // throws Error
    std::function<double(const Job &, std::size_t row)> magnitude; // Rows are sorted by this.
    QString hint = {}; // It says what an empty cell means.
    Extra extra = Extra::None;
};

// Titles and help are in the language that is installed now.
// A key that takes a list has a field for each of the periods, under its cellKey().
std::vector<Field> fieldsOf(Section section, const std::vector<std::string> &periods = {});
Field fieldAt(Section section, const std::string &key, const std::vector<std::string> &periods = {});

const UnreadCell *unreadAt(const Scenario &scenario, const Place &place);
QString cellText(const Scenario &scenario, Section section, std::size_t row, const Field &field);
// Text that is no value of the field stays in the cell, as an unread cell.
void setCellText(Scenario &scenario, Section section, std::size_t row, const Field &field, const QString &text);

struct CellProblem
{
    Place place; // Its key is the field's.
    QString cause;
    QString sentence; // It names the place and the cause.
    bool missing = false; // nothing has been typed there yet
};

// Everything that keeps the scenario from being solved, with the fields named as on screen.
std::vector<CellProblem> problemsOf(const Scenario &scenario);

} // namespace glassplan
