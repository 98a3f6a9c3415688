#include "jobsource.h"

#include "existing.h"
#include "files.h"
#include "jobfile.h"
#include "orderfile.h"
#include "ordersource.h"
#include "planfile.h"
#include "validation.h"

#include <iostream>

namespace glassplan {

void addJobOptions(CommandLine &line)
{
    addOrderOptions(line);
    line.addOption({"patterns-from",
                    "The fab already has this plan's patterns, so they cost no set-up. May be repeated.", "PLAN.json"});
    line.addOption({"only-existing", "Allows no pattern that the fab does not have already."});
}

Job loadJob(const CommandLine &line, const QString &operand)
{
    // A file with an unusual ending is an order if it comes with a substrate.
    const bool mayBeOrder = operand != "-" && !operand.endsWith(".json", Qt::CaseInsensitive);
    const bool isOrder = isOrderFile(pathOf(operand)) || (mayBeOrder && line.isSet("substrate"));
    if (!isOrder)
        refuseOrderOptions(line, operand.toStdString());
    Job job;
    if (isOrder) {
        job = jobFromOrder(line, pathOf(operand));
    } else if (operand == "-") {
        std::string text;
        if (line.optionNames().contains("stop-on-eof"))
            std::getline(std::cin, text);
        else
            text = readStandardInput(jobFileMegabytes);
        job = jobFromJson(parseJson(text));
    } else {
        job = readJob(pathOf(operand));
    }
    for (const QString &plan : line.values("patterns-from"))
        addExistingPatterns(job, readPlan(pathOf(plan)));
    job.rules.onlyExistingPatterns = job.rules.onlyExistingPatterns || line.isSet("only-existing");
    validate(job);
    return job;
}

} // namespace glassplan
