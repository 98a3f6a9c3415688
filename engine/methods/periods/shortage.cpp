#include "shortage.h"

#include "periodschedule.h"
#include "periodtuning.h"
#include "tidying.h"
#include "validation.h"

#include <numeric>
#include <utility>

namespace glassplan {

namespace {

// A panel that is not delivered costs as much as so many substrates.
constexpr std::int64_t costOfUndelivered = 1000;
// Of two plans that deliver as much, the prompter is taken.
constexpr Decimal costOfDelay = Decimal::fromBillionths(Decimal::scale / 1000);

// What must be delivered by the end of so many periods, with no cost but 1 for a substrate.
Job dueIn(std::size_t periods, Job job)
{
    const bool isWhole = periods == periodCount(job);
    job.periods.resize(std::min(periods, job.periods.size()));
    job.rules.setupCost = {};
    for (Substrate &substrate : job.substrates) {
        substrate.cost = Decimal::whole(1);
        if (substrate.available)
            substrate.available = ByPeriod::listed(substrate.available->first(periods));
    }
    for (Panel &panel : job.panels) {
        panel.quantity
            = ByPeriod::listed((panel.lateCost && !isWhole ? ByPeriod() : firmQuantity(panel)).first(periods));
        if (!isWhole || panel.price)
            panel.maxSurplus.reset();
        if (panel.lateCost)
            panel.lateCost = Decimal();
        panel.holdingCost = {};
        panel.price.reset();
        panel.minQuantity = {};
    }
    // A job that has lost all its keys would allow no quantity of 0.
    job.periods.resize(periods, "1");
    return job;
}

class Inquiry
{
public:
    explicit Inquiry(PeriodSteps &steps)
        : m_steps(steps)
        , m_job(steps.run().job())
    {
    }

    // The job itself is known to fail.
    std::size_t firstFailingPeriod() const
    {
        std::size_t first = 0;
        for (std::size_t last = periodCount(m_job) - 1; first < last;) {
            const std::size_t middle = std::midpoint(first, last);
            if (solved(dueIn(middle + 1, m_job), 0))
                first = middle + 1;
            else
                last = middle;
        }
        return first;
    }

    // Any lot can be cut earlier, so all the room before that period counts.
    std::optional<Message> shortageOf(std::size_t line, std::size_t period) const
    {
        const Substrate &substrate = m_job.substrates[line];
        if (!substrate.available)
            return std::nullopt;
        Job job = dueIn(period + 1, m_job);
        std::vector<std::int64_t> available = substrate.available->first(period + 1);
        const std::int64_t present = std::exchange(available.back(), unlimited / 4);
        job.substrates[line].available = ByPeriod::listed(available);
        job.substrates[line].cost = Decimal::whole(tuning::costOfLackingSubstrate);
        const std::optional<Plan> plan = solved(job, tuning::periods::trialWork);
        if (!plan)
            return std::nullopt;
        std::int64_t needed = totalsOf(*plan).substratesByType[line];
        for (std::size_t earlier = 0; earlier < period; ++earlier)
            needed -= std::min(needed, lotsAvailableIn(earlier, substrate, m_job) * m_job.rules.lotSize);
        if (needed <= present)
            return std::nullopt;
        Message cause = m_job.periods.empty()
            ? Message("remedy.line", "\"%1\" lacks substrates: it has %2, and with %3 more there is a plan.")
            : Message("remedy.period",
                      "The first to fall short is %4, where \"%1\" lacks substrates: it has %2, and with %3 more all "
                      "that is due or still owed by then can be made.");
        cause.arg(substrate.name).arg(present).arg(needed - present);
        return m_job.periods.empty() ? cause : cause.arg(describePeriod(period, m_job));
    }

    std::optional<Message> offerShortfall() const
    {
        const std::size_t periods = periodCount(m_job);
        Job job = dueIn(periods, m_job);
        for (Panel &panel : job.panels) {
            panel.price = Decimal::whole(costOfUndelivered);
            if (panel.lateCost)
                panel.lateCost = costOfDelay;
        }
        std::optional<Plan> most = solved(job, tuning::periods::trialWork);
        if (!most)
            return std::nullopt;
        Job reduced = m_job;
        std::vector<Message> notes;
        std::int64_t ordered = 0;
        std::int64_t missing = 0;
        for (std::size_t index = 0; Panel & panel : reduced.panels) {
            const std::vector<std::int64_t> &unsold = most->unsold[index++];
            ByPeriod &firm = panel.price ? panel.minQuantity : panel.quantity;
            const std::int64_t own = std::reduce(unsold.begin(), unsold.end());
            ordered += firm.total(periods);
            missing += own;
            if (own == 0)
                continue;
            notes.push_back(
                Message("shortfall.panel", "For lack of substrates, the order of \"%1\" is reduced from %2 to %3.")
                    .arg(panel.name)
                    .arg(firm.total(periods))
                    .arg(firm.total(periods) - own));
            std::vector<std::int64_t> counts = firm.first(periods);
            std::ranges::transform(counts, unsold, counts.begin(), std::minus());
            firm = reduced.periods.empty() ? counts.front() : ByPeriod::listed(std::move(counts));
        }
        for (Pattern &pattern : most->patterns)
            pattern.counts.resize(m_job.periods.size());
        if (missing == 0 || !offer(reduced, most->patterns, notes))
            return std::nullopt;
        return Message("remedy.shortfall", "The plan that delivers most leaves out %1 of the %2 panels that are due.")
            .arg(missing)
            .arg(ordered);
    }

private:
    void improve(Run &run, std::int64_t work) const
    {
        PeriodSteps steps(run, PeriodSteps::Production::Mixed);
        steps.takePatternsFrom(m_steps);
        searchBriefly(steps, work);
        steps.polish();
    }

    std::optional<Plan> solved(const Job &job, std::int64_t work) const
    {
        Run run = m_steps.run().variant(job, tuning::periods::shareForTrial);
        improve(run, work);
        return run.hasPlan() ? std::optional(run.best()) : std::nullopt;
    }

    bool offer(const Job &reduced, const std::vector<Pattern> &patterns, const std::vector<Message> &notes) const
    {
        Run run = m_steps.run().variant(reduced, tuning::periods::shareForTrial);
        for (const Message &note : notes)
            run.note(note);
        run.offer(patterns);
        improve(run, tuning::periods::trialWork);
        if (!run.hasPlan())
            return false;
        tidyBest(run);
        if (const auto &shortfall = m_steps.run().observer().shortfall)
            shortfall(run.result());
        return true;
    }

    PeriodSteps &m_steps;
    const Job &m_job;
};

} // namespace

std::vector<Message> explainShortage(PeriodSteps &steps)
{
    const std::vector<Substrate> &substrates = steps.run().job().substrates;
    std::vector<Message> messages;
    if (std::ranges::none_of(substrates, [](const Substrate &substrate) { return substrate.available.has_value(); }))
        return messages;
    const Inquiry inquiry(steps);
    const std::size_t period = inquiry.firstFailingPeriod();
    for (std::size_t line = 0; line < std::min<std::size_t>(substrates.size(), tuning::mostShortagesTried); ++line) {
        if (std::optional<Message> shortage = inquiry.shortageOf(line, period))
            messages.push_back(std::move(*shortage));
    }
    if (std::optional<Message> shortfall = inquiry.offerShortfall())
        messages.push_back(std::move(*shortfall));
    return messages;
}

} // namespace glassplan
