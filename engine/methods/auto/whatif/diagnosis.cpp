#include "diagnosis.h"

#include "ruletable.h"
#include "totals.h"
#include "tuning.h"
#include "validation.h"
#include "verifier.h"

namespace glassplan {

namespace {

using Messages = std::vector<Message>;

struct Remedy
{
    std::function<void(Job &)> lift;
    std::function<void(const Job &job, const Plan &plan, Messages &messages)> explain;
};

void explainShortage(const Job &job, const Plan &plan, Messages &messages)
{
    const Totals totals = totalsOf(plan);
    for (std::size_t index = 0; index < job.substrates.size(); ++index) {
        for (std::size_t period = 0; period < periodCount(job); ++period) {
            const std::int64_t used = totals.substratesByPeriod[index][period];
            if (const std::int64_t available = job.substrates[index].available.value_or(used)[period];
                used > available) {
                messages.push_back(inPeriod(
                    period, job,
                    Message("remedy.available",
                            "Too few substrates are available: there are %2 of \"%1\". With %3 there is a plan.")
                        .arg(job.substrates[index].name)
                        .arg(available)
                        .arg(used)));
            }
        }
    }
}

void explainPatterns(const Job &job, const Plan &plan, Messages &messages)
{
    if (job.rules.maxPatterns && std::ssize(plan.patterns) > *job.rules.maxPatterns) {
        messages.push_back(
            Message("remedy.patterns", "The most patterns (max_patterns) is %1. With %2 there is a plan.")
                .arg(*job.rules.maxPatterns)
                .arg(std::ssize(plan.patterns)));
    }
}

void explainSurplus(const Job &job, const Plan &plan, Messages &messages)
{
    const Totals totals = totalsOf(plan);
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        const PanelTotals &made = totals.panels[index];
        const std::int64_t surplus = made.surplus + (made.countedBillionths % Decimal::scale != 0 ? 1 : 0);
        if (const std::int64_t most = job.panels[index].maxSurplus.value_or(surplus); surplus > most) {
            messages.push_back(
                Message("remedy.surplus", "The most surplus (max_surplus) of \"%1\" is %2. With %3 there is a plan.")
                    .arg(job.panels[index].name)
                    .arg(most)
                    .arg(surplus));
        }
    }
}

// This one remedy can take a line for each size, and they must not read as alternatives.
void explainSurplusAsOne(const Job &job, const Plan &plan, Messages &messages)
{
    Messages changes;
    explainSurplus(job, plan, changes);
    if (changes.size() > 1)
        messages.push_back(Message("remedy.several", "The next %1 changes go together:").arg(std::ssize(changes)));
    messages.insert(messages.end(), changes.begin(), changes.end());
}

void explainExisting(const Job &job, const Plan &plan, Messages &messages)
{
    if (job.rules.onlyExistingPatterns && !std::ranges::all_of(plan.patterns, &Pattern::existing))
        messages.push_back(std::ranges::find(ruleTable(), Rule::Id::OnlyExisting, &Rule::id)->remedy);
}

void explainLocks(const Job &job, const Plan &, Messages &messages)
{
    if (hasLocks(job))
        messages.push_back(Message("remedy.locks", "With no pattern locked at a count there is a plan."));
}

// The plan breaks the job, and only these limits were lifted, so at least one of them has something to say.
void explainAll(const Job &job, const Plan &plan, Messages &messages)
{
    messages.emplace_back(Message("remedy.together", "No single change was found to help. These together do:"));
    for (const auto explain : {explainShortage, explainPatterns, explainSurplus, explainExisting, explainLocks})
        explain(job, plan, messages);
}

template<typename Value>
auto lifting(Value Panel::*member)
{
    return [member](Job &job) {
        for (Panel &panel : job.panels)
            panel.*member = {};
    };
}

auto saying(const Message &remedy)
{
    return [remedy](const Job &, const Plan &, Messages &messages) { messages.push_back(remedy); };
}

// Lots and parts leave at least so much surplus.
std::int64_t leastSurplusOf(const Panel &panel, const Run &run)
{
    const std::int64_t needed = panel.price ? 0 : neededCount(panel, run.job());
    return ceilDiv(needed, run.instance().bundle) * run.instance().bundle - needed;
}

bool lacksRoom(const Panel &panel, const Run &run)
{
    return panel.maxSurplus && *panel.maxSurplus < leastSurplusOf(panel, run);
}

// Where lots and parts are the cause, only the sizes concerned get more, and no more than they must.
std::function<void(Job &)> liftingSurplus(const Run &run)
{
    if (std::ranges::none_of(run.job().panels, [&](const Panel &panel) { return lacksRoom(panel, run); }))
        return lifting(&Panel::maxSurplus);
    return [&run](Job &job) {
        for (Panel &panel : job.panels)
            panel.maxSurplus = lacksRoom(panel, run) ? leastSurplusOf(panel, run) : panel.maxSurplus;
    };
}

std::vector<Remedy> remediesFor(const Run &run)
{
    std::vector<Remedy> remedies{{[](Job &job) { job = withoutLocks(job); }, explainLocks}};
    const std::size_t lines = isScheduled(run.job()) && !hasLocks(run.job()) ? 0 : run.job().substrates.size();
    for (std::size_t index = 0; index < std::min<std::size_t>(lines, tuning::mostShortagesTried); ++index) {
        // A price on the missing substrates would hide how few of them are needed, so the others are made cheap.
        const auto lift = [index](Job &job) {
            if (!job.substrates[index].available)
                return;
            for (Substrate &substrate : job.substrates)
                substrate.cost
                    = Decimal::whole(&substrate == &job.substrates[index] ? tuning::costOfLackingSubstrate : 1);
            job.substrates[index].available.reset();
        };
        remedies.push_back({lift, explainShortage});
    }
    const auto fewestPatterns = [](Job &job) {
        if (!job.rules.maxPatterns)
            return;
        job.rules.maxPatterns.reset();
        job.rules.setupCost = Decimal::whole(tuning::overridingSetupCost);
    };
    remedies.push_back({fewestPatterns, explainPatterns});
    remedies.push_back({liftingSurplus(run), explainSurplusAsOne});
    for (const Rule &rule : ruleTable()) {
        if (rule.remedy != Message() && rule.binds(run.job()))
            remedies.push_back({[&rule](Job &job) { rule.lift(job.rules); }, saying(rule.remedy)});
    }
    if (hasSeveralFamilies(run.job())) {
        remedies.push_back(
            {lifting(&Panel::family),
             saying(Message("remedy.family", "If all families (family) may share a substrate there is a plan."))});
    }
    remedies.push_back({lifting(&Panel::substrates),
                        saying(Message("remedy.substrates",
                                       "If each panel may be made on any substrate (substrates) there is a plan."))});
    std::erase_if(remedies, [&](const Remedy &remedy) {
        Job lifted = run.job();
        remedy.lift(lifted);
        return lifted == run.job();
    });
    return remedies;
}

void addFirstBundleFault(const Run &run, Messages &messages)
{
    const std::int64_t bundle = run.instance().bundle;
    const std::vector<Panel> &panels = run.job().panels;
    if (const auto panel = std::ranges::find_if(panels, [&](const Panel &one) { return lacksRoom(one, run); });
        panel != panels.end()) {
        messages.push_back(
            Message("cause.bundles",
                    "Lots and parts make each size in multiples of %1, so \"%2\" has a surplus of at least %3.")
                .arg(bundle)
                .arg(panel->name)
                .arg(leastSurplusOf(*panel, run)));
    }
}

void addUncovered(const Run &run, Messages &messages)
{
    std::vector<bool> isCovered(run.job().panels.size());
    for (const Pattern &pattern : run.existingPatterns()) {
        for (const Placement &placement : pattern.placements)
            isCovered[placement.panel] = true;
    }
    for (std::size_t panel = 0; panel < isCovered.size(); ++panel) {
        if (!isCovered[panel])
            messages.push_back(
                Message("cause.uncovered", "No existing pattern holds \"%1\".").arg(run.job().panels[panel].name));
    }
    messages.insert(messages.end(), run.best().notes.begin(), run.best().notes.end());
}

} // namespace

