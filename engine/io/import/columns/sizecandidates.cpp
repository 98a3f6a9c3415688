#include "candidates.h"

#include "sizesense.h"
#include "textfolding.h"
#include "writtensize.h"

#include <cmath>

namespace glassplan {

namespace {

SideWord sideOf(const TableColumn &column)
{
    return column.heading.sides.empty() ? SideWord::None : column.heading.sides.front();
}

// What is left of a heading without the words for its side: "glass mm" of "Glass width (mm)".
std::string stemOfSide(const Heading &heading)
{
    WordList words = heading.words;
    std::erase_if(words, [](const std::string &word) { return means(word, Sense::Side | Sense::Axis); });
    return joined(words) + ' ' + std::to_string(heading.units.length.value_or(0));
}

class SizeFinder
{
public:
    SizeFinder(const OrderTable &table, const ColumnMap &map)
        : m_table(table)
    {
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            if (map.isUnused(column))
                m_free.push_back(column);
        }
    }

    std::vector<Candidate> run()
    {
        addSides(sureRank, false);
        addPairsUnderOneHeading();
        for (const std::size_t column : columnsWhere(&SizeFinder::holdsNamedSizes))
            add({column}, false);
        if (m_found.empty())
            addSides(1, false);
        // The words for a name say nothing against its being the size, and unknown words nothing at all.
        for (const std::size_t column : columnsWhere(&SizeFinder::holdsUnnamedSizes))
            add({column}, m_table.headerRow > 0 && m_table[column].heading.role != ColumnRole::Name);
        if (m_found.empty())
            addLastResorts();
        const auto isOther = [&](const Candidate &candidate) { return holdsOtherSizes(candidate); };
        if (!std::ranges::all_of(m_found, isOther))
            std::erase_if(m_found, isOther);
        // The glass is likelier meant than the module, and a heading that is understood than one that is not.
        std::ranges::stable_sort(m_found, {}, [&](const Candidate &candidate) {
            const TableColumn &column = m_table[candidate.columns.front()];
            return std::tuple(candidate.isGuess, column.hidden, !column.heading.mentions(Sense::Glass | Sense::Cut),
                              column.heading.unknown.size());
        });
        return m_found;
    }

private:
    ColumnList columnsWhere(bool (*suits)(const TableColumn &)) const
    {
        ColumnList columns;
        std::ranges::copy_if(m_free, std::back_inserter(columns), [&](std::size_t at) { return suits(m_table[at]); });
        return columns;
    }

    static bool isHeadedAsSize(const TableColumn &column)
    {
        return column.heading.role == ColumnRole::Size || column.heading.role == ColumnRole::Width;
    }
    static bool holdsNamedSizes(const TableColumn &column)
    {
        return isHeadedAsSize(column) && column.content.sizes > 0 && !column.content.isNumbers();
    }
    static bool holdsUnnamedSizes(const TableColumn &column)
    {
        return !isHeadedAsSize(column) && column.content.isSizes()
            && !column.heading.mentions(Sense::OtherMeasure | Sense::OtherCount | Sense::Substrate);
    }

    // The sides in a row of the sample, in millimetres if the heading has a unit.
    std::pair<double, double> sidesIn(const ColumnList &columns, std::size_t sample) const
    {
        const auto scale = [&](std::size_t at) {
            return static_cast<double>(m_table[at].heading.units.length.value_or(1'000'000)) / 1e6;
        };
        if (columns.size() > 1)
            return {m_table[columns[0]].content.values[sample] * scale(columns[0]),
                    m_table[columns[1]].content.values[sample] * scale(columns[1])};
        const std::optional<WrittenSize> size = scanSize((*m_table.samples[sample])[columns[0]].text);
        return size ? std::pair(size->first.roughly() * scale(columns[0]), size->second.roughly() * scale(columns[0]))
                    : std::pair(0.0, 0.0);
    }

    // Most are resolutions or the sizes of substrates.
    bool holdsOtherSizes(const Candidate &candidate) const
    {
        std::size_t count = 0;
        const bool statesUnit = m_table[candidate.columns.front()].heading.units.length.has_value();
        for (std::size_t sample = 0; sample < m_table.samples.size(); ++sample) {
            const auto [width, height] = sidesIn(candidate.columns, sample);
            count += (isResolution(width, height) && !statesUnit) || isSubstrateSize(width, height) ? 1U : 0U;
        }
        return 2 * count > m_table.samples.size();
    }

    // A size that is given again in inches is rounded, and so differs a little. In the same unit it must not.
    bool agree(const ColumnList &one, const ColumnList &other) const
    {
        const auto inInches = [&](const ColumnList &columns) {
            return m_table[columns[0]].heading.units.length == nanometresPer(Unit::Inch);
        };
        const double tolerance = inInches(one) != inInches(other) ? 1.3 : 1e-6;
        for (std::size_t sample = 0; sample < m_table.samples.size(); ++sample) {
            const auto [width, height] = sidesIn(one, sample);
            const auto [otherWidth, otherHeight] = sidesIn(other, sample);
            if (std::abs(width - otherWidth) > tolerance || std::abs(height - otherHeight) > tolerance)
                return false;
        }
        return true;
    }

    void add(const ColumnList &columns, bool isGuess)
    {
        if (m_found.size() == mostCandidates)
            return;
        const auto twin
            = std::ranges::find_if(m_found, [&](const Candidate &found) { return agree(found.columns, columns); });
        if (twin == m_found.end())
            m_found.push_back({columns, isGuess});
        else if (!isGuess && m_table[twin->columns[0]].heading.units.length == nanometresPer(Unit::Inch))
            twin->columns = columns;
    }

