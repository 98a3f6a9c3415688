#include "freerectangles.h"

namespace glassplan {

namespace {

bool overlap(const Box &a, const Box &b)
{
    return (a.x0 < b.x1) & (b.x0 < a.x1) & (a.y0 < b.y1) & (b.y0 < a.y1);
}

bool anyContains(std::span<const Box> boxes, const Box &inner)
{
    bool found = false;
    for (const Box &box : boxes)
        found |= (box.x0 <= inner.x0) & (box.y0 <= inner.y0) & (inner.x1 <= box.x1) & (inner.y1 <= box.y1);
    return found;
}

} // namespace

FreeRectangles::FreeRectangles(const Instance &instance, std::size_t substrate)
    : m_glass(instance.substrates[substrate])
    , m_filter(instance, substrate)
{
    // Only a contrived layout has more, and then the lists grow once.
    const auto usual = static_cast<std::size_t>(4 * mostPanelsByArea(instance, substrate) + 16);
    m_free.reserve(usual);
    m_pieces.reserve(usual);
}

void FreeRectangles::reset(Coord length)
{
    m_free.clear();
    for (Coord y = 0; y < length; y += m_glass.height)
        m_free.push_back({0, y, m_glass.width, std::min(y + m_glass.height, length)});
    m_mayFit = m_free.empty() ? 0 : mayFit(m_free.front());
}

void FreeRectangles::occupy(const Box &taken)
{
    m_pieces.clear();
    std::size_t kept = 0;
    for (const Box box : m_free) {
        if (!overlap(box, taken)) {
            m_free[kept++] = box;
            continue;
        }
        for (const Box &piece : {Box{box.x0, box.y0, taken.x0, box.y1}, Box{taken.x1, box.y0, box.x1, box.y1},
                                 Box{box.x0, box.y0, box.x1, taken.y0}, Box{box.x0, taken.y1, box.x1, box.y1}}) {
            if (piece.x0 < piece.x1 && piece.y0 < piece.y1 && mayFit(piece))
                m_pieces.push_back(piece);
        }
    }
    m_free.resize(kept);
    // An untouched rectangle is still maximal, so only the pieces need a check.
    for (std::size_t piece = 0; piece < m_pieces.size(); ++piece) {
        if (!anyContains(m_free, m_pieces[piece])
            && !anyContains(std::span(m_pieces).subspan(piece + 1), m_pieces[piece]))
            m_free.push_back(m_pieces[piece]);
    }
    m_mayFit = 0;
    for (const Box &box : m_free)
        m_mayFit |= mayFit(box);
}

} // namespace glassplan
