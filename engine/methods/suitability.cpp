#include "suitability.h"

#include "fitfilter.h"
#include "validation.h"

namespace glassplan {

Message cannotHonour(const Run &run, const std::string &spelling, const Message &title)
{
    return Message("method.rule", "The method %1 cannot honour \"%2\". The method %3 can.")
        .arg(methodTerm(run.options().method))
        .arg(Message::term(spelling, title))
        .arg(methodTerm("auto"));
}

void refuseRulesBut(const Run &run, std::span<const Rule::Id> honoured, bool takesSchedules)
{
    std::vector<Message> causes;
    for (const ScheduleKey &key : takesSchedules ? std::vector<ScheduleKey>() : scheduleKeysOf(run.job()))
        causes.push_back(cannotHonour(run, key.key, key.title));
    if (!takesSchedules && hasLocks(run.job()))
        causes.push_back(cannotHonour(run, lockKey, Message("key.locks", "Locked patterns")));
    for (const Rule &rule : ruleTable()) {
        if (!rule.binds(run.job()) || std::ranges::count(honoured, rule.id) > 0)
            continue;
        if (const Cuts cuts = run.job().rules.cuts; rule.id == Rule::Id::Cuts)
            causes.push_back(cannotHonour(run, rule.key + ": " + cutsName(cuts), located(rule.title, titleOf(cuts))));
        else
            causes.push_back(cannotHonour(run, rule.key, rule.title));
    }
    if (!causes.empty())
        throw Error(std::move(causes));
}

void refuseMorePanelsThan(const Run &run, std::int64_t most, const std::string &otherMethod)
{
    for (std::size_t substrate = 0; substrate < run.instance().substrates.size(); ++substrate) {
        if (const std::int64_t panels = mostPanelsByArea(run.instance(), substrate); panels > most) {
            throw Error(Message("method.too-many-panels",
                                "The method %1 takes at most %2 panels on a substrate, and \"%3\" has the area for %4. "
                                "Use the method %5.")
                            .arg(methodTerm(run.options().method))
                            .arg(most)
                            .arg(run.job().substrates[substrate].name)
                            .arg(panels)
                            .arg(methodTerm(otherMethod)));
        }
    }
}

} // namespace glassplan
