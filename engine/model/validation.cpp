#include "validation.h"

#include "existing.h"
#include "ruletable.h"

#include <map>
#include <set>

namespace glassplan {

namespace {

class Validator
{
public:
    explicit Validator(const Job &job)
        : m_job(job)
    {
    }

    std::vector<Problem> run()
    {
        checkRowCounts();
        if (m_job.panels.size() > limits::sizes || m_job.substrates.size() > limits::substrates
            || m_job.periods.size() > limits::periods)
            return m_problems;
        checkRows(Section::Substrates, m_job.substrates);
        checkRules();
        m_substratesAreSound = m_problems.empty();
        checkRows(Section::Panels, m_job.panels);
        checkPairs();
        checkPeriodNames();
        checkLocks();
        return m_problems;
    }

private:
    void report(const char *key, const Message &cause)
    {
        m_problems.push_back({{m_section, m_row, key, m_period}, cause});
    }

    std::string withUnit(Length length) const
    {
        return formatLength(length, m_job.unit) + " " + unitSymbol(m_job.unit);
    }

    bool checkSign(const char *key, std::int64_t value, bool zeroAllowed, const std::string &shown)
    {
        if (value > 0 || (value == 0 && zeroAllowed))
            return true;
        Message cause = zeroAllowed ? Message("job.negative", "It cannot be negative, but is %1.")
                                    : Message("job.not-positive", "It must be more than zero, but is %1.");
        report(key, cause.arg(shown));
        return false;
    }

    void reportBeyond(const char *key, const std::string &shown, const std::string &limit)
    {
        report(key, Message("job.beyond-limit", "%1 is beyond the limit of %2.").arg(shown).arg(limit));
    }

    bool checkLength(const char *key, Length length, bool zeroAllowed = false)
    {
        if (length > limits::length) {
            reportBeyond(key, withUnit(length), withUnit(limits::length));
            return false;
        }
        return checkSign(key, length.nanometres(), zeroAllowed, withUnit(length));
    }

    bool checkCount(const char *key, std::optional<std::int64_t> count, bool zeroAllowed,
                    std::optional<std::int64_t> most = {})
    {
        if (count && most && *count > *most) {
            reportBeyond(key, std::to_string(*count), std::to_string(*most));
            return false;
        }
        return !count || checkSign(key, *count, zeroAllowed, std::to_string(*count));
    }

    bool checkCounts(const char *key, const ByPeriod &counts, bool zeroAllowed, std::optional<std::int64_t> most = {})
    {
        const auto *list = counts.list();
        if (!list)
            return checkCount(key, counts[0], zeroAllowed, most);
        const std::size_t periods = periodCount(m_job);
        if (!counts.suits(periods)) {
            Message cause = list->size() < periods
                ? Message("job.list-too-short", "The list ends before %1. It needs %2 numbers, and has %3.")
                      .arg(describePeriod(list->size(), m_job))
                : Message("job.list-too-long", "The list goes on after the last, %1. It needs %2 numbers, and has %3.")
                      .arg(describePeriod(periods - 1, m_job));
            cause.arg(static_cast<std::int64_t>(periods)).arg(std::ssize(*list));
            report(key,
                   m_job.periods.empty()
                       ? Message("job.list-without-periods", "It is a list, but the job names no periods.")
                       : cause);
            return false;
        }
        const std::size_t before = m_problems.size();
        forEachPeriod(true, [&](std::size_t period) { checkCount(key, counts[period], zeroAllowed, most); });
        return m_problems.size() == before;
    }

    // What is reported meanwhile names the period, unless one check stands for all.
    void forEachPeriod(bool periodsDiffer, const std::function<void(std::size_t)> &check)
    {
        for (std::size_t period = 0; period < (periodsDiffer ? periodCount(m_job) : 1); ++period) {
            if (periodsDiffer && !m_job.periods.empty())
                m_period = period;
            check(period);
        }
        m_period.reset();
    }

    void checkCost(const char *key, Decimal cost, bool zeroAllowed)
    {
        checkSign(key, cost.billionths(), zeroAllowed, formatDecimal(cost));
    }

    void checkYield(const char *key, Decimal yield)
    {
        if (yield < limits::leastYield || yield > Decimal::whole(1)) {
            report(key,
                   Message("job.yield", "It must be a share from 0.01 to 1 (0.95 for 95%), but is %1.")
                       .arg(formatDecimal(yield)));
        }
    }

