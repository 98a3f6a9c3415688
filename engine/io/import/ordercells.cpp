#include "ordercells.h"

#include "statedunits.h"
#include "textfolding.h"
#include "typedvalues.h"

#include <algorithm>
#include <utility>

namespace glassplan {

namespace {

const OrderCell &requireValue(const OrderCell &cell)
{
    if (cell.kind == OrderCell::Kind::Date)
        throw Error(Message("cell.date", "It holds a date. Format the cell as a number, and type it again."));
    if (cell.kind == OrderCell::Kind::Formula) {
        throw Error(
            Message("cell.formula",
                    "The formula %1 was saved without its result. Open the workbook in a spreadsheet, and save it.")
                .arg(excerpt(cell.text)));
    }
    return cell;
}

WrittenNumber numberIn(const OrderCell &cell)
{
    WrittenNumber number = requireNumber(requireValue(cell).text);
    if (cell.kind == OrderCell::Kind::Number)
        number.withComma = number.withPoint;
    return number;
}

Error ambiguous(const OrderCell &cell, const WrittenNumber &number)
{
    const auto shown = [&](DecimalSign sign) { return formatDecimal(parseDecimal(number.reading(sign))); };
    return Error(Message("cell.ambiguous",
                         "\"%1\" may mean %2 or %3. Write it without the separator, or choose the decimal sign.")
                     .arg(excerpt(cell.text))
                     .arg(shown(DecimalSign::Point))
                     .arg(shown(DecimalSign::Comma)));
}

// The sign under which the number's separator parts thousands.
DecimalSign signForThousands(const WrittenNumber &number)
{
    return number.reading(DecimalSign::Point).find('.') == std::string::npos ? DecimalSign::Point : DecimalSign::Comma;
}

// A formula's result may have more decimals than a length or a share can hold.
std::string withAtMost(std::size_t decimals, const std::string &reading)
{
    const std::size_t point = reading.find('.');
    if (point == std::string::npos || reading.find('e') != std::string::npos || reading.size() <= point + 1 + decimals)
        return reading;
    return formatScaled(parseDecimal(reading.substr(0, point + 10)).billionths(), Decimal::scale,
                        static_cast<int>(decimals));
}

std::string symbolOf(std::int64_t nanometres)
{
    const auto unit = std::ranges::find(allUnits, nanometres, nanometresPer);
    return unit != allUnits.end() ? unitSymbol(*unit) : nanometres == 1000 ? "µm" : "ft";
}

} // namespace

CellReader::CellReader(const OrderSheet &sheet, const ColumnMap &map, const OrderSettings &settings)
    : m_sheet(sheet)
    , m_map(map)
    , m_settings(settings)
    , m_texts(headingTexts(sheet, map.headerRow))
{
    m_texts.resize(std::max(m_texts.size(), map.roles.size()));
    findUnits();
    findDecimalSign();
}

void CellReader::findUnits()
{
    const std::vector<std::size_t> sides{m_map.columnOfSide(ColumnRole::Width), m_map.columnOfSide(ColumnRole::Height)};
    const std::size_t quantity = m_map.columnOf(ColumnRole::Quantity).value_or(0);
    const auto next = std::ranges::upper_bound(m_sheet.rows, m_map.headerRow, {}, &OrderRow::number);
    const auto inNext = [&](std::size_t column) { return next == m_sheet.rows.end() ? "" : (*next)[column].text; };
    const std::array cells{inNext(sides[0]), inNext(sides[1]), inNext(quantity)};
    const auto isValue
        = [](const std::string &text) { return (scanNumber(text) || scanSize(text)) && !isOnlyUnit(text); };
    const auto namesSide = [](const std::string &text) {
        const ColumnRole role = headingOf(text).role;
        return isSide(role) || role == ColumnRole::Size;
    };
    // The row may repeat the header in another language.
    const bool translates
        = namesSide(cells[0]) && namesSide(cells[1]) && headingOf(cells[2]).role == ColumnRole::Quantity;
    if ((translates || std::ranges::any_of(cells, isOnlyUnit)) && std::ranges::none_of(cells, isValue))
        m_unitsRow = next->number;
    for (std::size_t column = 0; column < m_map.roles.size(); ++column) {
        Heading &heading = m_headings.emplace_back(headingOf(m_texts[column]));
        const Heading below = headingOf(m_unitsRow > 0 ? inNext(column) : "");
        if (!heading.lengthUnit && !heading.countUnit && heading.foreignUnit.empty()) {
            heading.lengthUnit = below.lengthUnit;
            heading.countUnit = below.countUnit;
            heading.foreignUnit = below.foreignUnit;
        }
        const bool holdsSide = std::ranges::count(sides, column) > 0;
        const bool wrongKind = holdsSide ? heading.countUnit.has_value() : heading.lengthUnit.has_value();
        if ((holdsSide || column == quantity) && (wrongKind || !heading.foreignUnit.empty())) {
            m_problems.push_back(located(describeColumn(column, m_texts),
                                         holdsSide
                                             ? Message("order.not-length-unit", "Its unit is none of mm, cm, m and in.")
                                             : Message("order.not-count-unit", "Its unit is not a number of panels.")));
        }
    }
    if (const std::optional<std::size_t> column = m_map.columnOf(ColumnRole::Unit)) {
        for (const OrderRow &row : m_sheet.rows) {
            if (const auto unit = lengthUnitOf(folded(row[*column].text)); unit && row.number > m_map.headerRow)
                m_lengthUnitsOfRows.insert(*unit);
        }
    }
    takeStatedUnits(sides, &Heading::lengthUnit);
    takeStatedUnits({quantity}, &Heading::countUnit);
    for (const auto &[bare, other] : {std::pair(sides[0], sides[1]), std::pair(sides[1], sides[0])}) {
        if (m_headings[bare].lengthUnit || !m_headings[other].lengthUnit)
            continue;
        m_headings[bare].lengthUnit = m_headings[other].lengthUnit;
        note(located(describeColumn(bare, m_texts),
                     Message("order.unit-borrowed", "It states no unit, so it is read in %1 like the other side.")
                         .arg(symbolOf(m_headings[other].lengthUnit.value_or(0)))));
    }
}

// Columns whose headings state no unit take it from the titles and footnotes.
void CellReader::takeStatedUnits(std::vector<std::size_t> columns, std::optional<std::int64_t> Heading::*unit)
{
    std::erase_if(columns, [&](std::size_t column) { return (m_headings[column].*unit).has_value(); });
    std::optional<std::int64_t> found;
    for (const OrderRow &row : m_sheet.rows) {
        const bool hasValue
            = row.number > m_map.headerRow && scanNumber(row[m_map.columnOf(ColumnRole::Quantity).value_or(0)].text);
        if (columns.empty() || hasValue || row.number == m_unitsRow)
            continue;
        std::string text;
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            // Beside the header may stand a remark, but the other headings' units are their own.
            if (row.number != m_map.headerRow || (headingOf(row[column].text).role == ColumnRole::Unit))
                text += row[column].text + " ";
        }
        const std::optional<std::int64_t> stated = unitsStatedIn(text).*unit;
        const Message place = describeRow(row.number);
        if (stated && found && stated != found) {
            m_problems.push_back(
                located(place,
                        Message("order.two-units",
                                "It states another unit than an earlier row. Put the units into the header.")));
        } else if (stated && !found) {
            note(located(
                place,
                unit == &Heading::lengthUnit
                    ? Message("order.unit-stated", "As this row says, lengths are read in %1.").arg(symbolOf(*stated))
                    : Message("order.multiple-stated", "As this row says, quantities are multiplied by %1.")
                          .arg(*stated)));
            found = stated;
        }
    }
    for (const std::size_t column : columns)
        m_headings[column].*unit = found;
}