void explainNoPlan(Run &run, bool isProven, const std::function<void(Run &)> &solve, const Messages &shortage)
{
    const Job &job = run.job();
    Messages messages = isProven
        ? Messages{Message("run.impossible", "It is impossible to meet all the rules of this job.")}
        : noPlanInTime(job).messages();
    addFirstBundleFault(run, messages);
    const auto tryRemedy = [&](const Remedy &remedy, std::size_t left) {
        Job lifted = job;
        remedy.lift(lifted);
        Run trial = run.aside(lifted, 1 / static_cast<double>(left + 1));
        solve(trial);
        if (!trial.hasPlan())
            return;
        const Plan asItIs = run.planOf(trial.best().patterns);
        if (!planFaults(asItIs).empty())
            remedy.explain(job, trial.best(), messages);
        else if (isProven)
            throw Error(Message("run.false-impossible",
                                "Glassplan found a plan that it had ruled out. Please report this job."),
                        Failure::Internal);
        else
            run.offer(asItIs.patterns);
    };
    const auto mayGoOn = [&] { return !run.hasPlan() && !run.deadline().passed(); };
    const std::vector<Remedy> remedies = remediesFor(run);
    const std::size_t before = messages.size();
    messages.insert(messages.end(), shortage.begin(), shortage.end());
    for (std::size_t index = 0; index < remedies.size() && mayGoOn(); ++index)
        tryRemedy(remedies[index], remedies.size() - index);
    if (messages.size() == before && mayGoOn())
        tryRemedy({[](Job &lifted) { lifted = withoutLimits(lifted); }, explainAll}, 0);
    if (run.hasPlan())
        return;
    // These can be many, and a reader may see only the first lines.
    if (job.rules.onlyExistingPatterns)
        addUncovered(run, messages);
    throw Error(messages, isProven ? Failure::Impossible : Failure::NotFound);
}

} // namespace glassplan
