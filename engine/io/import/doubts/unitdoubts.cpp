#include "doubts.h"

#include "statedunits.h"
#include "textfolding.h"

namespace glassplan {

namespace {

struct Title
{
    Message place;
    std::int64_t row = 0;
    StatedUnits units;
};

// A choice of unit, for the sides or for the quantity.
struct UnitReading
{
    Choice choice;
    std::optional<std::int64_t> length = {};
    std::optional<std::int64_t> count = {};
};

std::vector<UnitReading> readingsOfCounts()
{
    const auto times = [](std::int64_t count, const char *shown) {
        return UnitReading{
            {std::to_string(count), Message("choice.times", "the quantities × %1").arg(shown)}, {}, count};
    };
    return {times(1'000, "1,000"), times(10'000, "10,000"), times(1'000'000, "1,000,000")};
}

std::vector<UnitReading> readingsOfLengths()
{
    std::vector<UnitReading> readings;
    for (const Unit unit : {Unit::Millimetre, Unit::Centimetre, Unit::Inch})
        readings.push_back({lengthsIn(unit), nanometresPer(unit)});
    return readings;
}

class UnitSettler
{
public:
    UnitSettler(const OrderLines &lines, Inquiry &inquiry)
        : m_lines(lines)
        , m_table(lines.table)
        , m_inquiry(inquiry)
        , m_sides(lines.map.sizeColumns())
        , m_quantities(lines.map.columnsOf(ColumnRole::Quantity))
    {
    }

    ColumnUnits run()
    {
        for (const auto &[column, role] : m_lines.map.used())
            takeFromHeading(column, role);
        findTitles();
        takeFromTitles(m_sides, &StatedUnits::length);
        takeFromTitles(m_quantities, &StatedUnits::count);
        borrow(m_sides);
        borrow(m_quantities);
        askAboutHeadings(m_sides, "size-unit", readingsOfLengths());
        askAboutHeadings(m_quantities, "quantity-unit", readingsOfCounts());
        askAboutTitles();
        // Other counts are in the unit of the quantity, unless they state their own.
        for (const ColumnRole role : {ColumnRole::Delivered, ColumnRole::Stock, ColumnRole::MinQuantity}) {
            const std::optional<std::size_t> column = m_lines.map.columnOf(role);
            if (column && !m_units[*column] && !m_quantities.empty() && !saysPieces(*column)
                && !m_table[m_quantities[0]].heading.units.count)
                m_units[*column] = m_units[m_quantities[0]];
        }
        return m_units;
    }

private:
    bool saysPieces(std::size_t column) const
    {
        const WordList unit = bracketedWords(m_table[column].text);
        return unit.size() == 1 && countUnitOf(unit[0]) == 1;
    }

    // M over a quantity is no metre, but a multiple that is not known.
    bool saysM(std::size_t column) const
    {
        return m_lines.map.roleOf(column) == ColumnRole::Quantity
            && m_table[column].heading.units.length == nanometresPer(Unit::Metre);
    }

    void takeFromHeading(std::size_t column, ColumnRole role)
    {
        const StatedUnits &units = m_table[column].heading.units;
        const bool holdsSide = std::ranges::count(m_sides, column) > 0;
        m_units[column] = holdsSide ? units.length : units.count;
        const bool isOfWrongKind
            = !units.foreign.empty() || (holdsSide ? units.count.has_value() : units.length && !saysM(column));
        if (isOfWrongKind && (holdsSide || role == ColumnRole::Quantity)) {
            m_inquiry.refuse(located(m_table.describe(column),
                                     holdsSide
                                         ? Message("order.not-length-unit", "Its unit is none of mm, cm, m and in.")
                                         : Message("order.not-count-unit", "Its unit is not a number of panels.")));
        }
    }

    void findTitles()
    {
        if (const std::string &name = m_lines.sheet.name; !bracketedWords(name).empty()) {
            StatedUnits units = unitsStatedIn(name);
            units.foreign = isKnown(units.foreign) ? units.foreign : "";
            m_titles.push_back({Message("place.sheet", "the worksheet's name \"%1\"").arg(excerpt(name)), 0, units});
        }
        for (const OrderLine &line : m_lines.all) {
            const bool isHeader = line.outcome.kind == RowOutcome::Kind::Header;
            if (!isHeader && !line.isTitle)
                continue;
            std::string text;
            for (std::size_t column = 0; column < line.row.cells.size(); ++column) {
                // Beside the header may stand a remark, but the other headings' units are their own.
                if (line.row[column].text.empty()
                    || (isHeader && (m_table[column].content.filled > 0 || !isRemarkOnUnits(column))))
                    continue;
                text += line.row[column].text + ' ';
                // "Unit:" has its value in the next cell.
                if (const WordList words = wordsOf(text); words.empty() || !means(words.back(), Sense::Unit))
                    addTitle(line.row.number, std::exchange(text, {}));
            }
            addTitle(line.row.number, text);
        }
    }

    void addTitle(std::int64_t row, const std::string &text)
    {
        StatedUnits units = unitsStatedIn(text);
        // Under the table stand terms and signatures, with all kinds of words in brackets.
        if (row > m_table.headerRow && !isKnown(units.foreign)
            && !sensesOf(wordsOf(text)).hasAny(Sense::Unit | Sense::Quantity))
            units.foreign.clear();
        if (units.length || units.count || !units.foreign.empty())
            m_titles.push_back({describeRow(row), row, units});
    }

