#include "doubts.h"

#include "candidates.h"
#include "textfolding.h"

namespace glassplan {

namespace {

constexpr std::size_t mostChoices = 12;
// A count of cuts up to this may be that of one substrate.
constexpr double mostCutsOfSubstrate = 500;

class ColumnSettler
{
public:
    ColumnSettler(const OrderTable &table, Inquiry &inquiry)
        : m_table(table)
        , m_inquiry(inquiry)
        , m_named(inquiry.settings().columns)
    {
        for (const auto &[role, columns] : m_named)
            m_map.assign(role, columns);
    }

    ColumnMap run()
    {
        if (m_inquiry.settings().readsOnlyNamedColumns)
            return m_map;
        settleSize();
        if (m_map.sizeColumns().empty())
            return m_map;
        for (const RoleNames &names : roleTable()) {
            const bool isDetected
                = names.role == ColumnRole::Unit || (isOptional(names.role) && !isOnlyOffered(names.role));
            if (isDetected && names.role != ColumnRole::Delivered && !m_named.contains(names.role))
                settleOptional(names.role);
        }
        if (!m_named.contains(ColumnRole::Quantity))
            settleQuantity();
        if (!m_named.contains(ColumnRole::Name))
            m_map.assign(ColumnRole::Name, nameColumn(m_table, m_map));
        if (!m_map.periodColumns().empty() && !m_named.contains(ColumnRole::Due))
            m_map.assign(ColumnRole::Due, {});
        askAboutHidden();
        return m_map;
    }

private:
    Message atHeader(const Message &cause) const
    {
        const std::int64_t row
            = m_table.headerRow > 0 || m_table.samples.empty() ? m_table.headerRow : m_table.samples.front()->number;
        return row > 0 ? located(describeRow(row), cause) : cause;
    }

    Message describe(const ColumnList &columns, ColumnRole role) const
    {
        if (columns.size() == 1)
            return m_table.describe(columns.front());
        Message text = role == ColumnRole::Quantity ? Message("place.periods", "%1 to %2, as %3 periods")
                                                    : Message("place.sides", "%1 by %2");
        return text.arg(m_table.describe(columns.front()))
            .arg(m_table.describe(columns.back()))
            .arg(std::ssize(columns));
    }

    Message causeOfDoubt(const std::vector<Candidate> &candidates, ColumnRole role) const
    {
        const Message first = describe(candidates[0].columns, role);
        if (m_table.headerRow == 0)
            return Message("ask.no-header", "No header above this row says which column holds the %1.")
                .arg(roleName(role));
        if (candidates[0].isGuess)
            return Message("ask.no-heading", "No heading names the %1. It may be in %2.")
                .arg(roleName(role))
                .arg(first);
        if (candidates.size() == 1)
            return Message("ask.cuts", "The numbers in %1 may be the cuts from one substrate, and not the order.")
                .arg(first);
        return Message("order.two-columns", "Both %1 and %2 could be the %3.")
            .arg(first)
            .arg(describe(candidates[1].columns, role))
            .arg(roleName(role));
    }

    // `none` is the label of a last choice, which gives no columns.
    ColumnList choose(std::vector<Candidate> candidates, ColumnRole role, const std::optional<Message> &none = {})
    {
        // The last two may be those that take all columns together.
        if (candidates.size() > mostChoices)
            candidates.erase(candidates.begin() + mostChoices - 2, candidates.end() - 2);
        Question question{.id = roleKey(role), .cause = atHeader(causeOfDoubt(candidates, role)), .subject = ""};
        for (const Candidate &candidate : candidates) {
            const ColumnList &columns = candidate.columns;
            const std::string key = role == ColumnRole::Size && columns.size() > 1
                ? columnLetters(columns[0]) + '+' + columnLetters(columns[1])
                : formatColumns(columns);
            question.choices.push_back(
                candidate.isSum
                    ? Choice{"sum", Message("choice.sum", "the sum of columns %1").arg(formatColumns(columns))}
                    : Choice{key, describe(columns, role)});
            question.columns.insert(question.columns.end(), columns.begin(), columns.end());
        }
        if (none)
            question.choices.push_back({"none", *none});
        const std::size_t answer = m_inquiry.ask(std::move(question));
        m_map.addsUpQuantities = answer < candidates.size() && candidates[answer].isSum;
        return answer < candidates.size() ? candidates[answer].columns : ColumnList();
    }

