#pragma once

#include "job.h"
#include "message.h"

#include <variant>

namespace glassplan {

// One of the job's rules, for files, validation, the editor, reports, comparisons, methods and the diagnosis.
// Its default is the member's own.
struct Rule
{
    enum class Id {
        Cuts,
        Gap,
        MinStrip,
        MaxSizes,
        MixedYield,
        OneOrientation,
        NeverTogether,
        LotSize,
        MaxPatterns,
        SetupCost,
        OnlyExisting,
    };
    enum class Range { Any, NotNegative, Positive, Share };
    // The first three concern one pattern, and the others the plan.
    enum class Group { Cuts, Spacing, Mixing, Setups, Existing };

    Id id;
    std::string key;
    std::variant<Cuts Rules::*, Length Rules::*, std::optional<std::int64_t> Rules::*, std::int64_t Rules::*,
                 bool Rules::*, Decimal Rules::*, NamePairs Rules::*>
        member;
    Range range = Range::Any;
    Group group = Group::Mixing;
    Message title;
    Message help;
    // The diagnosis lifts a rule that has this, and says it if there then is a plan.
    Message remedy = {};
    // Whether a value other than the default can rule a plan out. Without this, it can.
    bool (*canBind)(const Job &) = nullptr;
    std::int64_t formatVersion = 1; // Job files have had the key since this version.

    // Calls `action` with the rule's value in `rules`.
    template<typename SomeRules, typename Action>
    auto visit(SomeRules &rules, Action action) const
    {
        return std::visit([&](auto field) { return action(rules.*field); }, member);
    }

    bool isDefault(const Rules &rules) const;
    bool binds(const Job &job) const { return !isDefault(job.rules) && (!canBind || canBind(job)); }
    void lift(Rules &rules) const;
};

const std::vector<Rule> &ruleTable();

Message titleOf(Cuts cuts);

} // namespace glassplan
