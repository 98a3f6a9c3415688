#include "tradeoff.h"

#include "auto.h"
#include "batch.h"
#include "onlyexisting.h"
#include "optimiser.h"
#include "totals.h"
#include "validation.h"
#include "verifier.h"

namespace glassplan {

namespace {

class Curve
{
public:
    Curve(Run &run, std::function<void(const Plan &)> onPoint)
        : m_run(run)
        , m_onPoint(std::move(onPoint))
    {
    }

    // Returns true if the plan improves the curve.
    bool offer(std::vector<Pattern> patterns)
    {
        Plan plan;
        plan.job = m_run.job();
        plan.method = "auto";
        plan.patterns = std::move(patterns);
        plan.job.rules.maxPatterns = std::ssize(plan.patterns);
        std::stable_sort(plan.patterns.begin(), plan.patterns.end(),
                         [](const Pattern &a, const Pattern &b) { return a.count > b.count; });
        if (totalsOf(plan).cost >= costWithAtMost(plan.patterns.size()) || !planFaults(plan, inParallel).empty())
            return false;
        addToCurve(m_points, stamped(plan));
        if (m_onPoint)
            m_onPoint(plan);
        return true;
    }

    double costWithAtMost(std::size_t patterns) const
    {
        double cost = infinity;
        for (const Plan &point : m_points)
            cost = point.patterns.size() <= patterns ? totalsOf(point).cost : cost;
        return cost;
    }

    // A bound for some number of patterns holds for fewer too.
    double boundWithAtMost(std::size_t patterns) const
    {
        double bound = m_run.bound();
        for (auto known = m_bounds.lower_bound(patterns); known != m_bounds.end(); ++known)
            bound = std::max(bound, known->second);
        return bound;
    }

    void raiseBound(std::size_t patterns, double bound)
    {
        m_bounds[patterns] = std::max(m_bounds[patterns], bound < infinity ? m_run.roundedUp(bound) : bound);
    }

    bool isOpen(std::size_t patterns) const { return boundWithAtMost(patterns) < costWithAtMost(patterns); }
    std::size_t fewest() const { return m_points.front().patterns.size(); }
    std::size_t most() const { return m_points.back().patterns.size(); }

    std::vector<Plan> points()
    {
        for (Plan &point : m_points)
            stamped(point);
        return m_points;
    }

private:
    Plan &stamped(Plan &plan) const
    {
        plan.lowerBound = boundWithAtMost(plan.patterns.size());
        plan.seconds = m_run.deadline().elapsed();
        plan.notes = m_run.best().notes;
        plan.glassCostPerThousand = m_run.best().glassCostPerThousand;
        return plan;
    }

    Run &m_run;
    std::function<void(const Plan &)> m_onPoint;
    std::vector<Plan> m_points;
    std::map<std::size_t, double> m_bounds;
};

void traceWithExistingPatterns(Run &run, Curve &curve)
{
    solveAuto(run);
    curve.offer(run.best().patterns);
    for (Job job = run.job(); curve.fewest() > 1 && !run.deadline().passed();) {
        job.rules.maxPatterns = static_cast<std::int64_t>(curve.fewest()) - 1;
        Run limited = run.aside(job, 0.5);
        solveWithExistingPatterns(limited);
        if (!limited.hasPlan() || !curve.offer(limited.best().patterns))
            return;
    }
}

void trace(Run &run, Curve &curve)
{
    if (isCrowded(run.instance())) {
        solveAuto(run);
        curve.offer(run.best().patterns);
        return;
    }
    Optimiser optimiser(run);
    // The curve matters more than the last substrate of its end.
    optimiser.limitWork(run.workFor(4e8));
    optimiser.optimise(200'000'000);
    if (!run.hasPlan())
        solveAuto(run);
    curve.offer(run.best().patterns);
    Workshop &shop = optimiser.shop();
    if (shop.outOfTime())
        return;

    std::int64_t lastGain = shop.work;
    const auto offer = [&](const Draft &draft) {
        shop.offer(draft);
        for (const bool tidied : {false, true}) {
            Draft version = tidied ? shop.tidied(draft) : draft;
            std::erase_if(version, [](const DraftPattern &pattern) { return pattern.count == 0; });
            lastGain = curve.offer(patternsOf(version, run)) ? shop.work : lastGain;
        }
    };
    FewPatterns search(shop, offer);
    search.learn(shop.best());
    const Draft fewest = optimiser.fewestPatterns();
    search.learn(fewest);
    search.search(fewest.size(), 0, infinity);
    const std::int64_t patience = 2 * patienceFor(run);
    Census census(shop, 400'000);
    std::int64_t censusWork = 0;
    const std::int64_t start = shop.work;
    // The walk finds most points soonest. Where all patterns are known, CBC finds the rest and proves them.
    const auto improve = [&](std::size_t patterns, int turn) {
        const auto cutoff = [&] { return curve.costWithAtMost(patterns) - run.costStep() / 2; };
        search.search(patterns, std::int64_t(2'000'000) << std::min(turn, 5), cutoff());
        if (!census.isComplete() || turn < 2 || !curve.isOpen(patterns) || 2 * censusWork > shop.work - start)
            return;
        const std::int64_t before = shop.work;
        const auto [draft, bound] = census.search(std::int64_t(patterns), cutoff(), 100 << std::min(turn, 12));
        censusWork += shop.work - before;
        if (!draft.empty())
            offer(draft);
        if (shop.instance.rules.cuts == run.instance().rules.cuts)
            curve.raiseBound(patterns, bound);
    };
    bool isOpen = true;
    for (int turn = 0; isOpen && shop.work - lastGain < patience && !shop.outOfTime(); ++turn) {
        const std::size_t least = std::max(static_cast<std::size_t>(shop.patternBound()), curve.fewest() - 1);
        shop.work += 1'000'000;
        isOpen = false;
        for (std::size_t patterns = curve.most(); patterns >= least && !shop.outOfTime(); --patterns) {
            run.report("patterns");
            if (curve.isOpen(patterns)) {
                isOpen = true;
                improve(patterns, turn);
            }
        }
    }
}

} // namespace

std::vector<Plan> tradeoff(const Job &job, const SolveOptions &options, const Observer &observer,
                           const std::function<void(const Plan &)> &onPoint, const std::stop_token &stop)
{
    if (options.method != "auto")
        throw Error(Message("tradeoff.method", "The trade-off curve needs the method auto."));
    validate(job);
    Job unlimitedJob = job;
    unlimitedJob.rules.maxPatterns.reset();
    Run run(unlimitedJob, options, observer, stop);
    Curve curve(run, onPoint);
    onThreads(options.threads, [&] {
        reportBatch(run);
        (job.rules.onlyExistingPatterns ? traceWithExistingPatterns : trace)(run, curve);
    });
    return curve.points();
}

} // namespace glassplan
