#include "candidates.h"

#include "draft.h"

namespace glassplan {

Candidates::Candidates(const Run &run)
    : m_run(run)
{
    for (const DraftPattern &pattern : existingDraft(run))
        m_columns.push_back(columnOf(pattern));
}

std::size_t Candidates::add(const Layout &layout, Generator generator)
{
    const auto [at, isNew] = m_indices.try_emplace({layout.substrate, panelCounts(layout)}, m_columns.size());
    if (isNew) {
        m_columns.push_back(at->first);
        m_sources.push_back({&layout, generator});
    }
    return at->second;
}

std::vector<Pattern> Candidates::plan(std::span<const std::int64_t> counts) const
{
    const std::vector<Pattern> &existing = m_run.existingPatterns();
    std::vector<Pattern> patterns;
    for (std::size_t column = 0; column < counts.size(); ++column) {
        if (counts[column] == 0)
            continue;
        if (column < existing.size()) {
            patterns.push_back(m_run.existingPattern(column, counts[column]));
        } else {
            const Source &source = m_sources[column - existing.size()];
            patterns.push_back(m_run.pattern(*source.layout, counts[column], source.generator));
        }
    }
    return patterns;
}

} // namespace glassplan
