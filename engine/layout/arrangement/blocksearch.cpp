#include "blocksearch.h"

#include <set>
#include <utility>

namespace glassplan {

namespace {

// With more sizes the search would seldom finish a layout.
constexpr std::size_t mostSearchedSizes = 12;
// A layout with more runs than this beyond one for each size is no plainer than the one at hand.
constexpr int mostExtraRuns = 6;

class BlockSearch
{
public:
    BlockSearch(const Instance &instance, const BlockTask &task, const std::function<bool(Slicing)> &accept)
        : m_instance(instance)
        , m_task(task)
        , m_accept(accept)
        , m_stepsLeft(task.steps)
    {
    }

    std::int64_t run(const Layout &layout)
    {
        std::vector<PanelCount> sizes = panelCounts(layout);
        if (sizes.size() > mostSearchedSizes)
            return 0;
        std::ranges::stable_sort(sizes, std::greater(),
                                 [&](const PanelCount &size) { return m_instance.panels[size.panel].area(); });
        std::set<Oriented> present;
        for (const Slot &slot : layout.slots)
            present.insert({slot.panel, slot.rotated});
        State state;
        m_spare = static_cast<double>(m_task.width) * static_cast<double>(m_task.height) * (1 + 1e-12);
        for (const auto &[panel, count] : sizes) {
            m_spare -= m_instance.panels[panel].area() * static_cast<double>(count);
            for (const Oriented way : {Oriented{panel, false}, Oriented{panel, true}}) {
                const Slicing one = slicingOf(way, m_instance);
                if (present.contains(way) || (m_task.mayTurn && m_instance.panels[panel].rotate))
                    m_kinds.push_back(
                        {way, m_sizes, one.extent(axisAt(innermost())), one.extent(axisAt(innermost() + 1))});
            }
            state.left.at(m_sizes++) = static_cast<std::int32_t>(count);
        }
        std::ranges::stable_sort(m_kinds, std::greater(), &Kind::breadth);
        Line &root = state.lines[0];
        root.room = m_task.axis == Axis::X ? m_task.width : m_task.height;
        root.breadth = root.longestNext = m_task.axis == Axis::X ? m_task.height : m_task.width;
        for (int extra = 0; extra <= mostExtraRuns && m_bestPieces > 0; ++extra) {
            state.runsLeft = static_cast<int>(m_sizes) + extra;
            extend(state, 0);
        }
        return m_task.steps - m_stepsLeft;
    }

private:
    using Counts = std::array<std::int32_t, mostSearchedSizes>;

    struct Kind
    {
        Oriented panel;
        std::size_t size = 0;
        Coord length = 0; // The sides are as it lies in an innermost line.
        Coord breadth = 0;
    };

    // The rectangle, a strip or a stack, while it is being filled.
    struct Line
    {
        Coord room = 0;
        Coord length = 0;
        Coord breadth = 0; // It is 0 until the first member sets it.
        Coord longestNext = 0; // This limits the next member, across the line.
        double waste = 0;
        std::int64_t pieces = 0; // of waste
        std::size_t nextKind = 0;
        Counts leftAtStart = {};
    };

    struct State
    {
        std::array<Line, mostSearchedStages> lines;
        Counts left = {};
        int runsLeft = 0;
        std::uint32_t ways = 0; // It has two bits for each size: it lies upright, and it lies turned.
        // The longest strips end at the edge trim, and so leave no piece of waste.
        Coord longestStrip = 0;
        std::int64_t longestStrips = 0;

        bool isComplete() const { return std::ranges::count(left, 0) == std::ssize(left); }
    };

    // So many panels of a kind, or without one the end of a line that is then repeated so often.
    struct Move
    {
        const Kind *kind = nullptr;
        std::int64_t count = 0;
        std::size_t level = 0;
    };

    std::size_t innermost() const { return static_cast<std::size_t>(m_task.stages - 1); }
    Axis axisAt(std::size_t level) const { return level % 2 == 0 ? m_task.axis : otherAxis(m_task.axis); }

    bool isHopeless(const State &state, std::size_t level) const
    {
        double waste = 0;
        std::int64_t pieces = -state.longestStrips;
        for (std::size_t open = 0; open <= level; ++open) {
            waste += state.lines.at(open).waste;
            pieces += state.lines.at(open).pieces;
        }
        // A size that the open strip does not hold needs another run.
        int runs = 0;
        for (std::size_t size = 0; size < m_sizes; ++size)
            runs += state.left[size] > 0 && (level == 0 || state.left[size] == state.lines[1].leftAtStart[size]);
        return waste > m_spare || pieces >= m_bestPieces || runs > state.runsLeft;
    }

