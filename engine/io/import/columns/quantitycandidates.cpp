#include "candidates.h"

#include "textfolding.h"

#include <cmath>

namespace glassplan {

namespace {

// A column with one of these words counts something other than the panels that are ordered.
constexpr Senses otherSubjects = [] {
    using enum Sense;
    return Stock | Price | Money | Delivered | OtherCount | Cumulative | OtherMeasure | Substrate | Least | Yield | Rate
        | Surplus | Thickness | Diagonal | Side | Size | Rotate | Holding;
}();

// With one of these, and no word for a quantity, a column's numbers are labels.
constexpr Senses labels = [] {
    using enum Sense;
    return Name | Material | Number | Date | Due | Calendar | Customer | Kind | Status | Detail | Place | Family
        | GlassType;
}();

// Whether the longer period can hold the shorter. Without that, a flat forecast's next quarter would pass for a total.
bool mayCover(const Heading &longer, const Heading &shorter)
{
    const WrittenDate whole = longer.period.value_or(WrittenDate());
    const WrittenDate part = shorter.period.value_or(WrittenDate());
    constexpr int weeksInYear = 52;
    const int month = part.month > 0 ? part.month : part.week > 0 ? (part.week - 1) * 12 / weeksInYear + 1 : 0;
    // A financial year starts in April.
    const bool inQuarter = month > 0 && (whole.quarter == (month + 2) / 3 || whole.quarter == (month + 8) % 12 / 3 + 1);
    if (longer.mentions(Sense::Total))
        return true;
    return whole.month > 0  ? whole.month == month
        : whole.quarter > 0 ? inQuarter
                            : part.year == 0 || part.year == whole.year;
}

class QuantityFinder
{
public:
    QuantityFinder(const OrderTable &table, const ColumnMap &map)
        : m_table(table)
        , m_map(map)
    {
    }

    std::vector<Candidate> run()
    {
        addSeries();
        for (const std::size_t column : m_unused) {
            if (isNamed(column) && !m_table[column].heading.period)
                m_found.push_back({{column}});
        }
        for (const std::size_t column : m_unused) {
            if (!isNamed(column) && mayBeMeant(column))
                m_found.push_back({{column}, true});
        }
        std::ranges::stable_sort(m_found, std::greater(),
                                 [&](const Candidate &candidate) { return meritOf(candidate); });
        m_found.resize(std::min(m_found.size(), mostCandidates));
        dropSums();
        dropParts();
        dropWeakRivals();
        if (m_found.empty())
            addLastResorts();
        addAllTogether();
        return m_found;
    }

private:
    ColumnList unusedColumns() const
    {
        ColumnList columns;
        for (std::size_t column = 0; column < m_table.columns.size(); ++column) {
            if (m_map.isUnused(column))
                columns.push_back(column);
        }
        return columns;
    }

    bool isNamed(std::size_t at) const
    {
        const Heading &heading = m_table[at].heading;
        const ColumnContent &content = m_table[at].content;
        // "Delivery" may head a quantity as well as a date, and beside a price an amount is money.
        const bool namesIt = (heading.role == ColumnRole::Quantity && heading.rank > 0)
            || (heading.role == ColumnRole::Due && heading.mentions(Sense::Volume) && !heading.mentions(Sense::Date));
        const auto isPrice = [](const TableColumn &other) { return other.heading.mentions(Sense::Price); };
        if (!namesIt || (!heading.units.foreign.empty() && !heading.mentions(Sense::Quantity))
            || (heading.mentions(Sense::Money) && std::ranges::any_of(m_table.columns, isPrice)))
            return false;
        // A plain heading over a faulty cell stays the quantity, so that the fault is named.
        const bool isPlain = heading.mentions(Sense::Quantity) && heading.unknown.empty() && !content.isUnits();
        return isPlain || heading.period || (content.isCounts() && (!content.countsUp || heading.rank >= sureRank));
    }

    // No heading says that it is the quantity, but none that is understood says otherwise.
    bool mayBeMeant(std::size_t at) const
    {
        const TableColumn &column = m_table[at];
        const Heading &heading = column.heading;
        const bool counts = heading.mentions(Sense::Quantity | Sense::Demand | Sense::Open) || heading.period;
        const bool isLabel = heading.mentions(labels)
            && ((!counts && heading.unknown.empty()) || heading.mentions(Sense::Number | Sense::Date)
                || heading.nameRank == 1 || holdsDates(m_table, at));
        // M is also a month, and a million.
        const bool isLength = heading.units.length && heading.units.length != nanometresPer(Unit::Metre);
        // Documents have large numbers that lie close together.
        const auto isSerial = [&](double value) {
            return value >= 1e8
                || (value >= 1e6 && !counts && value * 1.001 > std::ranges::max(column.content.values)
                    && value * 0.999 < column.content.values.front());
        };
        return column.content.isCounts() && !column.content.countsUp && !column.content.isThicknesses()
            && (column.content.flags < column.content.filled || m_table.headerRow == 0) && !isLength
            && (!heading.mentions(otherSubjects)
                || (heading.mentions(Sense::Open) && !heading.mentions(Sense::Money | Sense::Stock)))
            && !isLabel && (heading.role != ColumnRole::Width || !heading.unknown.empty())
            && heading.units.foreign.empty() && column.text.find('%') == std::string::npos
            && !std::ranges::all_of(column.content.values, [&](double value) { return value == 0 || isSerial(value); });
    }

