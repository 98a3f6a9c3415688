#include "orderpanels.h"

#include "textfolding.h"
#include "typedvalues.h"

namespace glassplan {

namespace {

constexpr std::size_t mostProblems = 200;
constexpr std::int64_t mostNotesOnRows = 400;

class PanelCollector
{
public:
    PanelCollector(OrderLines &lines, Order &order, Inquiry &inquiry)
        : m_lines(lines)
        , m_order(order)
        , m_inquiry(inquiry)
    {
    }

    void run()
    {
        settleFamilies();
        settleNames();
        for (OrderLine &line : m_lines.all) {
            if (line.outcome.kind == RowOutcome::Kind::Panel && m_order.panels.size() <= limits::sizes)
                add(line);
            report(line);
            m_order.outcomes.push_back(line.outcome);
        }
        if (m_order.panels.empty() && m_inquiry.findings().problems.empty())
            m_inquiry.refuse(Message("order.no-panels", "No row orders a panel."));
        if (m_notesOnRows > mostNotesOnRows)
            m_inquiry.note(Message("order.more-notes", "%1 more notes on rows are not listed.")
                               .arg(m_notesOnRows - mostNotesOnRows));
        if (!m_lines.map.columnOf(ColumnRole::Quantity))
            m_inquiry.warn(Message("order.pieces", "No column holds a quantity, so each row is one panel."));
        noteUnusedColumns();
    }

private:
    void noteOnRow(const Message &note, bool isWarning = false)
    {
        if (++m_notesOnRows <= mostNotesOnRows)
            isWarning ? m_inquiry.warn(note) : m_inquiry.note(note);
    }

    void report(const OrderLine &line)
    {
        if (line.outcome.kind == RowOutcome::Kind::Skipped) {
            noteOnRow(Message("order.skipped", "Row %1 (\"%2\") is skipped. %3")
                          .arg(line.row.number)
                          .arg(excerptOf(line.row))
                          .arg(line.outcome.remark),
                      line.isWarned);
        }
        for (const Message &problem : line.problems) {
            if (m_inquiry.findings().problems.size() < mostProblems)
                m_inquiry.refuse(problem);
        }
    }

    // One glass for all keeps no panels apart, and would only overwrite the families that the planner has given.
    void settleFamilies()
    {
        std::map<std::string, std::string> families; // The first spelling of each counts.
        for (OrderLine *line : m_lines.ordering()) {
            std::string &family = line->outcome.panel.family;
            family = families.emplace(folded(family), family).first->second;
        }
        const NamedColumns &named = m_inquiry.settings().columns;
        const bool isWanted = families.size() > 1 || m_lines.map.columnOf(ColumnRole::Family)
            || named.contains(ColumnRole::Thickness) || named.contains(ColumnRole::GlassType);
        for (OrderLine *line : m_lines.ordering()) {
            if (!isWanted)
                line->outcome.panel.family.clear();
            if (!line->outcome.panel.family.empty())
                line->stated.insert(ColumnRole::Family);
        }
        for (const ColumnRole role : {ColumnRole::Thickness, ColumnRole::GlassType}) {
            if (const std::optional<std::size_t> column = m_lines.map.columnOf(role); column && !isWanted)
                m_inquiry.note(
                    located(m_lines.table.describe(*column),
                            Message("order.one-family", "It is the same in all rows, so the panels get no family.")));
        }
    }

    void settleNames()
    {
        std::map<std::string, std::set<std::string>> familiesOfName;
        for (OrderLine *line : m_lines.ordering()) {
            Panel &panel = line->outcome.panel;
            const std::string size = formatSize(panel.width, panel.height, m_inquiry.settings().unit);
            // A name merged over several sizes is that of their series.
            if (panel.name.empty() || (m_lines.cell(*line, ColumnRole::Name).merged && isOtherSize(*line)))
                panel.name += panel.name.empty() ? size : " " + size;
            familiesOfName[panel.name].insert(panel.family);
        }
        for (OrderLine *line : m_lines.ordering()) {
            Panel &panel = line->outcome.panel;
            if (familiesOfName[panel.name].size() > 1)
                panel.name = tidied(panel.name + ' ' + panel.family);
        }
    }

    // Whether its size differs from that of the first row of its merged name.
    bool isOtherSize(const OrderLine &line) const
    {
        const OrderLine *first = &line;
        while (m_lines.cell(*first, ColumnRole::Name).merged && first != m_lines.all.data())
            --first;
        return first->outcome.panel.width != line.outcome.panel.width
            || first->outcome.panel.height != line.outcome.panel.height;
    }

    ByPeriod quantityOf(const std::vector<std::int64_t> &counts) const
    {
        return m_order.periods.empty() ? ByPeriod(counts.front()) : ByPeriod::listed(counts);
    }