    // Parts the columns into runs in which no side comes twice.
    std::vector<ColumnList> runsOf(const ColumnList &columns) const
    {
        std::vector<ColumnList> runs;
        for (const std::size_t column : columns) {
            const auto isSame = [&](std::size_t other) { return sideOf(m_table[other]) == sideOf(m_table[column]); };
            if (runs.empty() || std::ranges::any_of(runs.back(), isSame))
                runs.emplace_back();
            runs.back().push_back(column);
        }
        return runs;
    }

    // Sides belong together if their headings are otherwise alike, or else if they stand together.
    void addSides(int rank, bool isGuess)
    {
        std::map<std::string, ColumnList> byStem;
        for (const std::size_t at : m_free) {
            const TableColumn &column = m_table[at];
            const bool isNamed = isGuess ? column.heading.resembles != ColumnRole::Unused
                                         : isHeadedAsSize(column) && column.heading.rank >= rank;
            // A plain heading over a faulty cell stays the side, so that the fault is named.
            const bool isPlain = column.heading.role == ColumnRole::Width && column.heading.unknown.empty()
                && column.heading.rank == sureRank;
            if (isNamed && sideOf(column) != SideWord::None && !column.content.isSizes()
                && (column.content.isNumbers() || isPlain))
                byStem[stemOfSide(column.heading)].push_back(at);
        }
        std::vector<ColumnList> sets;
        ColumnList single;
        for (const auto &[stem, columns] : byStem) {
            for (const ColumnList &run : runsOf(columns))
                run.size() > 1 ? sets.push_back(run) : single.push_back(run.front());
        }
        std::ranges::sort(single);
        std::ranges::copy(runsOf(single), std::back_inserter(sets));
        std::ranges::sort(sets);
        for (const ColumnList &set : sets) {
            if (set.size() > 1)
                addEachPair(set, isGuess);
        }
        // A side on its own may replace one of the first pair.
        for (const ColumnList &set : sets) {
            if (set.size() == 1 && !m_found.empty() && m_table[set[0]].content.isNumbers())
                addEachPair({m_found.front().columns.front(), m_found.front().columns.back(), set[0]}, isGuess);
        }
    }

    void addEachPair(ColumnList set, bool isGuess)
    {
        const auto isNoSide
            = [&](std::size_t at) { return m_table[at].content.isThicknesses() || !m_table[at].content.isNumbers(); };
        if (std::ssize(set) - std::ranges::count_if(set, isNoSide) >= 2)
            std::erase_if(set, isNoSide);
        std::ranges::stable_sort(set, {}, [&](std::size_t at) { return sideOf(m_table[at]); });
        for (auto first = set.begin(); first != set.end(); ++first) {
            for (auto second = first + 1; second != set.end(); ++second) {
                if (sideOf(m_table[*first]) != sideOf(m_table[*second]))
                    add({*first, *second}, isGuess);
            }
        }
    }

    // The column of numbers after this one, with or without an × between.
    std::optional<std::size_t> partnerOf(std::size_t first) const
    {
        const bool hasTimes = std::ranges::any_of(
            m_table.samples, [&](const OrderRow *row) { return isListed(folded((*row)[first + 1].text), "x *"); });
        const std::size_t second = first + (hasTimes ? 2 : 1);
        const ColumnContent &one = m_table[first].content;
        const ColumnContent &other = m_table[second].content;
        const bool suits = one.isNumbers() && other.isNumbers() && one.isCounts() == other.isCounts() && !one.countsUp
            && std::ranges::count(m_free, second) > 0;
        return suits ? std::optional(second) : std::nullopt;
    }

    // "Dim 1" and "Dim 2", "Side A" and "Side B", or one "Size" over two columns.
    void addPairsUnderOneHeading()
    {
        const auto stem = [&](std::size_t column) {
            WordList words = m_table[column].heading.words;
            std::erase_if(words, [](const std::string &word) { return isListed(word, "1 2 a b"); });
            return words;
        };
        for (const std::size_t first : m_free) {
            const std::optional<std::size_t> second = partnerOf(first);
            const Heading &heading = m_table[first].heading;
            if (second && (heading.role == ColumnRole::Size || stem(first) == WordList{"side"})
                && (m_table[*second].text.empty()
                    || (stem(*second) == stem(first) && heading.units.length == m_table[*second].heading.units.length)))
                add(std::ranges::is_sorted(heading.sides) ? ColumnList{first, *second} : ColumnList{*second, first},
                    false);
        }
    }

    void addLastResorts()
    {
        addSides(sureRank, true);
        for (const std::size_t column : columnsWhere([](const TableColumn &each) { return each.content.isSizes(); }))
            add({column}, true);
        const auto mayBeSide = [&](std::size_t at) {
            return (m_table[at].heading.role == ColumnRole::Unused
                    && !m_table[at].heading.mentions(Sense::Number | Sense::Name | Sense::Date | Sense::Money))
                || isHeadedAsSize(m_table[at]);
        };
        for (const std::size_t first : m_found.empty() ? m_free : ColumnList()) {
            if (const std::optional<std::size_t> second = partnerOf(first);
                second && mayBeSide(first) && mayBeSide(*second))
                add({first, *second}, true);
        }
        // With no better column, a size such as 40" is named as the fault, in its row.
        const ColumnList headed
            = columnsWhere([](const TableColumn &each) { return each.heading.role == ColumnRole::Size; });
        if (m_found.empty() && !headed.empty())
            add({headed.front()}, false);
    }

    const OrderTable &m_table;
    ColumnList m_free;
    std::vector<Candidate> m_found;
};

} // namespace

std::vector<Candidate> sizeCandidates(const OrderTable &table, const ColumnMap &map)
{
    return SizeFinder(table, map).run();
}

} // namespace glassplan
