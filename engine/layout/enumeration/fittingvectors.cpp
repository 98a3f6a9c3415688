#include "fittingvectors.h"

#include <tbb/parallel_for.h>

#include <set>
#include <utility>

namespace glassplan {

namespace {

// Bounds the work between two looks at the limits.
constexpr std::size_t triedTogether = 256;
constexpr std::int64_t workOfLookUp = 8;

} // namespace

FittingVectors::FittingVectors(const Instance &instance, std::size_t substrate, OpenFit openFit)
    : m_instance(instance)
    , m_substrate(substrate)
    , m_openFit(std::move(openFit))
    , m_vectors(1)
    , m_staircases(instance, substrate)
    , m_indices{{{}, 0}}
{
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        const Instance::Panel &size = instance.panels[panel];
        if (!instance.holds(substrate, panel))
            continue;
        const bool eitherWay = size.rotate && instance.rules.mayLieBothWays(panel);
        m_kinds.push_back({{panel, false}, eitherWay});
        if (size.rotate && !eitherWay)
            m_kinds.push_back({{panel, true}, false});
    }
}

bool FittingVectors::grow(const Limits &limits)
{
    const auto end = static_cast<Index>(m_vectors.size());
    const auto passed = [&] { return size() > limits.vectors || m_work > limits.work || limits.deadline.passed(); };
    for (Index index = std::exchange(m_firstOfLevel, end); index < end;) {
        std::vector<Vector> tried;
        for (; index < end && tried.size() < triedTogether; ++index) {
            const std::vector<PanelCount> &counts = m_vectors[index].counts;
            for (std::size_t kind = counts.empty() ? 0 : counts.back().panel; kind < m_kinds.size(); ++kind)
                if (std::optional<Vector> larger = withOneMore(index, kind))
                    tried.push_back(std::move(*larger));
            if (passed())
                return m_complete = false;
        }
        std::vector<Staircases::Set> sets(tried.size());
        tbb::parallel_for(std::size_t(0), tried.size(), [&](std::size_t at) {
            if (!limits.deadline.passed())
                sets[at] = staircasesOf(tried[at]);
        });
        for (std::size_t at = 0; at < tried.size(); ++at) {
            if (passed())
                return m_complete = false;
            Fit fit = Staircases::fits(sets[at]) ? Fit{Fit::Yes, {}} : fitWithoutGuillotine(tried[at]);
            m_complete &= fit.verdict != Fit::Unknown;
            if (fit.verdict != Fit::Yes)
                continue;
            tried[at].freeSlots = std::move(fit.slots);
            m_indices.emplace(tried[at].counts, static_cast<Index>(m_vectors.size()));
            m_vectors.push_back(std::move(tried[at]));
            m_staircases.keep(std::move(sets[at]));
        }
    }
    return m_vectors.size() > end;
}

// Nothing if a cheap test rules it out. `kind` must not come before the vector's last.
std::optional<FittingVectors::Vector> FittingVectors::withOneMore(Index index, std::size_t kind)
{
    const Instance::Panel &size = m_instance.panels[m_kinds[kind].panel];
    const Instance::Substrate &glass = m_instance.substrates[m_substrate];
    Vector vector;
    vector.area = m_vectors[index].area + Wide(size.width) * size.height;
    ++m_work;
    if (vector.area > Wide(glass.width) * glass.height)
        return std::nullopt;
    std::vector<PanelCount> &counts = vector.counts;
    counts = m_vectors[index].counts;
    if (counts.empty() || counts.back().panel != kind)
        counts.push_back({kind, 0});
    if (counts.back().count >= mostUsable(m_instance, m_kinds[kind].panel))
        return std::nullopt;
    std::vector<Oriented> present;
    for (const PanelCount &other : counts) {
        if (m_instance.rules.restrictsMixing() && !m_instance.rules.join(present, m_kinds[other.panel]))
            return std::nullopt;
    }
    ++counts.back().count;
    std::int64_t parts = 1;
    for (std::size_t at = 0; at < counts.size(); ++at) {
        std::vector<PanelCount> fewer = counts;
        if (--fewer[at].count == 0)
            fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(at));
        m_work += workOfLookUp;
        const auto found = m_indices.find(fewer);
        if (found == m_indices.end())
            return std::nullopt;
        vector.less.push_back(found->second);
        parts *= counts[at].count + 1;
    }
    m_work += parts + 2 * workOfLookUp;
    return vector;
}

Staircases::Set FittingVectors::staircasesOf(const Vector &vector) const
{
    // The parts are numbered in mixed radix by what is taken off, so the first stands for the vector itself.
    std::vector<Index> parts{0};
    for (const PanelCount &kind : vector.counts) {
        const std::size_t added = parts.size() * static_cast<std::size_t>(kind.count);
        for (std::size_t from = 0; from < added; ++from) {
            const Vector &whole = from == 0 ? vector : m_vectors[parts[from]];
            const auto at = std::ranges::find(whole.counts, kind.panel, &PanelCount::panel) - whole.counts.begin();
            parts.push_back(whole.less[static_cast<std::size_t>(at)]);
        }
    }
    const Kind &first = m_kinds[vector.counts.front().panel];
    return parts.size() == 2 ? m_staircases.ofPanel(first.panel, first.rotated, first.eitherWay)
                             : m_staircases.ofParts(parts);
}

Fit FittingVectors::fitWithoutGuillotine(const Vector &vector) const
{
    std::int64_t panels = 0;
    for (const PanelCount &kind : vector.counts)
        panels += kind.count;
    // The smallest layout that is not guillotine is a pinwheel of four.
    if (m_instance.rules.cuts != Cuts::Free || panels < 4)
        return {Fit::No, {}};
    const std::vector<PanelCount> counts = panelsOf(vector);
    const auto liesAnyWay = [&](const PanelCount &size) { return m_instance.rules.mayLieBothWays(size.panel); };
    return m_openFit && std::ranges::all_of(counts, liesAnyWay) ? m_openFit(counts) : Fit();
}

std::vector<PanelCount> FittingVectors::panelsOf(const Vector &vector) const
{
    std::vector<PanelCount> counts = vector.counts;
    for (PanelCount &kind : counts)
        kind.panel = m_kinds[kind.panel].panel;
    return counts;
}

std::vector<Layout> FittingVectors::layouts(bool allUseful) const
{
    std::set<std::vector<PanelCount>> needless{{}};
    for (const Vector &vector : m_vectors) {
        for (std::size_t at = 0; at < vector.counts.size(); ++at) {
            const Vector &smaller = m_vectors[vector.less[at]];
            const bool losesYield
                = smaller.counts.size() == 1 && vector.counts.size() == 2 && m_instance.mixedYield != Decimal::whole(1);
            const bool limited = m_instance.panels[m_kinds[vector.counts[at].panel].panel].mostCut != unlimited;
            if (!allUseful || !(losesYield || limited))
                needless.insert(panelsOf(smaller));
        }
    }
    std::vector<Index> chosen;
    for (Index index = 0; index < m_vectors.size(); ++index) {
        if (needless.insert(panelsOf(m_vectors[index])).second)
            chosen.push_back(index);
    }
    std::ranges::stable_sort(chosen, std::greater(), [&](Index index) { return m_vectors[index].area; });
    std::vector<Layout> found;
    for (const Index index : chosen) {
        const std::vector<Slot> &free = m_vectors[index].freeSlots;
        found.push_back({m_substrate, free.empty() ? m_staircases.slotsOf(index) : free});
    }
    return found;
}

} // namespace glassplan
