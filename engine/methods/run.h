#pragma once

#include "deadline.h"
#include "instance.h"
#include "solve.h"

namespace glassplan {

// What a method works with: the job, the clock, and the best plan and bound so far. No plan gets
// past it without the verifier. Use it from one thread at a time.
class Run
{
public:
    // Throws an Error if the job is not valid.
    Run(const Job &job, SolveOptions options, Observer observer, const std::stop_token &stop);

    const Job &job() const { return m_plan.job; }
    const Instance &instance() const { return m_instance; }
    const SolveOptions &options() const { return m_options; }
    const Observer &observer() const { return m_observer; }
    const Deadline &deadline() const { return m_deadline; }
    // A run of another job that ends when this one does, and reports to nobody.
    Run aside(const Job &job, double shareOfTimeLeft = 1) const;

    // The best single-size layout of each size on each substrate that it fits.
    const std::vector<Layout> &batchLayouts();
    // For each of those, a number of panels that no single-size layout exceeds.
    const std::vector<std::int64_t> &batchLimits() const { return m_batchLimits; }
    // Those of the fab's patterns that suit the job.
    const std::vector<Pattern> &existingPatterns() const { return m_existingPatterns; }

    Pattern pattern(const Layout &layout, std::int64_t count, std::string generator) const;

    // Keeps the plan if it passes the verifier and is better: in cost, then patterns, then surplus.
    // Patterns with a count of 0 are dropped.
    bool offer(std::vector<Pattern> patterns);
    // Changes the best plan in any way, such as its statistics. The result must pass the verifier.
    void amend(const std::function<void(Plan &)> &change);
    // `bound` must hold for every plan of the job. It is rounded up to a cost that a plan can have.
    void raiseBound(double bound);
    // Call it as often as you like: it passes on only what a plot needs.
    void report(const char *stage, std::optional<double> relaxedCost = {});

    bool hasPlan() const { return !m_plan.patterns.empty(); }
    const Plan &best() const { return m_plan; }
    double bestCost() const { return m_rank.cost; } // infinite without a plan
    double bound() const { return m_plan.lowerBound; }
    double costStep() const { return m_instance.costStep.toDouble(); }
    double roundedUp(double bound) const;
    bool proven() const { return bound() >= bestCost(); }

    // The best plan; throws an Error if there is none.
    Plan result();

private:
    struct Rank
    {
        double cost = std::numeric_limits<double>::infinity();
        std::size_t patterns = 0;
        std::int64_t surplus = 0;

        auto operator<=>(const Rank &) const = default;
    };

    static Rank rankOf(const Plan &plan);
    void publish();
    void sendProgress();

    Deadline m_deadline;
    std::stop_token m_stop;
    SolveOptions m_options;
    Observer m_observer;
    Plan m_plan;
    Instance m_instance;
    Rank m_rank;
    Progress m_progress;
    std::vector<Layout> m_batchLayouts;
    std::vector<std::int64_t> m_batchLimits;
    std::vector<Pattern> m_existingPatterns;
};

// Lets `work` use so many threads, or all cores for 0.
void onThreads(int threads, const std::function<void()> &work);

} // namespace glassplan
