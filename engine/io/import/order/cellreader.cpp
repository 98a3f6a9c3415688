#include "cellreader.h"

#include "textfolding.h"
#include "typedvalues.h"
#include "writtensize.h"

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

CellReader::Count roundedUp(const std::string &reading, std::int64_t multiple)
{
    constexpr std::size_t decimals = 6; // Beyond them is the noise of a calculation.
    constexpr std::int64_t scale = 1'000'000;
    if (reading.find('.') == std::string::npos || reading.find('.') > 9 || reading.find('e') != std::string::npos)
        return {parseScaled(reading, multiple)};
    const Wide millionths = Wide(parseScaled(withAtMost(decimals, reading), scale)) * multiple;
    return {static_cast<std::int64_t>(millionths < 0 ? millionths / scale - 1 : (millionths + scale - 1) / scale),
            millionths % scale != 0};
}

} // namespace

CellReader::CellReader(const OrderLines &lines, ColumnUnits units, Inquiry &inquiry)
    : m_lines(lines)
    , m_map(lines.map)
    , m_units(std::move(units))
    , m_inquiry(inquiry)
    , m_settings(inquiry.settings())
    , m_sides(lines.map.sizeColumns())
{
    for (const OrderLine &line : lines.all) {
        if (const auto unit = lengthUnitOf(folded(lines.cell(line, ColumnRole::Unit).text)); unit && line.orders())
            m_lengthUnitsOfRows.insert(*unit);
    }
    findDecimalSign();
}

