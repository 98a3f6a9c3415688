#include "patternmaker.h"

#include "arrangement.h"
#include "recreate.h"
#include "tuning.h"

#include <cmath>

namespace glassplan {

PatternMaker::PatternMaker(const Instance &instance, const ScaledRows &rows, std::span<const double> worths,
                           Random &random)
    : m_instance(instance)
    , m_rows(rows)
    , m_worths(worths)
    , m_random(random)
    , m_filler(instance, worths)
{
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel)
        m_usable.push_back(mostUsable(instance, panel));
}

void PatternMaker::leanToward(const Vertex &vertex)
{
    const double weight = tuning::mostLeaning * m_random.real() * m_random.real();
    std::vector<double> worths;
    for (const double worth : m_worths)
        worths.push_back(std::lerp(worth, std::clamp(vertex.priceOf(worths.size()), 0.0, 2 * worth), weight));
    m_filler.setWorths(worths);
}

std::shared_ptr<Member> PatternMaker::varied(const Member &member)
{
    auto sheet = m_sheets.find(&member);
    if (sheet == m_sheets.end()) {
        sheet = m_sheets.emplace(&member, m_filler.sheetOf(member.pattern->layout)).first;
        m_work += tuning::workOfOfferedPanel * std::ssize(member.pattern->layout.slots);
    }
    m_lastSheet = sheet->second;
    m_wanted = m_usable;
    m_lastSheet->forEachGrid([&](const Grid &grid) { m_wanted[grid.panel] -= grid.panels(); });
    m_filler.ruin(*m_lastSheet, m_wanted, m_random);
    m_filler.fill(*m_lastSheet, m_wanted, m_random);
    Column column{member.column.substrate, {}};
    for (std::size_t panel = 0; panel < m_wanted.size(); ++panel) {
        if (m_wanted[panel] < m_usable[panel])
            column.counts.push_back({panel, m_usable[panel] - m_wanted[panel]});
    }
    m_work += tuning::workOfMember + 2 * std::ssize(m_wanted);
    if (column.counts == member.column.counts) {
        // Another layout of the same panels has other neighbours.
        std::swap(sheet->second, *m_lastSheet);
        return nullptr;
    }
    return column.counts.empty() ? nullptr : std::make_shared<Member>(m_rows, std::move(column), nullptr);
}

std::shared_ptr<Member> PatternMaker::thinned(const Member &member)
{
    m_work += tuning::workOfMember;
    Column column{member.column.substrate, member.column.counts};
    const auto size = column.counts.begin() + static_cast<std::ptrdiff_t>(m_random.below(column.counts.size()));
    if (m_instance.panels[size->panel].mostCut == unlimited)
        return nullptr;
    if ((size->count -= m_random.between(1, m_random.between(1, size->count))) == 0)
        column.counts.erase(size);
    return column.counts.empty() ? nullptr : std::make_shared<Member>(m_rows, std::move(column), member.pattern);
}

bool PatternMaker::finish(Member &made)
{
    Layout layout = made.pattern ? cutBack(made.pattern->layout, made.column.counts) : m_lastSheet->layout();
    m_work += tuning::workOfItem * std::ssize(layout.slots);
    if (!avoidSlivers(layout, m_instance, m_work))
        return false;
    if (!made.pattern)
        m_sheets.insert_or_assign(&made, *m_lastSheet);
    made.pattern = std::make_shared<const DraftPattern>(DraftPattern{std::move(layout), 0, Generator::Bounded});
    return true;
}

