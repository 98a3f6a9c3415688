#include "candidates.h"
#include "celltopics.h"
#include "columnvalues.h"
#include "substratenames.h"
#include "textfolding.h"

namespace glassplan {

namespace {

// Whether rows of one product that differ in this column are plainly separate orders.
bool tellsOrdersApart(const OrderLines &lines, std::size_t at)
{
    const Heading &heading = lines.table[at].heading;
    if (lines.map.roleOf(at) == ColumnRole::Due
        || (lines.map.isUnused(at) && !lines.table[at].content.isNumbers() && holdsDates(lines.table, at)))
        return !heading.mentions(Sense::Kind | Sense::Change);
    const bool namesOrder = heading.mentions(Sense::Order) && !heading.mentions(Sense::Money);
    return lines.map.isUnused(at) && !heading.mentions(Sense::Kind | Sense::Status | Sense::Remark)
        && (heading.mentions(Sense::Customer | Sense::Date | Sense::Due) || namesOrder
            || (heading.mentions(Sense::Number) && (heading.words.size() > 1 || lines.table[at].content.isText())));
}

// Its functions that give a bool say whether their question settles what the column means.
class UnusedColumn
{
public:
    UnusedColumn(OrderLines &lines, std::size_t at, Inquiry &inquiry)
        : m_lines(lines)
        , m_values(lines, at)
        , m_heading(m_values.column().heading)
        , m_content(m_values.column().content)
        , m_inquiry(inquiry)
    {
    }

    // A name is read, but may say more than which panel it is.
    void askAboutName()
    {
        askAboutCancelled();
        if (mayBeRead())
            askAboutGlassInCells();
    }

    void askAboutAll()
    {
        if (m_values.all([](const std::string &) { return false; }))
            return;
        if (namedRole() == ColumnRole::Rotate) {
            askAboutRotation();
            return;
        }
        const bool isText = !m_content.isNumbers() || m_values.all(isFlag);
        if (isText) {
            askAboutRotationInCells();
            askAboutCorrections();
        }
        if ((isText && askAboutCancelled()) || askAboutSwitch() || askAboutGlass()
            || (isText && askAboutGlassInCells()))
            return;
        if ((isText || m_heading.mentions(Sense::Kind | Sense::Status)) && !askAboutKinds() && isText)
            askAboutUnknown();
    }

private:
    ColumnRole namedRole() const { return m_heading.role == ColumnRole::Unused ? m_heading.resembles : m_heading.role; }
    std::size_t valueCount() const { return m_values.values().size(); }

    // A whole list of columns says that the others are not to be read. It does not say which rows count.
    bool mayBeRead() const
    {
        const OrderSettings &settings = m_inquiry.settings();
        return !settings.readsOnlyNamedColumns && !(isOptional(namedRole()) && settings.columns.contains(namedRole()));
    }

    bool isUnknown() const
    {
        const auto saysNothing = [&](const std::string &word) {
            return isNumeral(word) || means(word, Sense::Neutral) || std::ranges::count(m_heading.unknown, word) > 0;
        };
        return !m_heading.unknown.empty() && std::ranges::all_of(m_heading.words, saysNothing);
    }

    void askAboutRotation()
    {
        const bool forbidsNothing = m_heading.mentions(Sense::Negation) && m_heading.unknown.empty()
            && m_values.all([](const std::string &text) { return means(folded(text), Sense::No); });
        if (forbidsNothing || !mayBeRead())
            return;
        RowQuestion question = m_values.question(
            "rotation", Message("ask.rotation", "It is not used, but may forbid turning a panel."), m_values.lines());
        m_values.offerToLockEach(question);
        if (valueCount() > 1)
            question.offerToLockAll(m_values.lines());
        question.ask(m_inquiry);
    }

    void askAboutRotationInCells()
    {
        const Lines lines = m_values.linesSaying(speaksOfRotation);
        if (lines.empty() || !mayBeRead())
            return;
        RowQuestion question = m_values.question(
            "rotation",
            Message("ask.rotation-remark", "\"%1\" may forbid turning a panel.").arg(m_values.quoted(lines)), lines);
        question.offerToLock(lines);
        question.ask(m_inquiry);
    }

