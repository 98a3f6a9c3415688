#include "scenario.h"

namespace glassplan {

bool isSameProblem(const Job &a, Job b)
{
    b.name = a.name;
    b.unit = a.unit;
    b.currency = a.currency;
    return a == b;
}

bool isUpToDate(const Scenario &scenario)
{
    return scenario.solution && scenario.unread.empty() && scenario.solution->plan.method == scenario.options.method
        && isSameProblem(scenario.solution->plan.job, scenario.job);
}

void validate(const Scenario &scenario)
{
    std::vector<Message> messages;
    for (const UnreadCell &cell : scenario.unread) {
        const Message cause = Message("project.unread", "\"%1\" is not a value for this field.").arg(cell.text);
        messages.push_back(describe(Problem{{cell.section, cell.row, cell.key}, cause}, scenario.job));
    }
    if (!messages.empty())
        throw Error(std::move(messages));
    validate(scenario.job);
}

} // namespace glassplan
