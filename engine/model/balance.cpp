#include "balance.h"

#include <limits>

namespace glassplan {

namespace {

// A good panel has so many parts, since the yield and the count each have nine decimals.
constexpr Wide partsOfPanel = Wide(Decimal::scale) * Decimal::scale;
// No order takes a hundredth of so many panels. A plan that cuts more is counted as if it did not, lest costs overflow.
constexpr Wide mostCounted = Wide(1'000'000'000'000'000) * Decimal::scale;

double panelsIn(Wide parts)
{
    return static_cast<double>(parts) / static_cast<double>(partsOfPanel);
}

Wide costOf(Wide parts, Decimal each)
{
    const Wide whole = parts / partsOfPanel;
    return whole * each.billionths()
        + ((parts - whole * partsOfPanel) * each.billionths() + partsOfPanel - 1) / partsOfPanel;
}

// A convex function on a range of whole numbers, as pieces of rising slope.
class ConvexCost
{
public:
    explicit ConvexCost(std::int64_t start)
        : m_start(start)
    {
    }

    void shift(std::int64_t amount) { m_start += amount; }

    // It is the last place of least cost if `slope` is taken off every slope.
    std::int64_t endOfSlopesUpTo(double slope) const
    {
        std::int64_t place = m_start;
        for (const Piece &piece : m_pieces)
            place += piece.slope <= slope ? piece.length : 0;
        return place;
    }

    void insert(std::int64_t length, double slope)
    {
        m_pieces.insert(std::ranges::upper_bound(m_pieces, slope, {}, &Piece::slope), {length, slope});
    }

    void addSlope(double slope)
    {
        for (Piece &piece : m_pieces)
            piece.slope += slope;
    }

    void addSlopeFrom(std::int64_t place, double slope)
    {
        for (std::size_t index = splitAt(place); index < m_pieces.size(); ++index)
            m_pieces[index].slope += slope;
    }

    // The start always stays.
    void endAt(std::int64_t place) { m_pieces.resize(splitAt(place)); }

private:
    struct Piece
    {
        std::int64_t length = 0;
        double slope = 0;
    };

    // Returns the index of the first piece from that place on.
    std::size_t splitAt(std::int64_t place)
    {
        std::size_t index = 0;
        for (std::int64_t from = m_start; index < m_pieces.size() && from < place; from += m_pieces[index++].length) {
            if (const Piece piece = m_pieces[index]; from + piece.length > place) {
                m_pieces[index].length = place - from;
                m_pieces.insert(m_pieces.begin() + static_cast<std::ptrdiff_t>(index) + 1,
                                {from + piece.length - place, piece.slope});
            }
        }
        return index;
    }

    std::int64_t m_start;
    std::vector<Piece> m_pieces;
};

// The whole good panels among so many that are cut.
std::int64_t goodAmong(const Panel &panel, Wide cut)
{
    return static_cast<std::int64_t>(cut * panel.yield.billionths() / Decimal::scale);
}

} // namespace

Balance balanceOf(const Panel &panel, std::span<const Wide> counted, std::span<const std::int64_t> unsold)
{
    Balance balance;
    balance.periods.reserve(counted.size());
    Wide soFar = 0;
    std::int64_t owed = -panel.stock;
    for (std::size_t period = 0; period < counted.size(); ++period) {
        PeriodBalance &now = balance.periods.emplace_back();
        now.demand = panel.quantity[period];
        now.unsold = unsold.empty() ? 0 : unsold[period];
        now.output = panelsIn(std::min(counted[period], mostCounted) * panel.yield.billionths());
        now.countedSoFar = soFar += counted[period];
        now.neededSoFar = neededFor(panel, owed += now.demand - now.unsold);
        const Wide good = std::min(soFar, mostCounted) * panel.yield.billionths();
        const Wide onHand = good - owed * partsOfPanel;
        now.onHand = panelsIn(onHand);
        now.wholeOnHand = static_cast<std::int64_t>(good / partsOfPanel) - owed;
        if (onHand > 0)
            balance.holdingCost += costOf(onHand, panel.holdingCost);
        else
            balance.lateCost += costOf(-onHand, panel.lateCost.value_or(Decimal()));
        balance.unsoldValue += Wide(now.unsold) * panel.price.value_or(Decimal()).billionths();
    }
    return balance;
}

// The least cost up to a period is convex in what is owed by then, so one pass builds it and one pass reads it back.
std::vector<std::int64_t> cheapestUnsold(const Panel &panel, std::span<const Wide> counted)
{
    if (!panel.price)
        return {};
    const std::size_t periods = counted.size();
    const double price = panel.price->toDouble();
    const double holding = panel.holdingCost.toDouble();
    ConvexCost cost(-panel.stock);
    std::vector<std::int64_t> sellsFrom; // The period sells more than it must only if more than this is owed after it.
    Wide soFar = 0;
    for (std::size_t period = 0; period < periods; ++period) {
        cost.shift(panel.minQuantity[period]);
        sellsFrom.push_back(cost.endOfSlopesUpTo(-price));
        cost.insert(panel.quantity[period] - panel.minQuantity[period], -price);
        cost.addSlope(-holding);
        soFar = std::min(soFar + counted[period], mostCounted);
        if (!mayBeLate(panel, period, periods)) {
            cost.endAt(goodAmong(panel, soFar / Decimal::scale));
            continue;
        }
        const Wide good = soFar * panel.yield.billionths();
        const auto whole = static_cast<std::int64_t>(good / partsOfPanel);
        const double fraction = panelsIn(good % partsOfPanel);
        const double turn = holding + panel.lateCost.value_or(Decimal()).toDouble();
        cost.addSlopeFrom(whole, turn * (1 - fraction));
        cost.addSlopeFrom(whole + 1, turn * fraction);
    }
    std::int64_t owed = cost.endOfSlopesUpTo(0);
    // What is left unsold is surplus.
    if (const Wide cut = (soFar + Decimal::scale - 1) / Decimal::scale; panel.maxSurplus && cut > *panel.maxSurplus) {
        const std::int64_t most = cost.endOfSlopesUpTo(std::numeric_limits<double>::max());
        owed = std::clamp(goodAmong(panel, cut - *panel.maxSurplus - 1) + 1, owed, most);
    }
    std::vector<std::int64_t> unsold(periods);
    for (std::size_t period = periods; period-- > 0;) {
        const std::int64_t optional = panel.quantity[period] - panel.minQuantity[period];
        const std::int64_t sold = std::clamp<std::int64_t>(owed - sellsFrom[period], 0, optional);
        unsold[period] = optional - sold;
        owed -= panel.minQuantity[period] + sold;
    }
    return unsold;
}

} // namespace glassplan