    void settleSize()
    {
        if (!m_map.sizeColumns().empty())
            return;
        ColumnMap others = m_map;
        for (const ColumnRole side : {ColumnRole::Width, ColumnRole::Height})
            others.assign(side, {});
        std::vector<Candidate> candidates = sizeCandidates(m_table, others);
        for (const ColumnRole side : {ColumnRole::Width, ColumnRole::Height}) {
            if (m_named.contains(side))
                keepPartnersOf(side, candidates);
        }
        if (candidates.empty())
            refuseForSize();
        else
            m_map.assignSize(candidates.size() > 1 || candidates[0].isGuess ? choose(candidates, ColumnRole::Size)
                                                                            : candidates[0].columns);
    }

    // The planner has named one side. Its partner is the one that goes with it, or else the other side of any pair.
    void keepPartnersOf(ColumnRole side, std::vector<Candidate> &candidates) const
    {
        const ColumnList &named = m_named.at(side);
        const auto isApart
            = [&](const Candidate &candidate) { return std::ranges::count(candidate.columns, named.front()) == 0; };
        std::erase_if(candidates,
                      [&](const Candidate &candidate) { return named.empty() || candidate.columns.size() < 2; });
        if (!std::ranges::all_of(candidates, isApart))
            std::erase_if(candidates, isApart);
        const std::size_t own = side == ColumnRole::Width ? 0 : 1;
        for (Candidate &candidate : candidates) {
            if (candidate.columns[1 - own] == named.front())
                candidate.columns[1 - own] = candidate.columns[own];
            candidate.columns[own] = named.front();
        }
    }

    void refuseForSize()
    {
        if (m_table.headerRow == 0 && m_named.empty())
            m_inquiry.refuse(Message("order.no-table", "No table with a width, a height and a quantity was found."));
        else
            m_inquiry.refuse(
                atHeader(Message("order.missing-size", "No columns are known to hold the width and the height.")));
    }

    void settleOptional(ColumnRole role)
    {
        const std::vector<Candidate> candidates
            = optionalCandidates(m_table, m_map, role, m_inquiry.settings().substrates);
        if (!candidates.empty())
            m_map.assign(role,
                         candidates.size() == 1
                             ? candidates[0].columns
                             : choose(candidates, role, Message("choice.no-column", "none of them")));
    }

    void settleQuantity()
    {
        const std::vector<Candidate> candidates = quantityCandidates(m_table, m_map);
        const Message pieces = Message("choice.pieces", "each row is one panel");
        if (candidates.empty()) {
            if (!isListOfPieces())
                m_inquiry.ask(
                    {.id = "quantity",
                     .cause = atHeader(Message("ask.no-quantity", "No column is known to hold the quantity.")),
                     .choices = {{"none", pieces}},
                     .subject = "",
                     .hasGuess = false});
            return;
        }
        const TableColumn &first = m_table[candidates[0].columns.front()];
        const bool mayBeCuts = first.heading.mentions(Sense::Cut) && !first.heading.units.count
            && std::ranges::all_of(first.content.values, [](double value) { return value <= mostCutsOfSubstrate; });
        // A size and one number can only be read in one way.
        const bool isSure = m_table.headerRow == 0 ? m_map.columnOf(ColumnRole::Size).has_value()
                                                   : !candidates[0].isGuess && !mayBeCuts;
        m_map.assign(ColumnRole::Quantity,
                     isSure && candidates.size() == 1
                         ? candidates[0].columns
                         : choose(candidates, ColumnRole::Quantity,
                                  candidates[0].isGuess ? std::optional(pieces) : std::nullopt));
        // With a column of what is open, that has been asked.
        const auto isOpen
            = [&](const Candidate &candidate) { return m_table[candidate.columns[0]].heading.mentions(Sense::Open); };
        if (std::ranges::none_of(candidates, isOpen))
            askAboutDelivered();
    }