    void extend(const State &state, std::size_t level)
    {
        if (m_stepsLeft <= 0)
            return;
        --m_stepsLeft;
        if (isHopeless(state, level))
            return;
        const Line &line = state.lines.at(level);
        if (level == 0 && state.isComplete()) {
            if (m_accept(replayed()))
                m_bestPieces = line.pieces - state.longestStrips;
            return;
        }
        if (level > 0 && line.length > 0)
            close(state, level);
        if (state.runsLeft == 0 || state.isComplete())
            return;
        if (level == innermost()) {
            for (std::size_t kind = line.nextKind; kind < m_kinds.size(); ++kind)
                addRun(state, level, kind);
            return;
        }
        State next = state;
        next.lines.at(level + 1)
            = {.room = line.longestNext, .longestNext = line.room - line.length, .leftAtStart = state.left};
        extend(next, level + 1);
    }

    // Adds so many members with these sides to the line.
    static void append(State &state, std::size_t level, std::int64_t count, Coord length, Coord breadth)
    {
        Line &line = state.lines.at(level);
        line.length += length * count;
        line.breadth = std::max(line.breadth, breadth);
        line.waste += static_cast<double>(line.breadth - breadth) * static_cast<double>(length * count);
        line.pieces += level == 0 || breadth < line.breadth ? count : 0;
        if (level > 0)
            line.longestNext = breadth;
        else if (breadth >= state.longestStrip)
            state.longestStrips
                = count + (std::exchange(state.longestStrip, breadth) == breadth ? state.longestStrips : 0);
    }

    void addRun(const State &state, std::size_t level, std::size_t index)
    {
        const Kind &kind = m_kinds[index];
        const Line &line = state.lines.at(level);
        const std::uint32_t way = 1U << (2 * kind.size + (kind.panel.rotated ? 1 : 0));
        const std::uint32_t otherWay = 3U << (2 * kind.size) ^ way;
        if (kind.breadth > line.longestNext
            || ((state.ways & otherWay) != 0 && !m_instance.rules.mayLieBothWays(kind.panel.panel)))
            return;
        for (auto count = std::min<std::int64_t>(state.left[kind.size], (line.room - line.length) / kind.length);
             count > 0 && m_stepsLeft > 0; --count) {
            State next = state;
            append(next, level, count, kind.length, kind.breadth);
            next.lines.at(level).nextKind = index + 1;
            next.left[kind.size] -= static_cast<std::int32_t>(count);
            next.ways |= way;
            --next.runsLeft;
            take({&kind, count, level}, next, level);
        }
    }

    void close(const State &state, std::size_t level)
    {
        const Line &line = state.lines.at(level);
        const Line &outer = state.lines.at(level - 1);
        // Strips can come in any order, so the next one may as well hold the largest size that is left.
        const auto largest = std::ranges::find_if(line.leftAtStart, [](std::int32_t count) { return count > 0; });
        if (level == 1 && *largest == state.left[static_cast<std::size_t>(largest - line.leftAtStart.begin())])
            return;
        const double waste = line.waste
            + static_cast<double>(std::max<Coord>(0, outer.breadth - line.length)) * static_cast<double>(line.breadth);
        if (outer.waste + waste > m_spare)
            return;
        std::int64_t most = (outer.room - outer.length) / line.breadth;
        for (std::size_t size = 0; size < m_sizes; ++size) {
            if (const std::int32_t used = line.leftAtStart[size] - state.left[size]; used > 0)
                most = std::min<std::int64_t>(most, line.leftAtStart[size] / used);
        }
        for (std::int64_t count = most; count > 0 && m_stepsLeft > 0; --count) {
            State next = state;
            append(next, level - 1, count, line.breadth, line.length);
            next.lines.at(level - 1).waste += line.waste * static_cast<double>(count);
            next.lines.at(level - 1).pieces += line.pieces * count;
            for (std::size_t size = 0; size < m_sizes; ++size)
                next.left[size] -= static_cast<std::int32_t>(count - 1) * (line.leftAtStart[size] - state.left[size]);
            take({nullptr, count, level}, next, level - 1);
        }
    }

    void take(const Move &move, const State &next, std::size_t level)
    {
        m_moves.push_back(move);
        extend(next, level);
        m_moves.pop_back();
    }

    Slicing replayed() const
    {
        std::array<std::vector<Slicing>, mostSearchedStages> members;
        for (const auto &[kind, count, level] : m_moves) {
            const Slicing member = kind ? slicingOf(kind->panel, m_instance)
                                        : inLine(axisAt(level), std::exchange(members.at(level), {}));
            std::vector<Slicing> &line = members.at(kind ? level : level - 1);
            line.insert(line.end(), static_cast<std::size_t>(count), member);
        }
        return inLine(m_task.axis, std::move(members[0]));
    }

    const Instance &m_instance;
    const BlockTask &m_task;
    const std::function<bool(Slicing)> &m_accept;
    std::int64_t m_stepsLeft;
    std::vector<Kind> m_kinds; // The broadest comes first.
    std::size_t m_sizes = 0;
    double m_spare = 0; // It is the area that the panels leave.
    std::int64_t m_bestPieces = unlimited;
    std::vector<Move> m_moves;
};

} // namespace

std::int64_t searchBlocks(const Slicing &slicing, const Instance &instance, const BlockTask &task,
                          const std::function<bool(Slicing)> &accept)
{
    return BlockSearch(instance, task, accept).run(layoutOf(slicing, 0));
}

} // namespace glassplan
