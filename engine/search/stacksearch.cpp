#include "stacksearch.h"

namespace glassplan {

namespace {

// The most that a change may add to the area left out, as a share of the mean piece's.
constexpr double warmth = 0.3;

} // namespace

StackSearch::StackSearch(const Instance &instance, const Stack &stack, Random random)
    : m_instance(&instance)
    , m_random(random)
    , m_free(instance, stack.substrate)
{
    const std::vector<std::size_t> pieces = piecesOf(stack);
    for (const std::size_t panel : pieces) {
        m_pieces.push_back({panel, false, false});
        m_meanArea += instance.panels[panel].area() / static_cast<double>(pieces.size());
    }
    std::ranges::stable_sort(m_pieces, std::greater(),
                             [&](const Piece &piece) { return instance.panels[piece.panel].area(); });
}

std::optional<std::vector<Slot>> StackSearch::fit(Coord length, std::int64_t tries, const Deadline &deadline)
{
    double leftOut = areaLeftOut(m_pieces, length, std::numeric_limits<double>::infinity());
    std::vector<Piece> changed;
    for (; leftOut > 0; --tries) {
        if (tries == 0 || (tries % 64 == 0 && deadline.passed()))
            return std::nullopt;
        changed = m_pieces;
        change(changed);
        // A cube in place of the usual logarithm, whose last digit differs between platforms.
        const double luck = m_random.real();
        const double acceptable = leftOut + warmth * m_meanArea * luck * luck * luck;
        if (const double area = areaLeftOut(changed, length, acceptable); area <= acceptable) {
            leftOut = area;
            m_pieces.swap(changed);
        }
    }
    return m_slots;
}

void StackSearch::change(std::vector<Piece> &pieces)
{
    Piece *one = &pieces[m_random.below(pieces.size())];
    Piece *other = &pieces[m_random.below(pieces.size())];
    const std::size_t kind = m_random.below(8);
    if (kind == 0)
        one->keepsRight = !one->keepsRight;
    else if (kind == 1 || m_random.chance(0.3))
        one->rotated = !one->rotated;
    if (kind >= 5)
        std::swap(*one, *other);
    else if (kind >= 2 && one < other)
        std::rotate(one, one + 1, other + 1);
    else if (kind >= 2)
        std::rotate(other, one, one + 1);
}

double StackSearch::areaLeftOut(const std::vector<Piece> &pieces, Coord length, double giveUpAt)
{
    m_free.reset(length);
    m_slots.clear();
    double area = 0;
    for (const Piece &piece : pieces) {
        if (m_free.mayTake(piece.panel) && (place(piece, piece.rotated) || place(piece, !piece.rotated)))
            continue;
        area += m_instance->panels[piece.panel].area();
        if (area > giveUpAt)
            break;
    }
    return area;
}

bool StackSearch::place(const Piece &piece, bool rotated)
{
    const Instance::Panel &panel = m_instance->panels[piece.panel];
    if (rotated && !panel.rotate)
        return false;
    const Coord width = panel.widthWhen(rotated);
    const Coord height = panel.heightWhen(rotated);
    const Box *lowest = nullptr;
    for (const Box &box : m_free.boxes()) {
        if (box.x1 - box.x0 >= width && box.y1 - box.y0 >= height
            && (!lowest || std::pair(box.y0, box.x0) < std::pair(lowest->y0, lowest->x0)))
            lowest = &box;
    }
    if (!lowest)
        return false;
    const Slot slot{piece.panel, piece.keepsRight ? lowest->x1 - width : lowest->x0, lowest->y0, rotated};
    m_slots.push_back(slot);
    m_free.occupy({slot.x, slot.y, slot.x + width, slot.y + height});
    return true;
}

} // namespace glassplan
