#pragma once

#include "covering.h"
#include "run.h"

#include <map>

namespace glassplan {

// The patterns that a covering model chooses from, each with its column. Layouts with the same
// panels share a column.
class Candidates
{
public:
    // Starts with the patterns that the fab already has.
    explicit Candidates(const Run &run);

    // Returns the layout's column. The layout must outlive this.
    std::size_t add(const Layout &layout, Generator generator);

    const std::vector<Column> &columns() const { return m_columns; }
    // The plan with so many substrates for each column.
    std::vector<Pattern> plan(std::span<const std::int64_t> counts) const;

private:
    struct Source
    {
        const Layout *layout = nullptr;
        Generator generator;
    };

    const Run &m_run;
    std::vector<Column> m_columns; // Those of the existing patterns come first.
    std::vector<Source> m_sources; // Only the other columns have one.
    std::map<Column, std::size_t> m_indices;
};

} // namespace glassplan
