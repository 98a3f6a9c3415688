#include "suitability.h"

#include "fitfilter.h"

namespace glassplan {

namespace {

// The rule as the job file spells it, or nothing if the job does not have it.
std::string spellingOf(Rule rule, const Run &run)
{
    const Instance &instance = run.instance();
    const auto when = [](bool present, const std::string &key) { return present ? key : std::string(); };
    switch (rule) {
    case Rule::Stages:
        return when(instance.rules.cuts == Cuts::TwoStage || instance.rules.cuts == Cuts::ThreeStage,
                    "cuts: " + cutsName(instance.rules.cuts));
    case Rule::MaxSizes:
        return when(instance.rules.maxSizes != unlimited, "max_sizes_per_substrate");
    case Rule::OneOrientation:
        return when(instance.rules.oneOrientation, "one_orientation_per_size");
    case Rule::MixedYield:
        return when(instance.mixedYield != Decimal::whole(1), "mixed_yield");
    case Rule::MaxPatterns:
        return when(instance.maxPatterns != unlimited, "max_patterns");
    case Rule::SetupCost:
        return when(instance.setupCost > 0, "setup_cost");
    case Rule::Existing:
        return when(!run.job().existingPatterns.empty(), "existing_patterns");
    case Rule::OnlyExisting:
        return when(run.job().rules.onlyExistingPatterns, "only_existing_patterns");
    }
    return {};
}

} // namespace

void refuseRules(const Run &run, std::initializer_list<Rule> rules)
{
    std::vector<Message> causes;
    for (const Rule rule : rules) {
        if (const std::string spelling = spellingOf(rule, run); !spelling.empty()) {
            causes.push_back(Message("method.rule", "The method %1 cannot honour \"%2\". The method auto can.")
                                 .arg(run.options().method)
                                 .arg(spelling));
        }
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
                            .arg(run.options().method)
                            .arg(most)
                            .arg(run.job().substrates[substrate].name)
                            .arg(panels)
                            .arg(otherMethod));
        }
    }
}

} // namespace glassplan
