#include "listsearch.h"

namespace glassplan {

ListSearch::ListSearch(const Instance &instance, PatternList list, Draft existing)
    : m_instance(instance)
    , m_list(std::move(list))
    , m_existing(std::move(existing))
{
    for (const PatternList::Entry &entry : m_list.entries())
        m_columns.push_back({entry.substrate, entry.counts});
    std::ranges::transform(m_existing, std::back_inserter(m_columns), columnOf);
}

DraftPattern ListSearch::patternAt(std::size_t index, std::int64_t count) const
{
    const std::vector<PatternList::Entry> &entries = m_list.entries();
    DraftPattern pattern = index < entries.size() ? DraftPattern{m_list.layoutOf(entries[index]), 0, Generator::Listed}
                                                  : m_existing[index - entries.size()];
    pattern.count = count;
    return pattern;
}

ListSearch::Outcome ListSearch::advance(std::int64_t mostPatterns, std::int64_t work, double bound, double cutoff,
                                        std::size_t searches, WorkBudget &budget)
{
    Search &search = m_searches[mostPatterns];
    if (!search.tree) {
        search.instance = m_instance;
        search.instance.maxPatterns = mostPatterns;
        for (Instance::Panel &panel : search.instance.panels)
            panel.mostCut = heedsSurplus() ? panel.mostCut : unlimited;
        search.tree.emplace(search.instance, m_columns, bound, tuning::bytesForNodes / searches);
        budget.spend(tuning::workOfInheriting * std::ssize(m_columns));
    }
    const BranchAndPrice::Progress progress = search.tree->advance(work, cutoff, budget.deadline());
    budget.spend(progress.work);
    Outcome outcome{{}, search.tree->bound()};
    for (const BranchAndPrice::Plan &plan : progress.plans) {
        Draft &draft = outcome.plans.emplace_back();
        for (const auto &[pattern, count] : plan)
            draft.push_back(patternAt(pattern, count));
    }
    return outcome;
}

bool ListSearch::isFinished(std::int64_t mostPatterns) const
{
    const auto search = m_searches.find(mostPatterns);
    return search != m_searches.end() && search->second.tree && search->second.tree->isFinished();
}

std::span<const PatternIndex> ListSearch::ranking(std::int64_t mostPatterns) const
{
    const auto search = m_searches.find(mostPatterns);
    return search != m_searches.end() && search->second.tree ? search->second.tree->ranking()
                                                             : std::span<const PatternIndex>();
}

} // namespace glassplan
