#pragma once

#include "integermodel.h"
#include "masterproblem.h"

// The master problem with a variable for each pattern *at each count* (Vanderbeck 2000), which is 1 if the plan runs
// the pattern exactly so often. Its cost holds the whole set-up, so no row links counts to set-ups, and each size's row
// can be rounded as in sharecuts.h. Every row is scaled to a limit of about 1, however large the order is.

namespace glassplan {

using PatternIndex = std::uint32_t;

struct CountedColumn
{
    PatternIndex pattern = 0;
    std::int64_t count = 0;

    auto operator<=>(const CountedColumn &) const = default;
};

// Some of the patterns. Any plan uses a whole number of them.
struct PatternClass
{
    enum Kind : std::uint8_t { All, WithSize, WithBothSizes, WithSizeAlone, One };

    Kind kind = All;
    std::uint32_t first = 0; // It is a size, or the one pattern.
    std::uint32_t second = 0;

    auto operator<=>(const PatternClass &) const = default;
};

struct CountedRow
{
    enum Kind : std::uint8_t { Demand, Limit, Patterns, Substrates, MixedPanels, UnmixedPanels };

    Kind kind = Demand;
    std::size_t row = 0; // A demand or a limit stands for this row of the master problem. Or it is the substrate, or
                         // the size, that is counted.
    double scale = 1; // A demand's shares are rounded at this scale.
    PatternClass patterns = {};
    double lower = -infinity;
    double upper = infinity;
};

class CountedModel
{
public:
    // What one substrate of a pattern adds to a row of the master problem, as a share of the row's limits.
    struct Rate
    {
        std::uint32_t row = 0;
        double ofLeast = 0;
        double ofMost = 0;
    };

    struct Pattern
    {
        std::vector<Rate> rates;
        double cost = 0;
        double setupCost = 0;
        std::int64_t mostCount = 0; // A plan gains nothing by more, or may not have more.
    };

    // The arguments must outlive it.
    CountedModel(const Instance &instance, std::span<const Column> columns);

    const Instance &instance() const { return m_master.instance(); }
    const MasterProblem &master() const { return m_master; }
    std::span<const Column> columns() const { return m_columns; }
    const std::vector<Pattern> &patterns() const { return m_patterns; }
    // The master problem's own rows, one that counts all patterns, and one for each size that needs a pattern of its
    // own.
    std::vector<CountedRow> firstRows() const;
    // If there is any plan, one costs less than this.
    double ceiling() const { return m_ceiling; }

    double costOf(CountedColumn column) const;
    double entryOf(CountedColumn column, const CountedRow &row) const;
    // What one substrate of the pattern adds to a row that counts substrates or panels.
    double unitsOf(PatternIndex pattern, const CountedRow &row) const;
    bool isIn(PatternIndex pattern, PatternClass patterns) const;

private:
    MasterProblem m_master;
    std::span<const Column> m_columns;
    std::vector<Pattern> m_patterns;
    double m_ceiling = 0;
};

} // namespace glassplan