    // Periods belong to one series if they are equally long, and their headings are otherwise alike.
    void addSeries()
    {
        std::map<std::pair<Grain, WordList>, std::vector<ColumnList>> series;
        for (const std::size_t at : m_unused) {
            const Heading &heading = m_table[at].heading;
            if (!heading.period || !isNamed(at))
                continue;
            WordList words = heading.words;
            std::erase_if(words, [](const std::string &word) {
                return means(word, Sense::Neutral | Sense::Pieces | Sense::Calendar | Sense::Quantity)
                    && !means(word, Sense::Total);
            });
            std::vector<ColumnList> &alike = series[{heading.period->grain, words}];
            // A period that comes again starts another series.
            const auto lacksIt = [&](const ColumnList &columns) {
                return std::ranges::none_of(columns,
                                            [&](std::size_t other) { return m_table[other].text == m_table[at].text; });
            };
            const auto open = std::ranges::find_if(alike, lacksIt);
            (open == alike.end() ? alike.emplace_back() : *open).push_back(at);
        }
        for (const auto &[kind, alike] : series) {
            for (const ColumnList &columns : alike) {
                // A date beside the header has nothing under it.
                if (columns.size() > 1 || m_table[columns[0]].content.filled > 0 || series.size() > 1)
                    m_found.push_back({columns});
            }
        }
    }

    std::tuple<bool, bool, std::size_t, int, bool> meritOf(const Candidate &candidate) const
    {
        const TableColumn &column = m_table[candidate.columns.front()];
        return {!candidate.isGuess, !column.heading.mentions(Sense::Cut | Sense::Money), candidate.columns.size(),
                column.content.isText() || column.content.filled == 0 ? 0 : column.heading.rank, !column.hidden};
    }

    double valueAt(std::size_t column, std::size_t sample) const
    {
        return m_table[column].content.values[sample]
            * static_cast<double>(m_table[column].heading.units.count.value_or(1));
    }

    // Whether the column repeats one of the parts, or adds up some that follow each other.
    bool isSumWithin(std::size_t column, const ColumnList &parts) const
    {
        const TableColumn &sum = m_table[column];
        const bool isTotal = sum.heading.mentions(Sense::Total) && !m_table[parts[0]].heading.mentions(Sense::Total);
        if (sum.content.formulas == sum.content.filled && !sum.heading.period.has_value()
            && (isTotal || sum.content.filled == 0))
            return true;
        // A backlog may equal the sum of the periods by chance.
        if (parts.size() > 1 && sum.heading.mentions(Sense::Open) && !isTotal)
            return false;
        const bool isAverage = sum.heading.mentions(Sense::Statistic) && parts.size() > 1;
        // A column that is neither a period nor a total stands for the whole order, so it must agree with all of the
        // parts.
        const bool mayBePartial = sum.heading.period || (isTotal && m_table[parts[0]].heading.period);
        for (std::size_t first = 0; first < (mayBePartial ? parts.size() : 1); ++first) {
            std::vector<double> sums(m_table.samples.size());
            for (std::size_t last = first; last < parts.size(); ++last) {
                bool agrees = mayBePartial
                    ? (last > first || isTotal) && mayCover(sum.heading, m_table[parts[(first + last) / 2]].heading)
                    : last + 1 == parts.size();
                for (std::size_t sample = 0; sample < sums.size(); ++sample) {
                    sums[sample] += valueAt(parts[last], sample);
                    // Each part may have been rounded.
                    const double tolerance
                        = std::min(0.5 * static_cast<double>(last - first), 0.001 * sums[sample]) + 1e-6;
                    agrees = agrees && std::abs(sums[sample] - valueAt(column, sample)) <= tolerance;
                }
                if (agrees || (isTotal && sum.content.formulas == sum.content.filled))
                    return true;
            }
        }
        return isAverage;
    }

    void dropSums()
    {
        for (auto parts = m_found.begin(); parts != m_found.end(); ++parts) {
            for (auto other = parts + 1; other != m_found.end() && !parts->columns.empty(); ++other) {
                if (other->columns.size() <= 1 || !isSameSeries(*parts, *other))
                    std::erase_if(other->columns,
                                  [&](std::size_t column) { return isSumWithin(column, parts->columns); });
            }
        }
        std::erase_if(m_found, [](const Candidate &candidate) { return candidate.columns.empty(); });
    }