void CellReader::findDecimalSign()
{
    for (const OrderRow &row : m_sheet.rows) {
        if (row.number <= m_map.headerRow || m_settings.leftOut.contains(row.number))
            continue;
        for (const ColumnRole role : {ColumnRole::Width, ColumnRole::Height, ColumnRole::Quantity}) {
            try {
                const std::size_t column = isSide(role) ? m_map.columnOfSide(role) : m_map.columnOf(role).value_or(0);
                const WrittenNumber number = isSide(role) ? sideIn(row, role) : numberIn(row[column]);
                if (const std::optional<DecimalSign> sign = number.sign())
                    m_provenSigns.insert(*sign);
                if (!isSide(role) || !number.isAmbiguous())
                    continue;
                const std::int64_t unit
                    = statedLengthUnit(row, column, number).value_or(nanometresPer(m_settings.unit));
                if (const std::optional<DecimalSign> sign = plausibleSign(number, unit))
                    m_likelySigns.insert(*sign);
            } catch (const Error &) {
                continue; // The fault is reported when its row is read.
            }
        }
    }
}

WrittenNumber CellReader::sideIn(const OrderRow &row, ColumnRole side) const
{
    const std::size_t column = m_map.columnOfSide(side);
    if (m_map.roles[column] != ColumnRole::Size || row[column].text.empty())
        return numberIn(row[column]);
    const auto [first, second] = requireSize(requireValue(row[column]).text);
    const bool labelled = folded(row[column].text).find_first_of("lw") != std::string::npos;
    return (side == ColumnRole::Width) != (m_headings[column].reversed && !labelled) ? first : second;
}

