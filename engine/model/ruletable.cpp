#include "ruletable.h"

#include <array>

namespace glassplan {

const std::vector<Rule> &ruleTable()
{
    using Id = Rule::Id;
    using Group = Rule::Group;
    using enum Rule::Range;
    static const std::vector<Rule> table{
        {Id::Cuts,
         "cuts",
         &Rules::cuts,
         Any,
         Group::Cuts,
         Message("rule", "Cuts"),
         {},
         Message("remedy.cuts", "With guillotine cuts in any number of stages there is a plan."),
         [](const Job &job) { return job.rules.cuts != Cuts::Free; }},
        {Id::Gap, "gap", &Rules::gap, NotNegative, Group::Spacing, Message("rule", "Gap between panels"),
         Message("rule", "The least distance between two panels: the scribe street. None is needed at the edge.")},
        {Id::MinStrip, "min_strip", &Rules::minStrip, NotNegative, Group::Cuts, Message("rule", "Narrowest strip"),
         Message("rule",
                 "No piece of waste that must be broken off is narrower than this. The gap is exempt, and so is waste "
                 "at the rim of the glass."),
         Message("remedy.strip", "If waste may be of any width (min_strip) there is a plan."), nullptr, 2},
        {Id::MaxSizes, "max_sizes_per_substrate", &Rules::maxSizesPerSubstrate, Positive, Group::Mixing,
         Message("rule", "Most sizes on a substrate"),
         Message(
             "rule",
             "How many different panels may share one substrate. 1 is batch production. Leave it empty for no limit."),
         Message("remedy.sizes",
                 "Without the limit on sizes on a substrate (max_sizes_per_substrate) there is a plan."),
         [](const Job &job) { return job.rules.maxSizesPerSubstrate < std::ssize(job.panels); }},
        {Id::MixedYield, "mixed_yield", &Rules::mixedYield, Share, Group::Mixing, Message("rule", "Yield when mixed"),
         Message("rule",
                 "Mixing sizes costs yield. At 95%, each panel from a substrate with several sizes counts as 0.95 of a "
                 "panel.")},
        {Id::OneOrientation, "one_orientation_per_size", &Rules::oneOrientationPerSize, Any, Group::Mixing,
         Message("rule", "One orientation for each size"),
         Message("rule", "On one substrate, all panels of a size lie the same way."),
         Message("remedy.orientation", "If a size may lie both ways (one_orientation_per_size) there is a plan.")},
        {Id::NeverTogether, "never_together", &Rules::neverTogether, Any, Group::Mixing,
         Message("rule", "Never together"), Message("rule", "Pairs of panels that may not share a substrate."),
         Message("remedy.apart", "Without the pairs that are kept apart (never_together) there is a plan."), nullptr,
         2},
        {Id::LotSize, "lot_size", &Rules::lotSize, Positive, Group::Setups, Message("rule", "Lot size"),
         Message("rule", "Each pattern is run in whole lots of so many substrates, such as a cassette of 20."),
         Message("remedy.lots", "Without whole lots (lot_size) there is a plan."), nullptr, 2},
        {Id::MaxPatterns, "max_patterns", &Rules::maxPatterns, Positive, Group::Setups,
         Message("rule", "Most patterns"),
         Message("rule",
                 "How many different patterns, and so set-ups, the plan may have. Leave it empty for no limit.")},
        {Id::SetupCost, "setup_cost", &Rules::setupCost, NotNegative, Group::Setups,
         Message("rule", "Set-up cost of a pattern"),
         Message("rule",
                 "What each new pattern costs, in the same unit as a substrate's cost. A pattern is then used only if "
                 "it saves more glass than that.")},
        {Id::OnlyExisting, "only_existing_patterns", &Rules::onlyExistingPatterns, Any, Group::Existing,
         Message("rule", "Only existing patterns"),
         Message("rule", "Plans the order on the existing patterns alone, so that no new mask is needed."),
         Message("remedy.existing", "Only existing patterns are allowed. With new patterns there is a plan.")},
    };
    return table;
}

Message titleOf(Cuts cuts)
{
    const std::array titles{Message("cuts", "guillotine"), Message("cuts", "two-stage"), Message("cuts", "three-stage"),
                            Message("cuts", "free")};
    return titles.at(static_cast<std::size_t>(cuts));
}

bool Rule::isDefault(const Rules &rules) const
{
    return std::visit([&](auto field) { return rules.*field == Rules().*field; }, member);
}

void Rule::lift(Rules &rules) const
{
    std::visit([&](auto field) { rules.*field = Rules().*field; }, member);
}

} // namespace glassplan