    // A total under a plain heading makes the columns that it adds up, such as one for each customer, needless.
    void dropParts()
    {
        ColumnList parts;
        for (const Candidate &candidate : m_found) {
            if (candidate.isGuess)
                parts.push_back(candidate.columns.front());
        }
        std::ranges::sort(parts);
        if (parts.size() > 1 && parts.size() + 1 == m_found.size() && m_found.front().columns.size() == 1
            && m_table[m_found.front().columns[0]].content.formulas == 0
            && !m_table[m_found.front().columns[0]].heading.period && isSumWithin(m_found.front().columns[0], parts))
            m_found.resize(1);
    }

    bool isSameSeries(const Candidate &one, const Candidate &other) const
    {
        const Heading &first = m_table[one.columns[0]].heading;
        const Heading &second = m_table[other.columns[0]].heading;
        return first.period && second.period && first.period->grain == second.period->grain
            && !second.mentions(Sense::Total);
    }

    // A column of "about 500" and "2000-3000" is text, and may still be the one that is meant.
    bool hasNoFigures(std::size_t column) const
    {
        const auto hasDigit = [&](const OrderRow *row) { return std::ranges::any_of((*row)[column].text, isDigit); };
        return m_table[column].content.isText() && std::ranges::none_of(m_table.samples, hasDigit);
    }

    // Beside a plain quantity, "Order" is the order's number, and a small number of cuts is that of one substrate.
    void dropWeakRivals()
    {
        if (m_found.size() < 2 || m_found.front().isGuess)
            return;
        const ColumnList best = m_found.front().columns;
        const Heading &meant = m_table[best.front()].heading;
        const auto most = [&](std::size_t column) {
            return m_table.samples.empty() ? 0 : std::ranges::max(m_table[column].content.values);
        };
        std::erase_if(m_found, [&](const Candidate &candidate) {
            const TableColumn &column = m_table[candidate.columns.front()];
            if (candidate.columns == best || candidate.columns.size() > 1)
                return column.heading.mentions(Sense::Money) && !meant.mentions(Sense::Money);
            const bool isOrderNumber = column.heading.role == ColumnRole::Quantity && column.heading.rank == 1
                && meant.rank >= sureRank && !meant.mentions(Sense::Volume | Sense::Open) && !meant.period;
            const double scale = static_cast<double>(meant.units.count.value_or(1));
            return hasNoFigures(candidate.columns.front()) || isOrderNumber
                || (column.heading.mentions(Sense::Cut)
                    && 20 * most(candidate.columns.front()) < scale * most(best.front()));
        });
    }

    void addLastResorts()
    {
        const ColumnList size = m_map.sizeColumns();
        for (const std::size_t at : m_unused) {
            const TableColumn &column = m_table[at];
            // After the sides, "No." is their number.
            const bool isNumber = column.heading.role == ColumnRole::Quantity && column.heading.rank == 0
                && !size.empty() && at > size.back();
            if (column.content.isCounts() && !column.content.countsUp && !column.content.isThicknesses()
                && !column.heading.mentions(Sense::Name | Sense::Price | Sense::Money | Sense::Diagonal))
                m_found.push_back({{at}, !isNumber});
        }
    }

    // Several columns may all be meant: as periods whose names are not known, as firm months and forecast ones, or as
    // parts of one quantity.
    void addAllTogether()
    {
        const auto isPeriod
            = [&](const Candidate &candidate) { return m_table[candidate.columns[0]].heading.period.has_value(); };
        const bool hasPeriods = std::ranges::any_of(m_found, isPeriod);
        ColumnList all;
        std::set<std::string> names;
        std::size_t members = 0;
        for (const Candidate &candidate : m_found) {
            const Heading &heading = m_table[candidate.columns[0]].heading;
            if (heading.mentions(Sense::Total | Sense::Cut)
                || (hasPeriods && !heading.period && !candidate.isGuess && !heading.mentions(Sense::Open)))
                continue;
            ++members;
            for (const std::size_t column : candidate.columns) {
                const WrittenDate date = m_table[column].heading.period.value_or(WrittenDate());
                const std::string name = date.placeInYear() > 0
                    ? std::to_string(date.year * WrittenDate::placesInYear + date.placeInYear())
                    : m_table[column].text;
                // What is open is part of what was ordered, and a heading that comes again is another table's.
                if ((!names.insert(name).second && !name.empty()) || (heading.mentions(Sense::Open) && !hasPeriods))
                    return;
                all.push_back(column);
            }
        }
        std::ranges::sort(all);
        if (members > 1)
            m_found.push_back({all, true});
        if (members > 1 && !hasPeriods)
            m_found.push_back({all, true, true});
    }

    const OrderTable &m_table;
    const ColumnMap &m_map;
    ColumnList m_unused = unusedColumns();
    std::vector<Candidate> m_found;
};

} // namespace

std::vector<Candidate> quantityCandidates(const OrderTable &table, const ColumnMap &map)
{
    return QuantityFinder(table, map).run();
}

} // namespace glassplan