    void add(OrderLine &line)
    {
        if (line.total() == 0) {
            line.skip(Message("skip.zero", "Its quantity is 0."));
            return;
        }
        Panel &panel = line.outcome.panel;
        const Message place = describeRow(line.row.number);
        panel.quantity = quantityOf(line.counts);
        if (panel.yield.toDouble() < 0.5)
            line.warnings.emplace_back(
                Message("order.low-yield",
                        "Its yield is under 50%. Check that it is the share of good panels, and not the share lost."));
        for (const Message &warning : line.warnings)
            noteOnRow(located(place, warning), true);
        const auto [entry, isNew] = m_panelOfName.emplace(panel.name, m_order.panels.size());
        if (!isNew) {
            addTo(entry->second, line);
            return;
        }
        m_order.panels.push_back(panel);
        m_order.rowOfPanel.push_back(line.row.number);
        m_order.statedOfPanel.push_back(line.stated);
        m_firstLines.push_back(&line);
        if (m_order.panels.size() > limits::sizes)
            m_inquiry.refuse(located(place,
                                     Message("order.too-many-sizes", "The order has more than the limit of %1 sizes.")
                                         .arg(static_cast<std::int64_t>(limits::sizes))));
    }

    void addTo(std::size_t index, OrderLine &line)
    {
        Panel &earlier = m_order.panels[index];
        const OrderLine &first = *m_firstLines[index];
        Panel alike = line.outcome.panel;
        alike.quantity = earlier.quantity;
        if (!line.surplusPercentage.empty())
            alike.maxSurplus = earlier.maxSurplus;
        if (alike != earlier || line.surplusPercentage != first.surplusPercentage) {
            const ColumnList name = m_lines.map.columnsOf(ColumnRole::Name);
            line.fail(name.empty() ? describeRow(line.row.number)
                                   : m_lines.table.describe(line.row.number, name.front()),
                      Message("order.repeated-name",
                              "The name \"%1\" is repeated: row %2 has it already, for a different panel.")
                          .arg(excerpt(alike.name))
                          .arg(first.row.number));
            line.outcome.faultyColumns = name;
            return;
        }
        std::vector<std::int64_t> counts = earlier.quantity.first(line.counts.size());
        std::ranges::transform(counts, line.counts, counts.begin(), std::plus());
        earlier.quantity = quantityOf(counts);
        if (!line.surplusPercentage.empty())
            earlier.maxSurplus = parseTypedSurplus(line.surplusPercentage,
                                                   std::min(earlier.quantity.total(counts.size()), limits::quantity));
        noteOnRow(located(describeRow(line.row.number),
                          Message("order.added-up", "\"%1\" is repeated from row %2, so the quantities are added up.")
                              .arg(excerpt(alike.name))
                              .arg(first.row.number)));
    }

    void noteUnusedColumns()
    {
        const OrderTable &table = m_lines.table;
        for (std::size_t at = 0; at < table.columns.size(); ++at) {
            const Heading &heading = table[at].heading;
            const bool isEmpty = table[at].text.empty() && table[at].content.filled == 0;
            const bool wasRead = table[at].content.isUnits() && m_lines.map.columnOf(ColumnRole::Unit);
            if (!m_lines.map.isUnused(at) || isEmpty || wasRead)
                continue;
            const bool isDoubtful
                = heading.resembles >= ColumnRole::Rotate && heading.resembles <= ColumnRole::MaxSurplus;
            if (isOnlyOffered(heading.role) && table[at].content.filled > 0 && !m_lines.map.columnOf(heading.role))
                m_order.offered.emplace(heading.role, ColumnList{at});
            else if (isDoubtful && !m_lines.map.columnOf(heading.resembles) && !wasAskedAbout(at))
                m_inquiry.warn(located(
                    table.describe(at),
                    Message("order.unsure-column", "It is not used. Its heading may mean something other than the %1.")
                        .arg(roleName(heading.resembles))));
            else if (!wasAskedAbout(at))
                m_inquiry.note(located(table.describe(at), Message("order.unused-column", "It is not used.")));
        }
        for (const auto &[role, columns] : m_order.offered)
            m_inquiry.note(
                located(table.describe(columns.front()),
                        Message("order.offered",
                                "It is not used unless you choose it as the %1, which changes what is planned.")
                            .arg(roleName(role))));
    }

    // The answer may have made use of the column.
    bool wasAskedAbout(std::size_t column) const
    {
        return std::ranges::any_of(m_inquiry.findings().questions, [&](const Question &question) {
            return question.taken > 0 && question.columns == ColumnList{column};
        });
    }

    OrderLines &m_lines;
    Order &m_order;
    Inquiry &m_inquiry;
    std::map<std::string, std::size_t> m_panelOfName;
    std::vector<const OrderLine *> m_firstLines; // It has one for each panel.
    std::int64_t m_notesOnRows = 0;
};

} // namespace

void collectPanels(OrderLines &lines, Order &order, Inquiry &inquiry)
{
    PanelCollector(lines, order, inquiry).run();
}

} // namespace glassplan