    void checkRowCounts()
    {
        if (m_job.substrates.empty())
            report("substrates", Message("job.no-substrates", "The job needs at least one substrate."));
        if (m_job.panels.empty())
            report("panels", Message("job.no-panels", "The job needs at least one panel."));
        if (m_job.substrates.size() > limits::substrates)
            reportBeyond("substrates", std::to_string(m_job.substrates.size()), std::to_string(limits::substrates));
        if (m_job.panels.size() > limits::sizes)
            reportBeyond("panels", std::to_string(m_job.panels.size()), std::to_string(limits::sizes));
        if (m_job.periods.size() > limits::periods) {
            m_period = limits::periods;
            reportBeyond("periods", std::to_string(m_job.periods.size()), std::to_string(limits::periods));
        }
    }

    void checkPeriodNames()
    {
        m_section = Section::Job;
        std::map<std::string, std::int64_t> numberOfName;
        for (std::size_t period = 0; period < m_job.periods.size(); ++period) {
            m_period = period;
            const std::string &name = m_job.periods[period];
            const auto [first, isNew] = numberOfName.emplace(name, period + 1);
            if (name.empty())
                report("periods", Message("job.empty-name", "The name is empty."));
            else if (!isNew)
                report("periods",
                       Message("job.repeated-period", "Period %1 has this name already.").arg(first->second));
        }
    }

    template<typename Row>
    void checkRows(Section section, const std::vector<Row> &rows)
    {
        m_section = section;
        std::map<std::string, std::int64_t> rowOfName;
        for (m_row = 0; m_row < rows.size(); ++m_row) {
            const Row &row = rows[m_row];
            const auto [first, isNew] = rowOfName.emplace(row.name, m_row + 1);
            if (row.name.empty()) {
                report("name", Message("job.empty-name", "The name is empty."));
            } else if (!isNew) {
                report("name",
                       Message("job.repeated-name", "The name \"%1\" is repeated: row %2 has it already.")
                           .arg(row.name)
                           .arg(first->second));
            }
            const bool widthIsSound = checkLength("width", row.width);
            checkRow(row, checkLength("height", row.height) && widthIsSound);
        }
    }

    bool checkParts(const Substrate &substrate, bool sizeIsSound)
    {
        for (const auto &[count, side] :
             {std::pair(substrate.parts.across, substrate.width), std::pair(substrate.parts.up, substrate.height)}) {
            if (!checkCount("parts", count, false, limits::partsOnSide))
                return false;
            if (sizeIsSound && side.nanometres() % count != 0) {
                report("parts",
                       Message("job.uneven-parts", "%1 does not divide exactly into %2 equal parts.")
                           .arg(withUnit(side))
                           .arg(count));
                return false;
            }
        }
        return true;
    }

    void checkRow(const Substrate &substrate, bool sizeIsSound)
    {
        const bool partsAreSound = checkParts(substrate, sizeIsSound);
        const Edge &edge = substrate.edge;
        const bool edgeIsSound = std::ranges::all_of(std::array{edge.left, edge.right, edge.bottom, edge.top},
                                                     [&](Length side) { return checkLength("edge", side, true); });
        if (edgeIsSound && sizeIsSound && partsAreSound
            && std::min(substrate.usableWidth(), substrate.usableHeight()) <= Length()) {
            report("edge",
                   edge.isEven() ? Message("job.edge-too-wide", "An edge of %1 on each side leaves no glass to use.")
                                       .arg(withUnit(edge.left))
                                 : Message("job.edges-too-wide", "These edges leave no glass to use."));
        }
        checkCost("cost", substrate.cost, false);
        if (substrate.available)
            checkCounts("available", *substrate.available, true);
    }

    void checkQuantities(const Panel &panel)
    {
        const bool mostIsSound = checkCounts("quantity", panel.quantity, m_isScheduled, limits::quantity);
        if (!checkCounts("min_quantity", panel.minQuantity, true) || !mostIsSound)
            return;
        forEachPeriod(panel.quantity.list() || panel.minQuantity.list(), [&](std::size_t period) {
            if (panel.minQuantity[period] > panel.quantity[period]) {
                report("min_quantity",
                       Message("job.least-above-quantity", "The least quantity of %1 is above the quantity of %2.")
                           .arg(panel.minQuantity[period])
                           .arg(panel.quantity[period]));
            }
        });
    }