void CellReader::findDecimalSign()
{
    const ColumnList quantities = m_map.columnsOf(ColumnRole::Quantity);
    for (const OrderLine &line : m_lines.all) {
        if (!line.orders())
            continue;
        for (const std::size_t column : quantities) {
            const std::optional<WrittenNumber> number
                = line.row[column].kind == OrderCell::Kind::Text ? scanNumber(line.row[column].text) : std::nullopt;
            if (const std::optional<DecimalSign> sign = number ? number->sign() : std::nullopt)
                m_provenSigns.insert(*m_signsOfCounts.insert(*sign).first);
            m_hasPlainCount = m_hasPlainCount || (number && !number->sign() && !number->isAmbiguous());
        }
        for (const ColumnRole side : {ColumnRole::Width, ColumnRole::Height}) {
            try {
                const WrittenNumber number = sideIn(line.row, side);
                if (const std::optional<DecimalSign> sign = number.sign())
                    m_provenSigns.insert(*sign);
                if (!number.isAmbiguous())
                    continue;
                const std::int64_t unit
                    = statedLengthUnit(line.row, columnOf(side), number).value_or(nanometresPer(m_settings.unit));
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
    const std::size_t column = columnOf(side);
    if (m_sides.size() > 1 || row[column].text.empty())
        return numberIn(row[column]);
    const WrittenSize size = requireSize(requireValue(row[column]).text);
    const bool isReversed = !size.namesSides && !std::ranges::is_sorted(m_lines.table[column].heading.sides);
    return (side == ColumnRole::Width) != isReversed ? size.first : size.second;
}

std::optional<std::int64_t> CellReader::statedLengthUnit(const OrderRow &row, std::size_t column,
                                                         const WrittenNumber &number)
{
    if (!number.suffix.empty())
        return ownLengthUnit(number);
    // A column "Unit" holds pcs as often as mm.
    const std::optional<std::int64_t> unit = lengthUnitOf(unitOfRow(row, column));
    const std::optional<std::int64_t> headed = m_lines.table[column].heading.units.length;
    if (unit && headed && unit != headed) {
        throw Error(Message("cell.two-units", "Its row says %1, but its heading says %2.")
                        .arg(symbolOfUnit(*unit))
                        .arg(symbolOfUnit(*headed)));
    }
    return unit ? unit : m_units[column];
}

// The unit comes from the next cell, where each value has a column for its unit, or else from the Unit column.
std::string CellReader::unitOfRow(const OrderRow &row, std::size_t column) const
{
    const std::optional<std::size_t> unitColumn = m_map.columnOf(ColumnRole::Unit);
    if (!unitColumn)
        return {};
    const std::size_t next = column + 1;
    std::string beside = folded(row[next].text);
    const bool suits = std::ranges::count(m_sides, column) == 0 ? !beside.empty()
            && (m_lines.table[next].heading.role == ColumnRole::Unit || (countUnitOf(beside) && !scanNumber(beside)))
                                                                : lengthUnitOf(beside).has_value();
    return m_map.isUnused(next) && suits ? beside : folded(row[*unitColumn].text);
}

Length CellReader::length(const OrderRow &row, ColumnRole side)
{
    const std::size_t column = columnOf(side);
    const WrittenNumber number = sideIn(row, side);
    const std::optional<std::int64_t> stated = statedLengthUnit(row, column, number);
    const std::int64_t unit = stated.value_or(nanometresPer(m_settings.unit));
    if (!stated) {
        const OrderCell &other = row[columnOf(side == ColumnRole::Width ? ColumnRole::Height : ColumnRole::Width)];
        if (const auto beside = scanNumber(other.text); beside && lengthUnitOf(beside->suffix).value_or(unit) != unit)
            throw Error(Message("cell.no-unit", "It has no unit, but the other side is %1.").arg(excerpt(other.text)));
        const bool blank = unitOfRow(row, column).empty();
        if (blank && std::ranges::any_of(m_lengthUnitsOfRows, [&](std::int64_t used) { return used != unit; }))
            throw Error(Message("cell.unit-missing", "Its row states no unit, but other rows do."));
        m_inquiry.note(Message("order.unit-assumed", "Lengths that state no unit are given the unit \"%1\".")
                           .arg(unitSymbol(m_settings.unit)));
    }
    std::optional<DecimalSign> sign = m_settings.decimalSign;
    if (number.isAmbiguous() && !sign) {
        sign = plausibleSign(number, unit);
        if (!sign || (!m_provenSigns.empty() && !m_provenSigns.contains(*sign)))
            sign = askForSign(row, column, number);
        else
            noteReading(row[column], number, *sign);
    }
    const std::string reading = number.reading(sign.value_or(DecimalSign::Point));
    // A length keeps as many decimals as still give whole nanometres.
    std::size_t decimals = 0;
    for (std::int64_t rest = unit; rest % 10 == 0; rest /= 10)
        ++decimals;
    const Length length = Length::fromNanometres(parseScaled(withAtMost(decimals, reading), unit));
    if (withAtMost(decimals, reading) != reading && reading.find_last_not_of('0') > reading.find('.') + decimals)
        m_inquiry.note(Message("order.rounded", "Lengths with more than %1 decimals are rounded.")
                           .arg(static_cast<std::int64_t>(decimals)));
    return length;
}

CellReader::Count CellReader::count(const OrderRow &row, std::size_t column)
{
    const WrittenNumber number = numberIn(row[column]);
    std::optional<std::int64_t> multiple = ownCountUnit(number);
    if (row[column].merged && m_map.roleOf(column) == ColumnRole::Quantity)
        throw Error(Message("cell.merged", "It is merged with the cell above. Give each row a number of its own."));
    if (const std::string unit = unitOfRow(row, column); !unit.empty() && !lengthUnitOf(unit)) {
        if (!countUnitOf(unit))
            throw Error(
                Message("cell.unknown-unit", "The row's unit \"%1\" is neither a length nor a number of panels.")
                    .arg(excerpt(unit)));
        // "pcs" names what is counted, and leaves the thousands to the heading.
        multiple = multiple || (countUnitOf(unit) == 1 && m_lines.table[column].heading.units.count)
            ? multiple
            : countUnitOf(unit);
    }
    multiple = multiple.value_or(m_units[column].value_or(1));
    const std::string reading = number.reading(signOfCount(row, column, number, *multiple));
    const Count count = roundedUp(reading, *multiple);
    // A calculation leaves many decimals, or a large number. 12.5 on its own is more likely in thousands.
    constexpr std::size_t decimalsOfCalculation = 4;
    constexpr double leastUnscaled = 1000;
    const OrderCell &cell = row[column];
    const bool isCalculated = cell.isCalculated || reading.size() > reading.find('.') + decimalsOfCalculation
        || *multiple > 1 || (cell.kind == OrderCell::Kind::Number && number.roughly() >= leastUnscaled);
    if (count.isRoundedUp && isCalculated) {
        m_inquiry.note(Message("order.rounded-up", "Quantities that are not whole are rounded up."));
    } else if (count.isRoundedUp) {
        const Message cause
            = Message("ask.fraction", "%1 is not a whole number. If the column is in thousands, say so in its heading.")
                  .arg(reading);
        m_inquiry.ask({.id = "fractions",
                       .cause = located(m_lines.table.describe(row.number, column), cause),
                       .choices = {{"up", Message("choice.round-up", "round the quantities up")}},
                       .columns = {column},
                       .subject = "",
                       .hasGuess = false});
    }
    return count;
}

DecimalSign CellReader::signOfCount(const OrderRow &row, std::size_t column, const WrittenNumber &number,
                                    std::int64_t multiple)
{
    if (m_settings.decimalSign || !number.isAmbiguous())
        return m_settings.decimalSign.value_or(DecimalSign::Point);
    const DecimalSign thousands = signForThousands(number);
    const std::set<DecimalSign> &shown = m_provenSigns.empty() ? m_likelySigns : m_provenSigns;
    // Without other evidence 1,000 is a thousand. Semicolons tell of a decimal comma, and then 1.000 is.
    const DecimalSign usual = m_lines.sheet.separator == ";" ? DecimalSign::Comma : DecimalSign::Point;
    std::optional<DecimalSign> sign;
    if (shown.size() == 1 && (multiple > 1 || shown.contains(thousands) || shown == m_signsOfCounts))
        sign = *shown.begin();
    else if (shown.empty() && (multiple > 1 ? usual == DecimalSign::Point : usual == thousands))
        sign = usual;
    else if (shown.empty() && multiple == 1 && thousands == DecimalSign::Point && m_hasPlainCount)
        sign = thousands;
    if (!sign)
        return askForSign(row, column, number);
    noteReading(row[column], number, *sign);
    return *sign;
}

DecimalSign CellReader::askForSign(const OrderRow &row, std::size_t column, const WrittenNumber &number)
{
    const auto shown = [&](DecimalSign sign) { return formatDecimal(parseDecimal(number.reading(sign))); };
    const Message cause = Message("ask.sign", "\"%1\" may mean %2 or %3.")
                              .arg(excerpt(row[column].text))
                              .arg(shown(DecimalSign::Point))
                              .arg(shown(DecimalSign::Comma));
    return static_cast<DecimalSign>(m_inquiry.ask(
        {.id = "decimal",
         .cause = located(m_lines.table.describe(row.number, column), cause),
         .choices
         = {{"point", Message("choice.point", "%1: the decimal sign is a point").arg(shown(DecimalSign::Point))},
            {"comma", Message("choice.comma", "%1: the decimal sign is a comma").arg(shown(DecimalSign::Comma))}},
         .columns = {column},
         .subject = "",
         .hasGuess = false}));
}

Decimal CellReader::money(const OrderRow &row, std::size_t column)
{
    OrderCell cell = row[column];
    // A currency's sign may stand before the number.
    if (cell.kind == OrderCell::Kind::Text)
        cell.text.erase(0, std::min(cell.text.find_first_of("0123456789-."), cell.text.size() - 1));
    const WrittenNumber number = numberIn(scanNumber(cell.text) ? cell : row[column]);
    if (!number.suffix.empty() && !means(number.suffix, Sense::Money))
        throw Error(Message("number.malformed", "\"%1\" is not a number.").arg(excerpt(row[column].text)));
    constexpr std::size_t decimals = 6;
    return parseDecimal(withAtMost(decimals, number.reading(signOfCount(row, column, number, 1))));
}

Decimal CellReader::share(const OrderRow &row, std::size_t column) const
{
    const WrittenNumber number = numberIn(row[column]);
    const DecimalSign sign = number.sign().value_or(
        signForThousands(number) == DecimalSign::Point ? DecimalSign::Comma : DecimalSign::Point);
    const Decimal share = parseTypedShare(withAtMost(7, number.reading(sign)) + number.suffix);
    // Fabs also call the number of panels from one substrate its yield.
    const bool inPercent = !number.suffix.empty() || folded(m_lines.table[column].text).find('%') != std::string::npos;
    if (!inPercent && share.toDouble() < 0.5 && !number.reading(sign).starts_with('0')) {
        throw Error(Message("cell.low-yield", "%1 is unlikely as a share of good panels. If it is one, write %1%.")
                        .arg(excerpt(row[column].text)));
    }
    return share;
}

// 1,000 as a thousand goes without saying, and so does what other numbers prove.
void CellReader::noteReading(const OrderCell &cell, const WrittenNumber &number, DecimalSign sign)
{
    const bool usual = sign == DecimalSign::Point && signForThousands(number) == sign && m_lines.sheet.separator != ";";
    if (usual || m_provenSigns.contains(sign) || std::exchange(m_readingIsNoted, true))
        return;
    m_inquiry.note(
        Message("order.sign-assumed", "In \"%1\", the number is read as %2. If that is wrong, choose the decimal sign.")
            .arg(excerpt(cell.text))
            .arg(formatDecimal(parseDecimal(number.reading(sign)))));
}

} // namespace glassplan
