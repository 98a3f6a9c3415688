#include "totalrows.h"

#include "textfolding.h"

namespace glassplan {

namespace {

struct LineSum
{
    Wide width = 0;
    Wide height = 0;
    Wide quantity = 0;
    std::int64_t roundedUp = 0;
    std::int64_t rows = 0;

    void add(const OrderLine &line)
    {
        width += line.outcome.panel.width.nanometres();
        height += line.outcome.panel.height.nanometres();
        quantity += line.total();
        roundedUp += line.roundedUp;
        ++rows;
    }

    bool equals(const OrderLine &line) const
    {
        return rows > 0 && !line.counts.empty() && line.total() <= quantity && line.total() >= quantity - roundedUp;
    }

    bool hasSidesOf(const OrderLine &line) const
    {
        return rows > 1 && line.outcome.panel.width.nanometres() == width
            && line.outcome.panel.height.nanometres() == height;
    }
};

class TotalFinder
{
public:
    explicit TotalFinder(OrderLines &lines)
        : m_lines(lines)
        , m_sides(lines.map.sizeColumns())
    {
    }

    void run()
    {
        std::vector<OrderLine *> unmatched;
        for (OrderLine *line : m_lines.ordering()) {
            const Verdict verdict = verdictOn(*line);
            if (verdict == Verdict::Panel) {
                add(*line);
                continue;
            }
            if (verdict == Verdict::Unmatched)
                unmatched.push_back(line);
            line->skip(Message("skip.total", "It is a total."));
            line->isTotal = true;
            m_sinceTotals.emplace_back();
            m_ofSize = {};
        }
        for (OrderLine *line : unmatched)
            judgeUnmatched(*line);
    }

private:
    enum class Verdict { Panel, Total, Unmatched };

    void add(OrderLine &line)
    {
        const bool hasNoSide = sidesOf(line).find_first_not_of("-0") == std::string::npos;
        if (!line.counts.empty() && line.total() == 0 && (line.problems.empty() || hasNoSide) && !isUncalculated(line))
            line.skip(Message("skip.zero", "Its quantity is 0."));
        m_isSound = m_isSound && line.problems.empty();
        if (sidesOf(line) != std::exchange(m_lastSides, sidesOf(line)))
            m_ofSize = {};
        m_ofSize.add(line);
        m_all.add(line);
        // A total of totals reaches back over a few levels.
        constexpr std::ptrdiff_t mostKept = 50;
        m_sinceTotals.erase(m_sinceTotals.begin(), m_sinceTotals.end() - std::min(mostKept, std::ssize(m_sinceTotals)));
        for (LineSum &sum : m_sinceTotals)
            sum.add(line);
    }

    std::string sidesOf(const OrderLine &line) const
    {
        return line.row[m_sides.front()].text + line.row[m_sides.back()].text;
    }

    bool isUncalculated(const OrderLine &line) const
    {
        return std::ranges::any_of(m_lines.map.columnsOf(ColumnRole::Quantity), [&](std::size_t column) {
            return line.row[column].kind == OrderCell::Kind::Formula || line.row[column].mayBeStale;
        });
    }

    Verdict verdictOn(const OrderLine &line) const
    {
        const TotalLabel label = totalLabelOf(line.row);
        const OrderCell &name = m_lines.cell(line, ColumnRole::Name);
        const std::string sides = sidesOf(line);
        const bool hasNoSide = sides.find_first_not_of("-0") == std::string::npos;
        // The word for a total may be one that is not known here.
        const bool mayBeLabel = m_all.rows > 1 && sides.empty() && std::ranges::none_of(name.text, isDigit);
        if (label == TotalLabel::None && !isBlank(name) && !mayBeLabel)
            return Verdict::Panel;
        const auto addsUp = [&](const LineSum &sum) {
            return sum.equals(line) && (hasNoSide || sum.hasSidesOf(line) || label == TotalLabel::Wholly);
        };
        const bool addsUpItsSize = label != TotalLabel::None && sides == m_lastSides && m_ofSize.equals(line)
            && (m_ofSize.rows > 1 || label == TotalLabel::Wholly);
        if (addsUp(m_all) || std::ranges::any_of(m_sinceTotals, addsUp) || addsUpItsSize
            || (hasNoSide && isUncalculated(line) && isBlank(name)))
            return Verdict::Total;
        // A panel whose name only has such a word in it is not dropped for a fault in its size.
        if (label == TotalLabel::None
            || (label == TotalLabel::Partly && sides.find_first_of("123456789") != std::string::npos))
            return Verdict::Panel;
        const bool agrees
            = !line.isSized() && (m_all.equals(line) || m_sinceTotals.back().equals(line) || m_ofSize.equals(line));
        return agrees || line.counts.empty() || isUncalculated(line) ? Verdict::Total : Verdict::Unmatched;
    }

    // A total may also stand above its rows.
    bool addsUpRowsBelow(const OrderLine &total) const
    {
        LineSum sum;
        for (const OrderLine *line = &total + 1;
             line != m_lines.all.data() + m_lines.all.size() && sum.quantity < total.total(); ++line) {
            if (line->orders())
                sum.add(*line);
        }
        return sum.equals(total);
    }

    void judgeUnmatched(OrderLine &line) const
    {
        if (!m_isSound || addsUpRowsBelow(line))
            return;
        const auto isLeftOut = [](const OrderLine &other) { return other.isLeftOut; };
        if (line.isSized() && std::ranges::none_of(m_lines.all, isLeftOut)) {
            line.fail(describeRow(line.row.number),
                      Message("order.total-or-panel",
                              "It is called a total, but has a size and is not the sum of the rows above. Rename it or "
                              "remove it."));
        } else {
            line.skip(Message("skip.wrong-total", "It is a total of %1, but the rows that were read add up to %2.")
                          .arg(line.total())
                          .arg(formatScaled(m_all.quantity, 1, 0)));
            line.isWarned = true;
        }
    }

    OrderLines &m_lines;
    ColumnList m_sides;
    LineSum m_all;
    LineSum m_ofSize; // It has the last lines, as far as they are of one size.
    std::vector<LineSum> m_sinceTotals = std::vector<LineSum>(1);
    std::string m_lastSides;
    bool m_isSound = true;
};

} // namespace

void skipTotals(OrderLines &lines)
{
    TotalFinder(lines).run();
}

} // namespace glassplan