    // A list of products has no quantities either, but names each size once.
    bool isListOfPieces() const
    {
        const ColumnList size = m_map.sizeColumns();
        std::set<std::pair<std::string, std::string>> sizes;
        for (const OrderRow *row : m_table.samples)
            sizes.emplace((*row)[size.front()].text, (*row)[size.back()].text);
        const auto mayCount = [&](const TableColumn &column) {
            return column.heading.mentions(Sense::Quantity | Sense::Demand) || column.heading.period
                || (!column.heading.unknown.empty()
                    && m_map.isUnused(static_cast<std::size_t>(&column - m_table.columns.data()))
                    && !column.content.distinct);
        };
        const bool isNamed = m_named.contains(ColumnRole::Width) || m_named.contains(ColumnRole::Size);
        return (isNamed || sizes.size() < m_table.samples.size()) && std::ranges::none_of(m_table.columns, mayCount);
    }

    void askAboutDelivered()
    {
        if (m_map.columnsOf(ColumnRole::Quantity).size() != 1 || m_named.contains(ColumnRole::Delivered))
            return;
        for (const Candidate &candidate : optionalCandidates(m_table, m_map, ColumnRole::Delivered, {})) {
            const std::size_t column = candidate.columns.front();
            if (std::ranges::all_of(m_table[column].content.values, [](double value) { return value == 0; }))
                continue;
            const std::size_t answer = m_inquiry.ask(
                {.id = "delivered",
                 .cause
                 = located(m_table.describe(column),
                           Message("ask.delivered", "It may count panels of the order that need not be made again.")),
                 .choices = {{"none", Message("choice.in-full", "plan the whole quantity")},
                             {columnLetters(column), Message("choice.less", "plan the quantity less this column")}},
                 .columns = {column},
                 .subject = ""});
            m_map.assign(ColumnRole::Delivered, answer == 0 ? ColumnList() : candidate.columns);
            return;
        }
    }

    void askAboutHidden()
    {
        for (const RoleNames &names : roleTable()) {
            const ColumnList columns = m_map.columnsOf(names.role);
            ColumnList hidden;
            ColumnList visible;
            for (const std::size_t column : columns)
                (m_table[column].hidden ? hidden : visible).push_back(column);
            const bool wasChosen = m_named.contains(names.role)
                || (visible.empty()
                    && std::ranges::count(m_inquiry.findings().questions, isSide(names.role) ? "size" : names.key,
                                          &Question::id)
                        > 0);
            if (hidden.empty() || wasChosen || names.role == ColumnRole::Name)
                continue;
            Question question{.id = "hidden-" + names.key,
                              .cause = located(describe(hidden, names.role),
                                               Message("ask.hidden-column",
                                                       "It is hidden or struck out, but would be read as the %1.")
                                                   .arg(names.name)),
                              .choices = {{"read", Message("choice.read-column", "read it all the same")}},
                              .columns = hidden,
                              .subject = formatColumns(hidden)};
            if (!visible.empty() || isOptional(names.role))
                question.choices.push_back({"skip", Message("choice.skip-column", "leave it out")});
            if (m_inquiry.ask(std::move(question)) == 1)
                m_map.assign(names.role, visible);
        }
    }

    const OrderTable &m_table;
    Inquiry &m_inquiry;
    const NamedColumns &m_named;
    ColumnMap m_map;
};

} // namespace

ColumnMap settleColumns(const OrderTable &table, Inquiry &inquiry)
{
    return ColumnSettler(table, inquiry).run();
}

} // namespace glassplan
