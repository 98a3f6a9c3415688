#include "placementmodel.h"

#include <cmath>

namespace glassplan {

namespace {

constexpr double longestSide = 5000; // A substrate is at most so long in the model's units.

} // namespace

PlacementModel::Sum PlacementModel::Sum::operator+(const Sum &other) const
{
    Sum sum{constant + other.constant, terms};
    for (const IntegerModel::Term &term : other.terms) {
        const auto same = std::ranges::find(sum.terms, term.variable, &IntegerModel::Term::variable);
        if (same == sum.terms.end())
            sum.terms.push_back(term);
        else
            same->coefficient += term.coefficient;
    }
    std::erase_if(sum.terms, [](const IntegerModel::Term &term) { return term.coefficient == 0; });
    return sum;
}

PlacementModel::Sum PlacementModel::Sum::operator*(double factor) const
{
    Sum product{constant * factor, terms};
    for (IntegerModel::Term &term : product.terms)
        term.coefficient *= factor;
    return product;
}

double PlacementModel::Sum::at(std::span<const double> values) const
{
    double value = constant;
    for (const IntegerModel::Term &term : terms)
        value += term.coefficient * values[term.variable];
    return value;
}

PlacementModel::PlacementModel(const Instance &instance, const Stack &stack, const Formulation &formulation)
    : m_instance(instance)
    , m_glass(instance.substrates[stack.substrate])
    , m_length(stack.length)
    , m_formulation(formulation)
    , m_unit(std::max(1.0, static_cast<double>(std::max(m_glass.width, m_glass.height)) / longestSide))
{
    const bool whole = formulation.helped && !formulation.anyLength && m_unit == 1;
    const std::size_t used = m_model.add({formulation.helped ? fixed(formulation.leastLength).constant : 0,
                                          fixed(m_length).constant, formulation.anyLength ? 0.0 : 1.0, whole, 100'000});
    m_used = {0, {{used, 1}}};
    std::vector<std::size_t> panels = piecesOf(stack);
    std::ranges::stable_sort(panels, std::greater(), [&](std::size_t panel) { return instance.panels[panel].area(); });
    for (const std::size_t panel : panels)
        addPiece(panel);
    for (std::size_t second = 0; second < m_pieces.size(); ++second)
        for (std::size_t first = 0; first < second; ++first)
            addPair(first, second);
    if (formulation.helped)
        addHelp();
}

PlacementModel::Sum PlacementModel::continuous(double upper)
{
    return {0, {{m_model.add({0, upper, 0, false}), 1}}};
}

// With help, CBC settles the large pieces first.
PlacementModel::Sum PlacementModel::binary(int priority, double lower, double upper)
{
    ++m_binaries;
    return {0, {{m_model.add({lower, upper, 0, true, m_formulation.helped ? priority : 1}), 1}}};
}

void PlacementModel::atMost(const Sum &lesser, const Sum &greater)
{
    Sum difference = lesser - greater;
    m_model.rows.push_back({std::move(difference.terms), -infinity, -difference.constant});
}

void PlacementModel::equal(const Sum &one, const Sum &other)
{
    atMost(one, other);
    m_model.rows.back().lower = m_model.rows.back().upper;
}

void PlacementModel::addPiece(std::size_t index)
{
    const Instance::Panel &panel = m_instance.panels[index];
    const std::vector<bool> ways = orientationsIn(panel, m_glass.width, m_glass.height);
    Piece piece;
    piece.panel = index;
    piece.x = continuous(fixed(m_glass.width).constant);
    piece.y = continuous(fixed(m_length).constant);
    piece.rotated = binary(static_cast<int>(2 * m_pieces.size()) + 1, ways.front(), ways.back());
    const Sum turn = piece.rotated * fixed(panel.height - panel.width).constant;
    piece.width = fixed(panel.width) + turn;
    piece.height = fixed(panel.height) - turn;
    piece.leastWidth = std::min(panel.widthWhen(ways.front()), panel.widthWhen(ways.back()));
    piece.leastHeight = std::min(panel.heightWhen(ways.front()), panel.heightWhen(ways.back()));
    addWeights(piece);

    const Sum bottom = piece.substrate * fixed(m_glass.height).constant;
    atMost(piece.x + piece.width, fixed(m_glass.width));
    atMost(piece.y + piece.height, m_used);
    atMost(bottom, piece.y);
    atMost(piece.y + piece.height, bottom + fixed(m_glass.height));
    m_pieces.push_back(std::move(piece));
}

void PlacementModel::addWeights(Piece &piece)
{
    const auto substrates = static_cast<std::size_t>((m_length + m_glass.height - 1) / m_glass.height);
    const int priority = static_cast<int>(2 * m_pieces.size()) + 1;
    Sum total;
    for (std::size_t index = 0; index < substrates; ++index) {
        piece.weights.push_back(m_formulation.bitsForSubstrate ? continuous(1) : binary(priority));
        total = total + piece.weights.back();
        piece.substrate = piece.substrate + piece.weights.back() * static_cast<double>(index);
    }
    equal(total, {1, {}});
    for (std::size_t bit = 1; m_formulation.bitsForSubstrate && bit < substrates; bit *= 2) {
        Sum withBit;
        for (std::size_t index = 0; index < substrates; ++index) {
            if (index & bit)
                withBit = withBit + piece.weights[index];
        }
        equal(withBit, binary(priority));
    }
}

void PlacementModel::addPair(std::size_t first, std::size_t second)
{
    const Piece &a = m_pieces[first];
    const Piece &b = m_pieces[second];
    const Sum one{1, {}};
    const int priority = static_cast<int>(2 * second) + 2;
    std::array<Sum, 4> excuses; // They excuse the first from being left, right, below and above.
    Sum stacked;
    if (m_formulation.twoBinariesAPair) {
        const Sum u = binary(priority);
        stacked = binary(priority);
        excuses = {u + stacked, one - u + stacked, one + u - stacked, one * 2 - u - stacked};
    } else {
        const std::array holds{binary(priority), binary(priority), binary(priority), binary(priority)};
        stacked = holds[2] + holds[3];
        equal(holds[0] + holds[1] + stacked, one);
        excuses = {one - holds[0], one - holds[1], one - holds[2], one - holds[3]};
    }
    const double width = fixed(m_glass.width).constant;
    const double length = fixed(m_length).constant;
    atMost(a.x + a.width, b.x + excuses[0] * width);
    atMost(b.x + b.width, a.x + excuses[1] * width);
    atMost(a.y + a.height, b.y + excuses[2] * length);
    atMost(b.y + b.height, a.y + excuses[3] * length);
    m_cases.insert(m_cases.end(),
                   {{first, second, Axis::X, excuses[0]},
                    {second, first, Axis::X, excuses[1]},
                    {first, second, Axis::Y, excuses[2]},
                    {second, first, Axis::Y, excuses[3]}});
    if (!m_formulation.helped)
        return;
    if (a.leastWidth + b.leastWidth > m_glass.width)
        equal(stacked, one);
    else if (a.leastHeight + b.leastHeight > m_length)
        equal(stacked, {});
    // Equal pieces are numbered from the bottom.
    if (a.panel == b.panel) {
        atMost(a.y, b.y);
        atMost(one, excuses[3]);
    }
}

void PlacementModel::addHelp()
{
    // A layout can be mirrored, and the substrates before the last can change places.
    const Piece &largest = m_pieces.front();
    const std::size_t last = largest.weights.size() - 1;
    atMost(largest.x * 2 + largest.width, fixed(m_glass.width));
    for (std::size_t substrate = 1; substrate < last; ++substrate)
        equal(largest.weights[substrate], {});

    for (std::size_t substrate = 0; substrate <= last; ++substrate) {
        Sum filled; // the area on the substrate over its width
        for (const Piece &piece : m_pieces) {
            const double area = m_instance.panels[piece.panel].area();
            filled = filled + piece.weights[substrate] * (area / static_cast<double>(m_glass.width) / m_unit);
        }
        atMost(filled, substrate < last ? fixed(m_glass.height) : m_used - fixed(m_glass.height * Coord(last)));
    }
}

std::optional<std::vector<Slot>> PlacementModel::slotsOf(std::span<const double> values) const
{
    std::vector<Slot> slots;
    slots.reserve(m_pieces.size());
    for (const Piece &piece : m_pieces)
        slots.push_back({piece.panel, 0, m_glass.height * std::llround(piece.substrate.at(values)),
                         piece.rotated.at(values) > 0.5});
    const std::vector<Slot> floors = slots;
    const auto right = [&](const Slot &slot) { return boxOf(slot, m_instance).x1; };
    const auto top = [&](const Slot &slot) { return boxOf(slot, m_instance).y1; };
    // Longest paths: a chain has fewer links than there are pieces.
    for (std::size_t pass = 0; pass < slots.size(); ++pass) {
        for (const Case &order : m_cases) {
            if (order.excuse.at(values) > 0.5)
                continue;
            Slot &after = slots[order.after];
            if (order.axis == Axis::X)
                after.x = std::max(after.x, right(slots[order.before]));
            else
                after.y = std::max(after.y, top(slots[order.before]));
        }
    }
    for (std::size_t index = 0; index < slots.size(); ++index) {
        if (right(slots[index]) > m_glass.width
            || top(slots[index]) > std::min(floors[index].y + m_glass.height, m_length))
            return std::nullopt;
    }
    if (findOverlap(boxesOf({0, slots}, m_instance)))
        return std::nullopt;
    return slots;
}

Coord PlacementModel::lengthBound(double objective) const
{
    return static_cast<Coord>(std::ceil(objective * m_unit));
}

} // namespace glassplan
