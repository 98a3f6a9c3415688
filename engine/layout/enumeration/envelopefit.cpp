#include "envelopefit.h"

#include <set>
#include <utility>

namespace glassplan {

namespace {

constexpr std::size_t mostRemembered = 200'000; // Each state takes some hundred bytes.

class EnvelopeSearch
{
public:
    EnvelopeSearch(const Instance &instance, const Stack &stack, std::int64_t mostSteps, Deadline deadline)
        : m_instance(instance)
        , m_width(instance.substrates[stack.substrate].width)
        , m_height(stack.length)
        , m_pitch(instance.substrates[stack.substrate].height)
        , m_left(stack.counts)
        , m_stepsLeft(mostSteps)
        , m_deadline(std::move(deadline))
    {
        std::ranges::stable_sort(m_left, std::greater(),
                                 [&](const PanelCount &size) { return instance.panels[size.panel].area(); });
    }

    Fit decide()
    {
        if (complete({{0, 0}}))
            return {Fit::Yes, m_slots};
        return {m_stepsLeft > 0 ? Fit::No : Fit::Unknown, {}};
    }

private:
    // By rising x and falling y. All that is above and to the right of one is free.
    using Corners = std::vector<std::pair<Coord, Coord>>;

    bool takes(const std::pair<Coord, Coord> &corner, const PanelCount &size) const
    {
        return size.count > 0 && m_instance.panels[size.panel].fitsIn(m_width - corner.first, m_height - corner.second);
    }

    // The corners after a panel that reaches to (right, top), less those that take nothing that is left.
    Corners after(const Corners &corners, Coord right, Coord top) const
    {
        Corners next;
        const auto add = [&](Coord x, Coord y) {
            const auto useful = [&](const PanelCount &size) { return takes({x, y}, size); };
            if ((!next.empty() && next.back().second <= y) || std::ranges::none_of(m_left, useful))
                return;
            if (!next.empty() && next.back().first == x)
                next.pop_back();
            next.emplace_back(x, y);
        };
        for (const auto &[x, y] : corners)
            add(x, x < right ? std::max(y, top) : m_height);
        for (const auto &[x, y] : corners)
            add(std::max(x, right), y);
        return next;
    }

    bool hasRoom(const Corners &corners) const
    {
        Wide room = 0;
        Coord ceiling = m_height;
        for (const auto &[x, y] : corners)
            room += Wide(m_width - x) * (std::exchange(ceiling, y) - y);
        for (const PanelCount &size : m_left) {
            if (size.count > 0 && std::ranges::none_of(corners, [&](const auto &at) { return takes(at, size); }))
                return false;
            room -= Wide(m_instance.panels[size.panel].width) * m_instance.panels[size.panel].height * size.count;
        }
        return room >= 0;
    }

    bool isNew(const Corners &corners)
    {
        return m_seen.size() < mostRemembered ? m_seen.emplace(corners, m_left).second
                                              : !m_seen.contains({corners, m_left});
    }

    bool complete(const Corners &corners)
    {
        if (std::ranges::all_of(m_left, [](const PanelCount &size) { return size.count == 0; }))
            return true;
        if (!hasRoom(corners) || !isNew(corners))
            return false;
        for (PanelCount &size : m_left) {
            for (const auto &[x, y] : corners) {
                if (size.count > 0
                    && (completeWith(size, {size.panel, x, y, false}, corners)
                        || (m_instance.panels[size.panel].rotate
                            && completeWith(size, {size.panel, x, y, true}, corners))))
                    return true;
            }
        }
        return false;
    }

    bool completeWith(PanelCount &size, Slot slot, const Corners &corners)
    {
        const Coord height = m_instance.panels[slot.panel].heightWhen(slot.rotated);
        if (slot.y % m_pitch + height > m_pitch)
            slot.y += m_pitch - slot.y % m_pitch;
        const Coord right = slot.x + m_instance.panels[slot.panel].widthWhen(slot.rotated);
        const Coord top = slot.y + height;
        if (right > m_width || top > m_height || height > m_pitch || m_stepsLeft == 0)
            return false;
        if (--m_stepsLeft % 1024 == 0 && m_deadline.passed())
            m_stepsLeft = 0;
        --size.count;
        m_slots.push_back(slot);
        if (complete(after(corners, right, top)))
            return true;
        m_slots.pop_back();
        ++size.count;
        return false;
    }

    const Instance &m_instance;
    Coord m_width;
    Coord m_height;
    Coord m_pitch; // The stack's substrates begin this far apart.
    std::vector<PanelCount> m_left; // The largest size comes first.
    std::int64_t m_stepsLeft;
    Deadline m_deadline;
    std::vector<Slot> m_slots;
    std::set<std::pair<Corners, std::vector<PanelCount>>> m_seen;
};

} // namespace

Fit fitByEnvelopes(const Instance &instance, const Stack &stack, std::int64_t mostSteps, const Deadline &deadline)
{
    return EnvelopeSearch(instance, stack, mostSteps, deadline).decide();
}

} // namespace glassplan