    bool isRemarkOnUnits(std::size_t column) const
    {
        return m_lines.map.isUnused(column)
            && (m_table[column].heading.mentions(Sense::Unit) || isOnlyUnit(m_table[column].text))
            && !m_table[column].heading.mentions(Sense::Price | Sense::Money | Sense::OtherMeasure);
    }

    // Columns whose headings state no unit take it from the titles and footnotes.
    void takeFromTitles(const ColumnList &columns, std::optional<std::int64_t> StatedUnits::*unit)
    {
        ColumnList bare = columns;
        std::erase_if(bare, [&](std::size_t column) { return m_units[column].has_value(); });
        std::optional<std::int64_t> found;
        for (Title &title : m_titles) {
            const std::optional<std::int64_t> stated = title.units.*unit;
            const bool isLength = unit == &StatedUnits::length;
            if (isLength && bare.empty() && stated == nanometresPer(Unit::Metre) && stated != m_units[columns[0]])
                title.units.foreign = "m";
            if (!stated || bare.empty() || stated == found)
                continue;
            if (found) {
                m_inquiry.refuse(
                    located(title.place,
                            Message("order.two-units",
                                    "It states another unit than an earlier row. Put the units into the header.")));
            } else if (!isLength && (saysPieces(bare[0]) || standsAmongPanels(title))) {
                title.units.foreign = std::to_string(*stated);
            } else {
                m_inquiry.note(
                    located(title.place,
                            isLength ? Message("order.unit-stated", "As it says, lengths have the unit \"%1\".")
                                           .arg(symbolOfUnit(*stated))
                                     : Message("order.multiple-stated", "As it says, quantities are multiplied by %1.")
                                           .arg(*stated)));
                found = stated;
            }
        }
        for (const std::size_t column : bare)
            m_units[column] = found;
    }

    // Such a title may hold only for the rows below it.
    bool standsAmongPanels(const Title &title) const
    {
        return !m_table.samples.empty() && title.row > m_table.samples.front()->number
            && title.row < m_table.samples.back()->number;
    }

    void borrow(const ColumnList &columns)
    {
        const auto stating
            = std::ranges::find_if(columns, [&](std::size_t column) { return m_units[column].has_value(); });
        for (const std::size_t column : stating == columns.end() ? ColumnList() : columns) {
            if (m_units[column] || saysPieces(column))
                continue;
            m_units[column] = m_units[*stating];
            m_inquiry.note(located(m_table.describe(column),
                                   Message("order.unit-borrowed", "It states no unit, so it takes that of %1.")
                                       .arg(m_table.describe(*stating))));
        }
    }

    // A planner who has chosen a column vouches for its heading, but for a unit in brackets.
    WordList unknownWordsOver(std::size_t column) const
    {
        const Heading &heading = m_table[column].heading;
        const ColumnRole role = m_lines.map.roleOf(column);
        WordList unknown = saysM(column) ? WordList{"m"} : heading.unknown;
        const bool isHeaded = heading.role == ColumnRole::Quantity || heading.role == ColumnRole::Width
            || heading.role == ColumnRole::Size;
        if (!isHeaded || m_inquiry.settings().columns.contains(role)) {
            const WordList bracketed = bracketedWords(m_table[column].text);
            std::erase_if(unknown, [&](const std::string &word) { return std::ranges::count(bracketed, word) == 0; });
        }
        return unknown;
    }

    void ask(Question question, const std::vector<UnitReading> &readings)
    {
        question.choices.push_back(changesNothing());
        std::ranges::transform(readings, std::back_inserter(question.choices), &UnitReading::choice);
        const std::size_t answer = m_inquiry.ask(std::move(question));
        if (answer == 0)
            return;
        const UnitReading &reading = readings[answer - 1];
        for (const std::size_t column : reading.length ? m_sides : m_quantities)
            m_units[column] = reading.length ? reading.length : reading.count;
    }

    void askAboutHeadings(const ColumnList &columns, const char *id, const std::vector<UnitReading> &readings)
    {
        for (const std::size_t column : columns) {
            if (const std::string words = joined(unknownWordsOver(column)); !words.empty()) {
                const Message cause
                    = Message("ask.unknown-word",
                              "\"%1\" in its heading is not understood, and may be a unit or change the meaning.")
                          .arg(excerpt(words));
                ask({.id = id, .cause = located(m_table.describe(column), cause), .columns = columns, .subject = words},
                    readings);
                return;
            }
        }
    }

    void askAboutTitles()
    {
        // Two titles in one row share a question, so all have the same choices.
        std::vector<UnitReading> readings = m_quantities.empty() ? std::vector<UnitReading>() : readingsOfCounts();
        if (!m_units[m_sides.front()])
            std::ranges::copy(readingsOfLengths(), std::back_inserter(readings));
        for (const Title &title : m_titles) {
            if (title.units.foreign.empty())
                continue;
            const Message cause
                = Message("ask.title-unit", "\"%1\" may be the unit of the table, but that is not certain.")
                      .arg(excerpt(title.units.foreign));
            ask({.id = "title-" + std::to_string(title.row),
                 .cause = located(title.place, cause),
                 .subject = title.units.foreign},
                readings);
        }
    }

    const OrderLines &m_lines;
    const OrderTable &m_table;
    Inquiry &m_inquiry;
    ColumnList m_sides;
    ColumnList m_quantities;
    std::vector<Title> m_titles;
    ColumnUnits m_units;
};

} // namespace

ColumnUnits settleUnits(const OrderLines &lines, Inquiry &inquiry)
{
    return UnitSettler(lines, inquiry).run();
}

} // namespace glassplan
