#include "rowquestions.h"

namespace glassplan {

namespace {

// No product has more rows between its subtotals.
constexpr std::size_t mostSummed = 200;

class SumFinder
{
public:
    explicit SumFinder(const OrderLines &lines)
        : m_lines(lines)
    {
    }

    // The lines are of one product. With `needsNeighbours`, they only share a size, and a sum must stand by its parts.
    void search(const Lines &product, bool needsNeighbours)
    {
        for (std::size_t index = 0; index < product.size(); ++index) {
            Lines above;
            for (std::size_t other = index; other-- > 0 && above.size() < mostSummed;) {
                if (needsNeighbours && product[other] + 1 != product[other + 1])
                    break;
                if (!m_sums.contains(product[other]))
                    above.push_back(product[other]);
            }
            const OrderLine &line = *product[index];
            const bool isCalledTotal = totalLabelOf(line.row) != TotalLabel::None;
            const auto below
                = std::span(product).subspan(index + 1).first(std::min(mostSummed, product.size() - index - 1));
            const bool hasOwnName = needsNeighbours && !isCalledTotal && above.size() > 1
                && above[0]->outcome.panel.name != above[1]->outcome.panel.name && !lacksLabels(line, *above[0]);
            if ((!hasOwnName && addsUp(line, above, isCalledTotal ? 1 : 2))
                || (!needsNeighbours && !below.empty() && mayHead(line, *below[0]) && addsUp(line, below, 2)))
                m_sums.insert(product[index]);
        }
    }

    Lines sums() const { return {m_sums.begin(), m_sums.end()}; }

private:
    // Whether the line is the sum of the first parts, and of at least so many.
    bool addsUp(const OrderLine &line, std::span<OrderLine *const> parts, std::size_t least) const
    {
        std::vector<std::int64_t> sums(line.counts.size());
        // A sum has no due date of its own.
        const std::string &due = m_lines.cell(line, ColumnRole::Due).text;
        bool sharesDue = due.empty();
        for (std::size_t count = 1; count <= parts.size() && parts[count - 1]->counts.size() == sums.size(); ++count) {
            std::ranges::transform(sums, parts[count - 1]->counts, sums.begin(), std::plus());
            sharesDue = sharesDue || due == m_lines.cell(*parts[count - 1], ColumnRole::Due).text;
            if (count >= least && sums == line.counts && sharesDue && !sums.empty())
                return true;
        }
        return false;
    }

    // A sum has no customer and no number, where its parts have them.
    bool lacksLabels(const OrderLine &line, const OrderLine &part) const
    {
        return anyLabel(part, [&](std::size_t at) { return line.row[at].text.empty() && !part.row[at].text.empty(); });
    }

    // Whether nothing shows the line to be an order of its own.
    bool mayHead(const OrderLine &line, const OrderLine &part) const
    {
        const auto speaksOfAll
            = [](const OrderCell &cell) { return sensesOf(wordsOf(cell.text)).hasAny(Sense::Total); };
        return lacksLabels(line, part) || std::ranges::any_of(line.row.cells, speaksOfAll)
            || !anyLabel(part, [&](std::size_t at) { return line.row[at].text != part.row[at].text; });
    }

    bool anyLabel(const OrderLine &line, const std::function<bool(std::size_t)> &suits) const
    {
        for (std::size_t at = 0; at < line.row.cells.size(); ++at) {
            if (m_lines.map.roleOf(at) != ColumnRole::Quantity && !m_lines.table[at].heading.mentions(Sense::Remark)
                && suits(at))
                return true;
        }
        return false;
    }

    const OrderLines &m_lines;
    std::set<OrderLine *> m_sums;
};

} // namespace

void askAboutSums(OrderLines &lines, Inquiry &inquiry)
{
    SumFinder finder(lines);
    for (const bool byName : {true, false}) {
        for (const Lines &product : repeatsAmong(lines.ordering(), byName))
            finder.search(product, !byName);
    }
    askToSkip("sums", finder.sums(),
              Message("ask.sums", "The quantity is the sum of other rows of the product, so it may be a subtotal."),
              std::nullopt, inquiry);
}

} // namespace glassplan