    void checkRow(const Panel &panel, bool sizeIsSound)
    {
        checkQuantities(panel);
        checkCount("stock", panel.stock, true, limits::quantity);
        checkCost("holding_cost", panel.holdingCost, true);
        checkCost("late_cost", panel.lateCost.value_or(Decimal()), true);
        checkCost("price", panel.price.value_or(Decimal()), true);
        checkYield("yield", panel.yield);
        checkCount("max_surplus", panel.maxSurplus, true);
        if (checkSubstrateNames(panel) && sizeIsSound && m_substratesAreSound) {
            checkFit(panel);
            checkCrowding(panel);
        }
    }

    bool checkSubstrateNames(const Panel &panel)
    {
        for (const std::string &name : panel.substrates) {
            if (std::ranges::count(m_job.substrates, name, &Substrate::name) == 0) {
                report("substrates", Message("job.unknown-substrate", "The job has no substrate \"%1\".").arg(name));
                return false;
            }
        }
        return true;
    }

    bool fitsSomewhere(Panel panel, bool turned, bool withoutEdge) const
    {
        panel.rotate = panel.rotate || turned;
        return std::any_of(m_job.substrates.begin(), m_job.substrates.end(), [&](Substrate substrate) {
            if (withoutEdge)
                substrate.edge = {};
            return mayBeMadeOn(panel, substrate) && fits(panel, substrate);
        });
    }

    void checkFit(const Panel &panel)
    {
        if (fitsSomewhere(panel, false, false))
            return;
        Message cause = Message("job.no-fit", "%1 fits no substrate: it is too large.");
        const auto fitsUnparted = [&](Substrate substrate) {
            substrate.parts = {};
            return fits(panel, substrate);
        };
        if (std::ranges::any_of(m_job.substrates, [&](const Substrate &any) { return fits(panel, any); })) {
            cause = Message("job.no-fit-allowed", "%1 fits none of the substrates that it may be made on.");
        } else if (fitsSomewhere(panel, true, false)) {
            cause = Message("job.no-fit-locked",
                            "%1 fits no substrate because its rotation is locked. It fits if it may rotate.");
        } else if (fitsSomewhere(panel, false, true)) {
            cause
                = Message("job.no-fit-edge", "%1 fits no substrate because of the edge. It fits with a narrower edge.");
        } else if (fitsSomewhere(panel, true, true)) {
            cause = Message("job.no-fit-both",
                            "%1 fits no substrate. It needs both a narrower edge and its rotation unlocked.");
        } else if (std::ranges::any_of(m_job.substrates, fitsUnparted)) {
            cause = Message("job.no-fit-parts", "%1 fits no part of a substrate. It fits a whole one.");
        }
        report("", cause.arg(formatSize(panel.width, panel.height, m_job.unit)));
    }

    void checkCrowding(const Panel &panel)
    {
        const auto area = [gap = m_job.rules.gap](Length width, Length height) {
            return Wide((width + gap).nanometres()) * (height + gap).nanometres();
        };
        for (const Substrate &substrate : m_job.substrates) {
            const Wide room = area(substrate.usableWidth(), substrate.usableHeight()) / area(panel.width, panel.height)
                * substrate.parts.count();
            if (mayBeMadeOn(panel, substrate) && fits(panel, substrate) && room > limits::panelsOnSubstrate) {
                report("",
                       Message("job.too-small",
                               "%1 is so small that \"%2\" has room for more than the limit of %3 panels on a "
                               "substrate. Check the unit.")
                           .arg(formatSize(panel.width, panel.height, m_job.unit))
                           .arg(substrate.name)
                           .arg(limits::panelsOnSubstrate));
                return;
            }
        }
    }

    void checkRules()
    {
        m_section = Section::Rules;
        m_row = 0;
        const Rules &rules = m_job.rules;
        for (const Rule &rule : ruleTable()) {
            const bool zeroAllowed = rule.range != Rule::Range::Positive;
            rule.visit(rules, [&]<typename Value>(const Value &value) {
                if constexpr (std::is_same_v<Value, Length>)
                    checkLength(rule.key.c_str(), value, zeroAllowed);
                else if constexpr (std::is_same_v<Value, Decimal>)
                    rule.range == Rule::Range::Share ? checkYield(rule.key.c_str(), value)
                                                     : checkCost(rule.key.c_str(), value, zeroAllowed);
                else if constexpr (std::is_same_v<Value, std::int64_t>)
                    checkCount(rule.key.c_str(), value, zeroAllowed, limits::lotSize);
                else if constexpr (std::is_same_v<Value, std::optional<std::int64_t>>)
                    checkCount(rule.key.c_str(), value, zeroAllowed);
            });
        }
        if (rules.minStrip > Length() && rules.cuts == Cuts::Free) {
            report("min_strip",
                   Message("job.strip-with-free-cuts",
                           "Free cuts have no scribe sequence, so the width of their waste cannot be limited."));
        }
        if (rules.onlyExistingPatterns && m_job.existingPatterns.empty()) {
            report("only_existing_patterns",
                   Message("job.no-existing", "The job has no existing patterns. Take them from an earlier plan."));
        }
    }