    void askAboutCorrections()
    {
        const bool followsQuantity = m_lines.map.roleOf(m_values.index() - 1) == ColumnRole::Quantity;
        const bool isFreeText = m_heading.mentions(Sense::Remark) || m_heading.words.size() == m_heading.unknown.size();
        const bool wasRead = m_content.isUnits() && (m_lines.map.columnOf(ColumnRole::Unit) || !mayBeRead());
        const Lines lines = m_values.linesSaying([&](std::string_view text) {
            return (isFreeText && (corrects(text) || forbids(text)))
                || ((isFreeText || followsQuantity) && speaksOfUnit(text));
        });
        if (lines.empty() || wasRead)
            return;
        RowQuestion question = m_values.question("remarks", mayChangeOrder(m_values.quoted(lines)), lines);
        question.offerToSkip(lines);
        question.ask(m_inquiry);
    }

    bool askAboutCancelled()
    {
        // A kind of row may also count what is not ordered.
        const Lines lines = m_values.linesSaying([&](std::string_view text) {
            return cancels(text)
                || (m_heading.mentions(Sense::Kind)
                    && sensesOf(wordsOf(text)).hasAny(Sense::Stock | Sense::Substrate | Sense::OtherCount));
        });
        // If no row were left, leaving them out is no choice. And a column of kinds has better choices.
        const bool asks = !lines.empty() && lines.size() < m_values.lines().size();
        if (asks && m_heading.mentions(Sense::Kind) && askAboutKinds())
            return true;
        if (asks) {
            RowQuestion question = m_values.question(
                "rows",
                Message("ask.cancelled", "\"%1\" may mean that a row is not to be made.").arg(m_values.quoted(lines)),
                lines, keeping(lines));
            question.offerToSkip(lines);
            question.ask(m_inquiry);
        }
        for (OrderLine *line : linesWhere(lines, &OrderLine::orders))
            line->warnings.push_back(Message("order.marked-row", "It is marked \"%1\", but is part of the order.")
                                         .arg(m_values.quoted({line})));
        return asks
            && m_values.all([](const std::string &text) { return cancels(text) || means(folded(text), Sense::Live); });
    }

    bool askAboutSwitch()
    {
        const bool describes
            = m_heading.mentions(Sense::Detail | Sense::Number | Sense::Stock | Sense::Delivered | Sense::OtherCount);
        const bool isSwitch = m_values.all(isFlag) && !isUnknown() && !describes;
        const bool isStatus = m_heading.mentions(Sense::Status) && !m_heading.mentions(Sense::Detail)
            && !m_values.all([](const std::string &text) { return means(folded(text), Sense::Live) || cancels(text); });
        if (valueCount() < 2 || (!isSwitch && !isStatus))
            return false;
        RowQuestion question = m_values.question(
            "switch", Message("ask.switch", "It is not used, but may switch rows off."), m_values.lines());
        m_values.offerToSkipEach(question);
        if (valueCount() > 2)
            m_values.offerOnlyEach(question);
        question.ask(m_inquiry);
        return true;
    }

    bool mayBeGlass() const
    {
        const bool namesGlass
            = m_heading.mentions(Sense::Glass | Sense::GlassType | Sense::Thickness | Sense::Family | Sense::Substrate)
            && !m_heading.mentions(Sense::Number) && std::ranges::count(m_heading.words, "id") == 0;
        if (m_content.isThicknesses())
            return (namesGlass || isUnknown() || m_heading.words.empty())
                && !m_heading.mentions(Sense::Yield | Sense::Rate | Sense::OtherCount | Sense::OtherMeasure);
        if (!m_content.isText())
            return m_heading.mentions(Sense::Substrate) && (m_content.isSizes() || m_values.all(presetNamed));
        const auto isPlain = [](const std::string &text) { return glassNamedIn(text).empty(); };
        return namesGlass
            || (m_heading.words.size() == 1 && m_heading.mentions(Sense::Material)
                && !holdsPartNumbers(m_lines.table, m_values.index()))
            || (m_heading.mentions(Sense::Kind) && !m_values.all(isPlain));
    }

    bool askAboutGlass()
    {
        if (valueCount() < 2 || !mayBeRead() || !mayBeGlass())
            return false;
        RowQuestion question = m_values.question(
            "glass", Message("ask.glass", "It is not used, but may name kinds of glass that cannot share a substrate."),
            {});
        m_values.offerAsFamily(question, tidied);
        m_values.offerOnlyEach(question);
        question.ask(m_inquiry);
        return true;
    }