// Takes what `times` substrates of the new pattern make out of `wanted`.
std::shared_ptr<const Member> PatternMaker::packed(const Layout &start, std::vector<double> &wanted, double times,
                                                   bool mustCover, const Deadline &deadline)
{
    PackingTask task{{}, {start}, tuning::walkSteps};
    const double share
        = m_instance.mixedYield.toDouble() * static_cast<double>(m_instance.substrates[start.substrate].copies);
    for (std::size_t panel = 0; panel < wanted.size(); ++panel) {
        Item item{std::clamp(wanted[panel] / (times * share), 0.0, static_cast<double>(limits::panelsOnSubstrate)),
                  m_worths[panel]};
        // The last pattern has to hold each size that is left, however few are wanted.
        if (mustCover && item.amount > tuning::nearlyWhole && item.amount < 1)
            item = {1, tuning::coveringWorthFactor * item.worth};
        task.items.push_back(item);
    }
    Packing result = recreate(m_instance, std::move(task), Random(m_random.next()), deadline);
    m_work += result.work;
    thinToAvoidSlivers(result.layouts.front(), m_instance, m_work);
    auto pattern
        = std::make_shared<const DraftPattern>(DraftPattern{std::move(result.layouts.front()), 0, Generator::Bounded});
    Column column = columnOf(*pattern);
    for (const PanelCount &size : column.counts)
        wanted[size.panel] -= times * shareOf(column, m_instance) * static_cast<double>(size.count);
    return column.counts.empty() ? nullptr
                                 : std::make_shared<const Member>(m_rows, std::move(column), std::move(pattern));
}

Members PatternMaker::rebuilt(PatternSet set, const Member *extra, const Deadline &deadline)
{
    std::vector<Layout> starts;
    std::vector<double> times;
    for (std::size_t count = 1 + m_random.below(tuning::mostChanged); count > 0 && !set.members.empty(); --count) {
        const std::size_t index = m_random.below(set.members.size());
        starts.push_back(set.members[index]->pattern->layout);
        times.push_back(set.amounts[index]);
        set.members.erase(set.members.begin() + static_cast<std::ptrdiff_t>(index));
        set.amounts.erase(set.amounts.begin() + static_cast<std::ptrdiff_t>(index));
    }
    if (extra)
        starts.push_back(extra->pattern->layout);

    std::vector<double> wanted;
    for (const Instance::Panel &panel : m_instance.panels)
        wanted.push_back(static_cast<double>(panel.demand));
    const double stretch = m_random.chance(tuning::chanceOfStretch) ? tuning::stretch : 0;
    for (std::size_t index = 0; index < set.members.size(); ++index) {
        const Column &column = set.members[index]->column;
        const double amount = set.amounts[index] * (1 + stretch * (m_random.real() - 0.5));
        for (const PanelCount &size : column.counts)
            wanted[size.panel] -= amount * shareOf(column, m_instance) * static_cast<double>(size.count);
    }
    for (std::size_t index = 0; index < starts.size(); ++index) {
        Layout &start = starts[index];
        if (m_random.chance(tuning::chanceOfEmptyStart))
            start = {m_random.below(m_instance.substrates.size()), {}};
        double worth = 0;
        for (std::size_t panel = 0; panel < wanted.size(); ++panel)
            worth += std::max(0.0, wanted[panel]) * m_worths[panel];
        // The substrates that all that is wanted would take, if it packed as well as in the LP.
        const double substrates = std::max(1.0, worth / m_instance.substrates[start.substrate].cost);
        const bool isLast = index + 1 == starts.size();
        const double spread = m_random.real();
        double count = isLast
            ? substrates * (1 + spread * spread * (set.isFeasible ? tuning::lastExcess : tuning::lastExcessWhenShort))
            : substrates * (tuning::leastShareOfRest + tuning::spreadOfRest * spread);
        if (index < times.size() && m_random.chance(tuning::chanceOfOldCount))
            count = times[index] * (1 + tuning::oldCountSpread * (spread - tuning::oldCountBias) * m_random.real());
        if (std::shared_ptr<const Member> member = packed(start, wanted, std::max(1.0, count), isLast, deadline))
            set.members.push_back(std::move(member));
    }
    return std::move(set.members);
}

} // namespace glassplan
