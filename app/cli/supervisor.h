#pragma once

#include "commandline.h"
#include "protocol.h"
#include "solve.h"

namespace glassplan {

// How a run talks to whoever started it.
struct Supervision
{
    bool json = false; // Events go to standard output.
    bool stopOnEof = false;
    bool wantsBatch = false;
    std::function<void(const Plan &)> onShortfall
        = {}; // It gets the plan that delivers most, if the order cannot be met.
};

// What the action throws, if anything. Whatever is not an Error is an internal fault.
std::optional<Error> failureOf(const std::function<void()> &action);

void printEvent(const Event &event);

void addSupervisionOptions(CommandLine &line);
Supervision supervisionOf(const CommandLine &line);

struct Outcome
{
    Plan plan;
    std::optional<Plan> batch; // With a reason too, it breaks the limit on patterns.
    std::vector<Message> whyNoBatch;
    std::vector<Plan> points; // They make up the trade-off curve, by rising number of patterns.
    bool stopped = false;
};

using PointSink = std::function<void(const Plan &)>;
using Work = std::function<Plan(const Observer &, const PointSink &, const std::stop_token &)>;

Work solving(const Job &job, const SolveOptions &options);

// Runs `work` on a thread of its own and shows its progress. Ctrl-C stops it. If it is still busy
// soon after a stop or the time limit, it is left behind and its best plan is returned.
// Throws the work's Error.
Outcome supervise(Work work, const Job &job, double timeLimit, const Supervision &supervision);

// Runs a command, prints what it throws, restores the console, and returns the exit status. Ends the process if
// work was left behind; `beforeEnd` gets the status in either case.
int runCommand(const std::function<int()> &command, const std::function<void(int)> &beforeEnd = {});

} // namespace glassplan