    bool askAboutGlassInCells()
    {
        std::map<std::string, std::set<std::string>> glassOfFamily;
        for (const ColumnValues::Value &value : m_values.values()) {
            if (const std::string glass = glassNamedIn(value.text); !glass.empty()) {
                for (const OrderLine *line : value.lines)
                    glassOfFamily[line->outcome.panel.family].insert(glass);
            }
        }
        const auto mixed
            = std::ranges::find_if(glassOfFamily, [](const auto &entry) { return entry.second.size() > 1; });
        if (mixed == glassOfFamily.end() || !mayBeRead())
            return false;
        RowQuestion question = m_values.question(
            "glass",
            Message("ask.glass-in-cells", "It names several kinds of glass: %1.").arg(excerpt(listOf(mixed->second))),
            {});
        m_values.offerAsFamily(question, glassNamedIn);
        question.ask(m_inquiry);
        return true;
    }

    // Remarks and the like differ from order to order, so they divide only rows that nothing else tells apart.
    bool dividesRepeats() const
    {
        const bool describes = m_heading.mentions(Sense::Remark | Sense::Detail | Sense::Money | Sense::Price
                                                  | Sense::Name | Sense::Place | Sense::Status)
            && !m_heading.mentions(Sense::Kind) && m_heading.nameRank != 2;
        ColumnList parties;
        for (std::size_t at = 0; at < m_lines.table.columns.size() && describes; ++at) {
            if (tellsOrdersApart(m_lines, at))
                parties.push_back(at);
        }
        for (const Lines &product : repeatsAmong(linesWhere(m_values.lines(), &OrderLine::orders), true)) {
            std::map<WordList, std::string> valueOfOrder;
            for (const OrderLine *line : product) {
                WordList order;
                for (const std::size_t at : parties)
                    order.push_back(line->row[at].text);
                const std::string value = folded(line->row[m_values.index()].text);
                if (valueOfOrder.emplace(order, value).first->second != value)
                    return true;
            }
        }
        return false;
    }

    bool askAboutKinds()
    {
        // Where each row is one panel, each may have its own serial number.
        const bool isSerial = !m_lines.map.columnOf(ColumnRole::Quantity) && m_content.distinct;
        if (valueCount() < 2 || isSerial || tellsOrdersApart(m_lines, m_values.index()) || m_content.isUnits()
            || !dividesRepeats())
            return false;
        RowQuestion question = m_values.question(
            "kinds",
            Message("ask.kinds", "It divides the rows of one product into kinds. Which of them are to be made?"),
            m_values.lines(), Choice{"all", Message("choice.all-kinds", "all of them, added up")});
        m_values.offerOnlyEach(question);
        if (valueCount() > 2)
            m_values.offerToSkipEach(question);
        if (isUnknown())
            m_values.offerAsFamily(question, tidied);
        question.ask(m_inquiry);
        return true;
    }

    // A heading that is not known may give any meaning to a yes or no, and to values that sort the rows.
    void askAboutUnknown()
    {
        const bool isFlags = m_values.all(isFlag);
        const bool sorts = valueCount() > 1 && valueCount() <= ColumnValues::mostOffered && !m_content.isUnits()
            && !(m_content.distinct && holdsPartNumbers(m_lines.table, m_values.index()))
            && !tellsOrdersApart(m_lines, m_values.index());
        if (!isUnknown() || !mayBeRead() || (!isFlags && !sorts))
            return;
        RowQuestion question = m_values.question(
            "column", Message("ask.unknown-column", "Its heading is not understood, so it may forbid something."),
            isFlags ? m_values.lines() : Lines());
        if (!isFlags)
            m_values.offerAsFamily(question, tidied);
        m_values.offerToSkipEach(question);
        if (isFlags)
            m_values.offerToLockEach(question);
        question.ask(m_inquiry);
    }

    const OrderLines &m_lines;
    ColumnValues m_values;
    const Heading &m_heading;
    const ColumnContent &m_content;
    Inquiry &m_inquiry;
};

} // namespace

void askAboutUnusedColumns(OrderLines &lines, Inquiry &inquiry)
{
    std::set<std::size_t> filled;
    for (const OrderLine *line : lines.ordering()) {
        for (std::size_t at = 0; at < line->row.cells.size(); ++at) {
            if (!line->row[at].text.empty())
                filled.insert(at);
        }
    }
    for (const std::size_t at : filled) {
        if (lines.map.isUnused(at))
            UnusedColumn(lines, at, inquiry).askAboutAll();
        else if (lines.map.roleOf(at) == ColumnRole::Name)
            UnusedColumn(lines, at, inquiry).askAboutName();
    }
}

} // namespace glassplan
