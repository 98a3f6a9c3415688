#include "commandline.h"
#include "commands.h"
#include "console.h"
#include "planfile.h"
#include "summary.h"
#include "totals.h"

namespace glassplan {

int checkCommand(const QStringList &arguments)
{
    CommandLine line("glassplan-cli check PLAN.json",
                     "Verifies a plan against the job inside it. Exits 1 if it breaks a rule.");
    if (!line.read(arguments, 1, 1))
        return 0;
    try {
        const Plan plan = readPlan(pathOf(line.positionalArguments().first()));
        const Totals totals = totalsOf(plan);
        printOut("The plan is valid: " + counted(totals.substrates, "substrate") + " in "
                 + counted(std::ssize(plan.patterns), "pattern") + ", " + figureOf(totals, plan.job) + ".\n");
        return 0;
    } catch (const PlanRejected &rejected) {
        printMessages(rejected.messages());
        return 1;
    }
}

} // namespace glassplan
