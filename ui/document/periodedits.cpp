#include "periodedits.h"

#include "existing.h"
#include "totals.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <utility>

namespace glassplan {

namespace {

ByPeriod rearranged(const ByPeriod &counts, std::size_t formerCount, const std::vector<PeriodSource> &periods,
                    bool carriesOn)
{
    if (periods.empty())
        return counts.total(formerCount);
    if (!counts.list() && (carriesOn || counts[0] == 0))
        return counts;
    std::vector<std::int64_t> list;
    for (const PeriodSource &period : periods) {
        const std::int64_t before = list.empty() ? counts[0] : list.back();
        list.push_back(period.former ? counts[*period.former] : (carriesOn ? before : 0));
    }
    return ByPeriod::listed(std::move(list));
}

// What the first period ran is taken off each lock. One that is used up is lifted.
void rollLocksForward(const Plan &plan, Job &job)
{
    for (ExistingPattern &own : job.existingPatterns) {
        if (!own.count)
            continue;
        const std::int64_t left = *own.count - runsOf(own, plan, 0);
        own.count = left > 0 ? std::optional(left) : std::nullopt;
    }
}

// Undoes cellKey().
Place placeOf(const UnreadCell &cell)
{
    static const QRegularExpression numbered(QStringLiteral(R"(^(\w+)\[([1-9]\d?)\]$)"));
    const QRegularExpressionMatch parts = numbered.match(QString::fromStdString(cell.key));
    if (!parts.hasMatch())
        return {cell.section, cell.row, cell.key};
    return {cell.section, cell.row, parts.captured(1).toStdString(), parts.captured(2).toUInt() - 1};
}

} // namespace

bool isByPeriod(const std::string &key)
{
    return key == "quantity" || key == "min_quantity" || key == "available";
}

std::string cellKey(const std::string &key, std::optional<std::size_t> period)
{
    return period ? key + '[' + std::to_string(*period + 1) + ']' : key;
}

void rearrangePeriods(Scenario &scenario, const std::vector<PeriodSource> &periods)
{
    Job &job = scenario.job;
    std::vector<PeriodSource> sources = periods;
    if (job.periods.empty() && !sources.empty())
        sources.front().former = 0;
    const std::size_t formerCount = periodCount(job);
    bool onlyRenames = sources.size() == job.periods.size();
    job.periods.clear();
    for (const PeriodSource &period : sources) {
        onlyRenames = onlyRenames && period.former == job.periods.size();
        job.periods.push_back(period.name);
    }
    if (onlyRenames)
        return;
    for (Substrate &substrate : job.substrates) {
        if (substrate.available)
            substrate.available = rearranged(*substrate.available, formerCount, sources, true);
    }
    for (Panel &panel : job.panels) {
        for (ByPeriod *counts : {&panel.quantity, &panel.minQuantity})
            *counts = rearranged(*counts, formerCount, sources, false);
    }
    for (UnreadCell &cell : std::exchange(scenario.unread, {})) {
        const Place place = placeOf(cell);
        const auto source = std::ranges::find(sources, std::optional(place.period.value_or(0)), &PeriodSource::former);
        if (isByPeriod(place.key)) {
            if (source == sources.end() && !sources.empty())
                continue;
            cell.key = sources.empty() ? place.key : cellKey(place.key, source - sources.begin());
        }
        scenario.unread.push_back(std::move(cell));
    }
}

void addCounts(ByPeriod &counts, const ByPeriod &more, const Job &job)
{
    std::vector<std::int64_t> list = counts.first(periodCount(job));
    std::ranges::transform(list, inFirstPeriod(more, job).first(list.size()), list.begin(), std::plus());
    counts = job.periods.empty() ? list.front() : ByPeriod::listed(std::move(list));
}

ByPeriod inFirstPeriod(const ByPeriod &quantity, const Job &job)
{
    if (job.periods.empty() || quantity.list())
        return quantity;
    std::vector<std::int64_t> list(job.periods.size());
    list.front() = quantity[0];
    return ByPeriod::listed(std::move(list));
}

bool mayRollForward(const Scenario &scenario)
{
    return scenario.job.periods.size() > 1 && isUpToDate(scenario);
}

Scenario rolledForward(const Scenario &scenario)
{
    Plan run = scenario.solution->plan;
    const Totals totals = totalsOf(run);
    Scenario next{{}, scenario.job, {}, scenario.options, {}, {}};
    Job &job = next.job;
    std::vector<PeriodSource> periods;
    for (std::size_t period = 1; period < job.periods.size(); ++period)
        periods.push_back({job.periods[period], period});
    rearrangePeriods(next, periods);
    for (std::size_t index = 0; Panel & panel : job.panels) {
        const std::int64_t onHand = totals.panels[index++].periods.front().wholeOnHand;
        panel.stock = std::max<std::int64_t>(0, onHand);
        if (onHand < 0)
            addCounts(panel.quantity, -onHand, job);
        // What is owed has been sold.
        if (onHand < 0 && panel.price)
            addCounts(panel.minQuantity, -onHand, job);
    }
    rollLocksForward(run, job);
    std::erase_if(run.patterns, [](const Pattern &pattern) { return pattern.countIn(0) == 0 || pattern.existing; });
    addExistingPatterns(job, run);
    //: The name of a scenario that starts with this period
    next.name = QCoreApplication::translate("Periods", "From %1")
                    .arg(QString::fromStdString(job.periods.front()))
                    .toStdString();
    return next;
}

} // namespace glassplan
