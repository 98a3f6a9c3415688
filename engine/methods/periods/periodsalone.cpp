#include "periodsalone.h"

#include "existing.h"
#include "periodschedule.h"
#include "periodtuning.h"
#include "verifier.h"

namespace glassplan {

namespace {

class AlonePlanner
{
public:
    explicit AlonePlanner(PeriodSteps &steps)
        : m_steps(steps)
        , m_job(steps.run().job())
        , m_onHand(m_job.panels.size())
        , m_counted(m_job.panels.size())
        , m_delivered(m_job.panels.size())
    {
        m_plan.job = withoutLimits(m_job);
        m_plan.job.substrates = m_job.substrates;
        for (std::size_t index = 0; index < m_onHand.size(); ++index)
            m_onHand[index] = m_job.panels[index].stock;
    }

    const Plan &plan() const { return m_plan; }

    // Returns false if there is no plan, or none worth telling of.
    bool planPeriod(std::size_t period, double shareOfTimeLeft)
    {
        const std::int64_t work = std::clamp(m_steps.run().workFor(tuning::periods::aloneWorkPerSecond)
                                                 / static_cast<std::int64_t>(periodCount(m_job)),
                                             tuning::periods::leastAloneWork, tuning::periods::mostAloneWork);
        for (const bool allowsLate : {false, true}) {
            const Job job = jobFor(period, allowsLate);
            if (allowsLate && job == jobFor(period, false))
                break;
            Run run = m_steps.run().variant(job, shareOfTimeLeft);
            PeriodSteps steps(run, PeriodSteps::Production::Mixed);
            steps.takePatternsFrom(m_steps);
            searchBriefly(steps, work);
            m_isImpossible = steps.isImpossible();
            // A search that the clock cut short would make planning alone look worse than it is.
            if (!steps.isSettled() && steps.budget().outOfTime())
                return false;
            if (run.hasPlan()) {
                take(run.best(), period);
                return true;
            }
        }
        return false;
    }

    bool isImpossible() const { return m_isImpossible; }

private:
    Job jobFor(std::size_t period, bool allowsLate) const
    {
        Job job = m_job;
        job.periods = {m_job.periods[period]};
        for (Substrate &substrate : job.substrates) {
            if (substrate.available)
                substrate.available = (*substrate.available)[period];
        }
        if (job.rules.setupCost > Decimal() && !job.rules.onlyExistingPatterns)
            addExistingPatterns(job, m_plan);
        // Making a panel must always pay better than owing it.
        const double urgent
            = std::min(1e8, 2 * (dearestCost(m_steps.run().instance()) + m_job.rules.setupCost.toDouble()));
        for (std::size_t index = 0; Panel & panel : job.panels) {
            const std::int64_t onHand = m_onHand[index++];
            const std::int64_t backlog = std::max<std::int64_t>(0, -onHand);
            const auto due
                = [&](const ByPeriod &quantity) { return std::min(limits::quantity, quantity[period] + backlog); };
            panel.minQuantity = panel.price ? due(panel.minQuantity) : 0;
            panel.quantity = due(panel.quantity);
            panel.stock = std::clamp<std::int64_t>(onHand, 0, limits::quantity);
            if (allowsLate && mayBeLate(panel, period, periodCount(m_job)) && firmQuantity(panel)[0] > 0) {
                panel.price = Decimal::fromBillionths(
                    panel.lateCost.value_or(Decimal()).billionths()
                    + panel.price.value_or(Decimal::whole(std::llround(urgent) + 1)).billionths());
                panel.minQuantity = 0;
            }
            panel.lateCost.reset();
            if (period + 1 < periodCount(m_job))
                panel.maxSurplus.reset();
        }
        return job;
    }

    void take(const Plan &own, std::size_t period)
    {
        const Totals totals = totalsOf(own);
        for (std::size_t index = 0; index < m_onHand.size(); ++index) {
            const Panel &panel = m_job.panels[index];
            const PanelTotals &made = totals.panels[index];
            m_counted[index] += made.countedBillionths;
            m_delivered[index] += std::max(firmQuantity(panel)[period], panel.quantity[period] - made.unsold);
            m_onHand[index] = static_cast<std::int64_t>(m_counted[index] / Decimal::scale * panel.yield.billionths()
                                                        / Decimal::scale)
                + panel.stock - m_delivered[index];
        }
        for (const Pattern &pattern : own.patterns) {
            auto same = std::ranges::find_if(m_plan.patterns, [&](const Pattern &other) {
                return other.substrate == pattern.substrate && panelCounts(other) == panelCounts(pattern);
            });
            if (same == m_plan.patterns.end()) {
                same = m_plan.patterns.insert(same, pattern);
                same->count = 0;
                same->counts.assign(periodCount(m_job), 0);
                // What an earlier period bought is not the fab's, on whichever substrate of its size.
                same->existing = std::ranges::any_of(m_steps.run().existingPatterns(), [&](const Pattern &other) {
                    return isSameLayout(other, pattern);
                });
            }
            same->count += pattern.count;
            same->counts[period] += pattern.count;
        }
    }

    PeriodSteps &m_steps;
    const Job &m_job;
    Plan m_plan;
    std::vector<std::int64_t> m_onHand; // It is negative for a backlog.
    std::vector<Wide> m_counted;
    std::vector<std::int64_t> m_delivered;
    bool m_isImpossible = false;
};

} // namespace

std::optional<PeriodsAlone> planPeriodsAlone(PeriodSteps &steps, double shareOfTimeLeft)
{
    const std::size_t periods = periodCount(steps.run().job());
    const Deadline &deadline = steps.run().deadline();
    const double spared = deadline.remaining() * (1 - shareOfTimeLeft);
    AlonePlanner planner(steps);
    for (std::size_t period = 0; period < periods; ++period) {
        const double left = deadline.remaining();
        if (left <= spared)
            return std::nullopt;
        // The count of work paces a period, and the clock only keeps one from taking the time of several.
        const double share = 2 / static_cast<double>(periods - period + 1) * (left - spared) / left;
        if (!planner.planPeriod(period, share))
            return planner.isImpossible() ? std::optional(PeriodsAlone{.failedPeriod = period}) : std::nullopt;
    }
    const Plan plan = withPatterns(planner.plan(), planner.plan().patterns);
    if (!planFaults(plan, inParallel).empty())
        return std::nullopt;
    steps.run().offer(plan.patterns);
    return PeriodsAlone{{}, totalsOf(plan).cost, std::ssize(plan.patterns)};
}

} // namespace glassplan
