#pragma once

#include "batchlayouts.h"
#include "generator.h"
#include "locks.h"
#include "solve.h"
#include "totals.h"

#include <memory>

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
    // A method must end by this. It comes a little before the time limit, since its plans are then tidied.
    const Deadline &deadline() const { return m_deadline; }
    double secondsToTidy() const;
    // A run of another job that ends when this one does, and reports to nobody.
    Run aside(const Job &job, double shareOfTimeLeft = 1) const;
    // The same for a job with the same sizes and pattern rules, which spares it the batch layouts.
    Run variant(const Job &job, double shareOfTimeLeft = 1);
    // While this run searches, the other goes on reporting its own progress.
    void keepAlive(Run &other, const char *stage)
    {
        m_observer.progress = [&other, stage](const Progress &) { other.report(stage); };
    }

    // So much work for each second of the time limit, which counts in powers of two, so that a limit that differs by
    // the time it took to read the job changes nothing.
    std::int64_t workFor(double perSecond) const;

    const BatchLayouts &batchLayouts();
    // Those of the fab's patterns that suit the job.
    const std::vector<Pattern> &existingPatterns() const { return m_existingPatterns; }
    const Locks &locks() const { return m_locks; }

    // These turn the instance's terms into the job's: one part into a whole substrate, and lots into substrates.
    Pattern pattern(std::size_t substrate, const Placements &part, std::int64_t lots, Generator generator) const;
    Pattern pattern(const Layout &layout, std::int64_t lots, Generator generator) const;
    Pattern existingPattern(std::size_t index, std::int64_t lots) const;

    // The plan of these patterns, most used first, without those of count 0. It is not verified.
    Plan planOf(std::vector<Pattern> patterns) const;
    // A plan may miss the job's totals, but a pattern that cannot be cut is a fault in its generator. The run's plan
    // then gets a note, or with GLASSPLAN_STRICT set, as in the tests, this throws.
    bool passesVerifier(const Plan &plan);
    // Keeps the plan if it passes the verifier and is better: in cost, then patterns, then surplus.
    bool offer(std::vector<Pattern> patterns);
    // Changes the best plan in any way, such as its statistics. The result must pass the verifier.
    void amend(const std::function<void(Plan &)> &change);
    // Adds it to the plan, unless that has it already.
    void note(const Message &message);
    // `bound` must hold for every plan of the job. It is rounded up to a cost that a plan can have.
    void raiseBound(double bound);
    // Call it as often as you like: it passes on only what a plot needs.
    void report(const char *stage, std::optional<double> relaxedCost = {});

    bool hasPlan() const { return m_rank != Rank(); }
    const Plan &best() const { return m_plan; }
    double bestCost() const { return m_rank.cost; } // It is infinite without a plan.
    double bound() const { return m_plan.lowerBound; }
    double costStep() const { return m_instance.costStep.toDouble(); }
    double roundedUp(double bound) const;
    bool proven() const { return bound() >= bestCost(); }

    // The best plan; throws an Error if there is none.
    Plan result();

private:
    void reportUnsoundPatterns(const Plan &plan);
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
    std::shared_ptr<const BatchLayouts> m_batchLayouts;
    std::vector<Pattern> m_existingPatterns;
    Locks m_locks;
    bool m_hasNotedFault = false;
};

// A ForEach for the verifier.
void inParallel(std::size_t count, const std::function<void(std::size_t)> &action);

// Lets `work` use so many threads, or all cores for 0.
void onThreads(int threads, const std::function<void()> &work);

} // namespace glassplan