std::optional<std::int64_t> CellReader::statedLengthUnit(const OrderRow &row, std::size_t column,
                                                         const WrittenNumber &number)
{
    if (!number.suffix.empty())
        return ownLengthUnit(number);
    // A column "Unit" holds pcs as often as mm.
    const std::optional<std::int64_t> unit = lengthUnitOf(unitOfRow(row, column));
    const std::optional<std::int64_t> headed = unit ? headingOf(m_texts[column]).lengthUnit : std::nullopt;
    if (unit && headed && unit != headed) {
        throw Error(Message("cell.two-units", "Its row says %1, but its heading says %2.")
                        .arg(symbolOf(*unit))
                        .arg(symbolOf(*headed)));
    }
    return unit ? unit : m_headings[column].lengthUnit;
}

// The unit comes from the next cell, where each value has a column for its unit, or else from the Unit column.
std::string CellReader::unitOfRow(const OrderRow &row, std::size_t column)
{
    const std::size_t next = column + 1;
    std::string beside = folded(row[next].text);
    const bool headed = next < m_texts.size() && headingOf(m_texts[next]).role == ColumnRole::Unit;
    const bool suits = m_map.roles[column] == ColumnRole::Quantity
        ? !beside.empty() && (headed || (countUnitOf(beside) && !scanNumber(beside)))
        : lengthUnitOf(beside).has_value();
    if (m_map.isUnused(next) && suits && m_map.columnOf(ColumnRole::Unit)) {
        m_unitColumns.insert(next);
        return beside;
    }
    return folded(row[m_map.columnOf(ColumnRole::Unit).value_or(row.cells.size())].text);
}

Length CellReader::length(const OrderRow &row, ColumnRole side)
{
    const std::size_t column = m_map.columnOfSide(side);
    const WrittenNumber number = sideIn(row, side);
    const std::optional<std::int64_t> stated = statedLengthUnit(row, column, number);
    const std::int64_t unit = stated.value_or(nanometresPer(m_settings.unit));
    if (!stated) {
        const OrderCell &other
            = row[m_map.columnOfSide(side == ColumnRole::Width ? ColumnRole::Height : ColumnRole::Width)];
        if (const auto beside = scanNumber(other.text); beside && lengthUnitOf(beside->suffix).value_or(unit) != unit)
            throw Error(Message("cell.no-unit", "It has no unit, but the other side is %1.").arg(excerpt(other.text)));
        const bool blank = unitOfRow(row, column).empty();
        if (blank && std::ranges::any_of(m_lengthUnitsOfRows, [&](std::int64_t used) { return used != unit; }))
            throw Error(Message("cell.unit-missing", "Its row states no unit, but other rows do."));
        note(Message("order.unit-assumed", "Lengths without a unit are read in %1.").arg(unitSymbol(m_settings.unit)));
    }
    std::optional<DecimalSign> sign = m_settings.decimalSign;
    if (number.isAmbiguous() && !sign) {
        sign = plausibleSign(number, unit);
        if (!sign || (!m_provenSigns.empty() && !m_provenSigns.contains(*sign)))
            throw ambiguous(row[column], number);
        noteReading(row[column], number, *sign);
    }
    const std::string reading = number.reading(sign.value_or(DecimalSign::Point));
    // A length keeps as many decimals as still give whole nanometres.
    std::size_t decimals = 0;
    for (std::int64_t rest = unit; rest % 10 == 0; rest /= 10)
        ++decimals;
    const Length length = Length::fromNanometres(parseScaled(withAtMost(decimals, reading), unit));
    if (withAtMost(decimals, reading) != reading && reading.find_last_not_of('0') > reading.find('.') + decimals)
        note(Message("order.rounded", "Lengths with more than %1 decimals are rounded.")
                 .arg(static_cast<std::int64_t>(decimals)));
    return length;
}

