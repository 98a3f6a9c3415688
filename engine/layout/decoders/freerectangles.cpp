#include "freerectangles.h"

namespace glassplan {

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
    takeOut(taken, m_free, m_pieces, [this](const Box &piece) { return mayFit(piece) != 0; });
    m_mayFit = 0;
    for (const Box &box : m_free)
        m_mayFit |= mayFit(box);
}

} // namespace glassplan