    void checkPairs()
    {
        m_section = Section::Rules;
        m_row = 0;
        std::set<std::string_view> names;
        for (const Panel &panel : m_job.panels)
            names.insert(panel.name);
        for (std::int64_t number = 0; const auto &[one, other] : m_job.rules.neverTogether) {
            const Message place = Message("place.pair", "pair %1").arg(++number);
            if (const std::string &name = names.contains(one) ? other : one; !names.contains(name))
                report("never_together",
                       located(place, Message("job.unknown-panel", "The job has no panel \"%1\".").arg(name)));
            else if (one == other)
                report("never_together",
                       located(place, Message("job.pair-of-one", "It names \"%1\" twice.").arg(name)));
        }
    }

    void checkLocks()
    {
        const bool isOtherwiseSound = m_problems.empty();
        m_section = Section::Job;
        m_period.reset();
        for (m_row = 0; m_row < m_job.existingPatterns.size(); ++m_row) {
            const ExistingPattern &existing = m_job.existingPatterns[m_row];
            if (!existing.count || !checkCount(lockKey, existing.count, false, limits::lockedCount)
                || !isOtherwiseSound)
                continue;
            if (*existing.count % m_job.rules.lotSize != 0) {
                report(lockKey,
                       Message("lock.lots", "It is locked at %1, which is not whole lots of %2.")
                           .arg(*existing.count)
                           .arg(m_job.rules.lotSize));
            }
            if (const Match match = matchOf(existing, m_job); match.patterns.empty()) {
                report(lockKey,
                       Message("lock.unusable", "It is locked, so mend or unlock it. %1")
                           .arg(whyUnusable(match, existing, m_job)));
            }
        }
    }

    const Job &m_job;
    std::vector<Problem> m_problems;
    Section m_section = Section::Job;
    std::size_t m_row = 0;
    std::optional<std::size_t> m_period;
    bool m_isScheduled = isScheduled(m_job);
    bool m_substratesAreSound = false;
};

} // namespace

std::vector<Problem> findProblems(const Job &job)
{
    return Validator(job).run();
}

Message describeExisting(std::size_t index)
{
    return Message("place.existing", "existing pattern %1").arg(static_cast<std::int64_t>(index + 1));
}

Message describe(const Place &place, const std::string &rowName)
{
    if (isExistingPattern(place))
        return describeExisting(place.row);
    if (place.section == Section::Job)
        return Message::verbatim(place.key.empty() ? "job" : place.key);
    if (place.section == Section::Rules)
        return Message::verbatim(place.key.empty() ? "rules" : "rules." + place.key);
    Message row = place.section == Section::Panels ? Message("place.panel", "panel %1")
                                                   : Message("place.substrate", "substrate %1");
    row.arg(static_cast<std::int64_t>(place.row + 1));
    if (!rowName.empty())
        row = Message("place.named", "%1 (\"%2\")").arg(row).arg(rowName);
    return place.key.empty() ? row : Message("place.field", "%1, %2").arg(row).arg(place.key);
}

Message describe(const Problem &problem, const Job &job)
{
    const Place &place = problem.place;
    std::string rowName;
    if (place.section == Section::Panels)
        rowName = job.panels[place.row].name;
    else if (place.section == Section::Substrates)
        rowName = job.substrates[place.row].name;
    const Message field = describe(place, rowName);
    return located(place.period ? Message("place.field", "%1, %2").arg(field).arg(describePeriod(*place.period, job))
                                : field,
                   problem.cause);
}

Message describePeriod(std::size_t period, const Job &job)
{
    const Message number = Message("place.period", "period %1").arg(static_cast<std::int64_t>(period + 1));
    return period < job.periods.size() && !job.periods[period].empty()
        ? Message("place.named", "%1 (\"%2\")").arg(number).arg(job.periods[period])
        : number;
}

Message inPeriod(std::size_t period, const Job &job, const Message &cause)
{
    return job.periods.empty() ? cause : located(describePeriod(period, job), cause);
}

void validate(const Job &job)
{
    std::vector<Message> messages;
    for (const Problem &problem : findProblems(job))
        messages.push_back(describe(problem, job));
    if (!messages.empty())
        throw Error(std::move(messages));
}

} // namespace glassplan