std::int64_t CellReader::count(const OrderRow &row, std::size_t column)
{
    const WrittenNumber number = numberIn(row[column]);
    std::optional<std::int64_t> multiple = ownCountUnit(number);
    if (row[column].merged)
        throw Error(Message("cell.merged", "It is merged with the cell above. Give each row a number of its own."));
    if (const std::string unit = unitOfRow(row, column); !unit.empty() && !lengthUnitOf(unit)) {
        if (!countUnitOf(unit))
            throw Error(
                Message("cell.unknown-unit", "The row's unit \"%1\" is neither a length nor a number of panels.")
                    .arg(excerpt(unit)));
        multiple = multiple ? multiple : countUnitOf(unit);
    }
    multiple = multiple.value_or(m_headings[column].countUnit.value_or(1));
    std::optional<DecimalSign> sign = m_settings.decimalSign;
    if (number.isAmbiguous() && !sign) {
        const DecimalSign thousands = signForThousands(number);
        const std::set<DecimalSign> &shown = m_provenSigns.empty() ? m_likelySigns : m_provenSigns;
        // Without other evidence 1,000 is a thousand. So is 1.000 where semicolons tell of a decimal comma.
        const bool usual = thousands == DecimalSign::Point || m_sheet.separator == ";";
        if (shown.size() == 1 && (multiple > 1 || shown.contains(thousands)))
            sign = *shown.begin();
        else if (shown.empty() && multiple > 1 && m_sheet.separator != ";")
            sign = DecimalSign::Point;
        else if (shown.empty() && multiple == 1 && usual)
            sign = thousands;
        else
            throw ambiguous(row[column], number);
        noteReading(row[column], number, *sign);
    }
    return parseScaled(number.reading(sign.value_or(DecimalSign::Point)), *multiple);
}

Decimal CellReader::share(const OrderRow &row, std::size_t column) const
{
    const WrittenNumber number = numberIn(row[column]);
    const DecimalSign sign = number.sign().value_or(
        signForThousands(number) == DecimalSign::Point ? DecimalSign::Comma : DecimalSign::Point);
    const Decimal share = parseTypedShare(withAtMost(7, number.reading(sign)) + number.suffix);
    // Fabs also call the number of panels from one substrate its yield.
    const bool inPercent = !number.suffix.empty() || folded(m_texts[column]).find('%') != std::string::npos;
    if (!inPercent && share.toDouble() < 0.5 && !number.reading(sign).starts_with('0')) {
        throw Error(Message("cell.low-yield", "%1 is unlikely as a share of good panels. If it is one, write %1%.")
                        .arg(excerpt(row[column].text)));
    }
    return share;
}

// 1,000 as a thousand goes without saying, and so does what other numbers prove.
void CellReader::noteReading(const OrderCell &cell, const WrittenNumber &number, DecimalSign sign)
{
    const bool usual = sign == DecimalSign::Point && signForThousands(number) == sign && m_sheet.separator != ";";
    if (usual || m_provenSigns.contains(sign) || std::exchange(m_readingIsNoted, true))
        return;
    note(
        Message("order.sign-assumed", "In \"%1\", the number is read as %2. If that is wrong, choose the decimal sign.")
            .arg(excerpt(cell.text))
            .arg(formatDecimal(parseDecimal(number.reading(sign)))));
}

void CellReader::note(const Message &message)
{
    if (std::ranges::find(m_notes, message) == m_notes.end())
        m_notes.push_back(message);
}

} // namespace glassplan
