#include "run.h"

#include "existing.h"
#include "validation.h"
#include "verifier.h"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <cmath>
#include <cstdlib>
#include <utility>

namespace glassplan {

namespace {

// Improving on grids may take about this share of the time, as work. On a slow machine the clock ends it.
constexpr double batchWorkPerSecond = 2.5e8;
constexpr double shareForBatchLayouts = 0.5;

// Tidying gets this share of the time limit before it, and half as much after it, but at most so many seconds.
constexpr double shareForTidying = 0.02;
constexpr double mostSecondsForTidying = 0.2;
// The planner who stops a run waits for this.
constexpr double secondsToTidyAfterStop = 0.06;

double reservedForTidying(const SolveOptions &options)
{
    return std::min(mostSecondsForTidying, shareForTidying * options.timeLimit);
}

bool isStrict()
{
    return std::getenv("GLASSPLAN_STRICT") != nullptr;
}

} // namespace

Run::Run(const Job &job, SolveOptions options, Observer observer, const std::stop_token &stop)
    : m_deadline(options.timeLimit - reservedForTidying(options), stop)
    , m_stop(stop)
    , m_options(std::move(options))
    , m_observer(std::move(observer))
{
    validate(job);
    m_plan.job = job;
    m_plan.method = m_options.method;
    m_instance = instanceOf(job);
    m_progress.stage = "batch";
    UsablePatterns existing = usableExistingPatterns(job);
    m_locks = Locks(existing, job);
    for (const Lock &lock : existing.locks) {
        const std::int64_t panels = std::ssize(existing.patterns[lock.patterns.front()].placements);
        m_instance.locks.push_back({lock.count / job.rules.lotSize, panels * job.rules.lotSize});
    }
    m_existingPatterns = std::move(existing.patterns);
    m_plan.notes = std::move(existing.notes);

    double costOfArea = 0;
    for (std::size_t index = 0; const double price : areaPrices(m_instance)) {
        const Panel &panel = job.panels[index++];
        const std::int64_t needed = neededFor(panel, firmQuantity(panel).total(periodCount(job)) - panel.stock);
        costOfArea += price * static_cast<double>(ceilDiv(needed, m_instance.bundle));
    }
    raiseBound(costOfArea);
}

double Run::secondsToTidy() const
{
    return m_stop.stop_requested() ? secondsToTidyAfterStop
                                   : m_deadline.moved(1.5 * reservedForTidying(m_options)).remaining();
}

Run Run::aside(const Job &job, double shareOfTimeLeft) const
{
    SolveOptions options = m_options;
    options.timeLimit = m_deadline.remaining() * shareOfTimeLeft;
    options.within.reset();
    return {job, options, {}, m_stop};
}

Run Run::variant(const Job &job, double shareOfTimeLeft)
{
    batchLayouts();
    Run run = aside(job, shareOfTimeLeft);
    run.m_batchLayouts = m_batchLayouts;
    return run;
}

std::int64_t Run::workFor(double perSecond) const
{
    return static_cast<std::int64_t>(perSecond * std::exp2(std::round(std::log2(std::max(0.01, m_options.timeLimit)))));
}

const BatchLayouts &Run::batchLayouts()
{
    if (!m_batchLayouts) {
        m_batchLayouts = std::make_shared<const BatchLayouts>(m_instance, workFor(batchWorkPerSecond),
                                                              m_deadline.shortened(shareForBatchLayouts));
    }
    return *m_batchLayouts;
}

Pattern Run::pattern(std::size_t substrate, const Placements &part, std::int64_t lots, Generator generator) const
{
    return {substrate, onEveryPart(part, job().substrates[substrate]), lots * m_instance.lotSize, false,
            generatorName(generator)};
}

Pattern Run::pattern(const Layout &layout, std::int64_t lots, Generator generator) const
{
    return pattern(layout.substrate, placementsOf(layout, m_instance), lots, generator);
}

Pattern Run::existingPattern(std::size_t index, std::int64_t lots) const
{
    Pattern pattern = m_existingPatterns[index];
    pattern.count = lots * m_instance.lotSize;
    return pattern;
}

Plan Run::planOf(std::vector<Pattern> patterns) const
{
    std::erase_if(patterns, [](const Pattern &pattern) { return pattern.count == 0; });
    for (Pattern &pattern : patterns)
        m_locks.keepApart(pattern, job());
    std::ranges::stable_sort(patterns, std::greater(), &Pattern::count);
    Plan plan;
    plan.job = job();
    plan.method = m_options.method;
    plan.patterns = std::move(patterns);
    plan.unsold = unsoldWith(plan.patterns, plan.job);
    return plan;
}

bool Run::passesVerifier(const Plan &plan)
{
    const bool passes = planFaults(plan, inParallel).empty();
    if (!passes)
        reportUnsoundPatterns(plan);
    return passes;
}

bool Run::offer(std::vector<Pattern> patterns)
{
    Plan candidate = planOf(std::move(patterns));
    const Rank rank = rankOf(candidate);
    if (rank >= m_rank && isStrict())
        reportUnsoundPatterns(candidate);
    if (rank >= m_rank || !passesVerifier(candidate))
        return false;
    m_plan.patterns = std::move(candidate.patterns);
    m_plan.unsold = std::move(candidate.unsold);
    m_plan.lean.clear();
    m_rank = rank;
    publish();
    return true;
}

void Run::reportUnsoundPatterns(const Plan &plan)
{
    for (const Pattern &pattern : plan.patterns) {
        const std::vector<Message> faults = patternFaults(pattern, job());
        if (faults.empty())
            continue;
        const Message fault
            = Message("run.unsound-pattern", "A faulty pattern from \"%1\" was thrown away. Please report this job. %2")
                  .arg(pattern.generator)
                  .arg(faults.front());
        if (isStrict())
            throw Error(fault, Failure::Internal);
        if (!std::exchange(m_hasNotedFault, true))
            note(fault);
    }
}

void Run::note(const Message &message)
{
    if (std::ranges::count(m_plan.notes, message) == 0)
        m_plan.notes.push_back(message);
}

void Run::amend(const std::function<void(Plan &)> &change)
{
    Plan changed = m_plan;
    change(changed);
    if (hasPlan() || !changed.patterns.empty()) {
        changed.unsold = unsoldWith(changed.patterns, job());
        if (std::vector<Message> faults = planFaults(changed, inParallel); !faults.empty())
            throw Error(std::move(faults), Failure::Internal);
        m_rank = rankOf(changed);
    }
    m_plan = std::move(changed);
    if (hasPlan())
        publish();
}

double Run::roundedUp(double bound) const
{
    return glassplan::roundedUp(bound, m_instance.costStep);
}

void Run::raiseBound(double bound)
{
    const double rounded = roundedUp(bound);
    if (rounded <= m_plan.lowerBound)
        return;
    m_plan.lowerBound = rounded;
    if (hasPlan())
        publish();
}

void Run::publish()
{
    if (bound() > bestCost()) {
        throw Error(
            Message("run.false-bound", "Glassplan found a plan below its own lower bound. Please report this job."),
            Failure::Internal);
    }
    m_plan.seconds = m_deadline.elapsed();
    if (m_observer.betterPlan)
        m_observer.betterPlan(m_plan);
    sendProgress();
}

void Run::report(const char *stage, std::optional<double> relaxedCost)
{
    m_progress.stage = stage;
    if (relaxedCost)
        m_progress.relaxedCost = relaxedCost;
    const double pause = std::clamp(m_progress.seconds / 30, 0.0005, 0.2);
    if (m_deadline.elapsed() >= m_progress.seconds + pause)
        sendProgress();
}

void Run::sendProgress()
{
    m_progress.seconds = m_deadline.elapsed();
    m_progress.cost = hasPlan() ? std::optional(bestCost()) : std::nullopt;
    m_progress.lowerBound = bound();
    if (m_observer.progress)
        m_observer.progress(m_progress);
}

Plan Run::result()
{
    if (!hasPlan())
        throw noPlanInTime(job());
    sendProgress();
    m_plan.seconds = m_deadline.elapsed();
    return m_plan;
}

void inParallel(std::size_t count, const std::function<void(std::size_t)> &action)
{
    tbb::parallel_for(std::size_t(0), count, action);
}

void onThreads(int threads, const std::function<void()> &work)
{
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena(threads > 0 ? std::min(threads, cores) : cores).execute(work);
}

Error noPlanInTime(const Job &job)
{
    const Message cause = withoutLimits(job) == job
        ? Message("run.not-found", "No plan was found in time. Allow more time.")
        : Message("run.not-found",
                  "No plan that meets the rules was found in time, though one may exist. Allow more time, or "
                  "loosen a rule.");
    return Error(cause, Failure::NotFound);
}

} // namespace glassplan
