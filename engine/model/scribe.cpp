#include "scribe.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace glassplan {

namespace {

using Interval = std::pair<std::int64_t, std::int64_t>;

Box narrowed(Box box, Axis axis, Interval interval)
{
    (axis == Axis::X ? std::tie(box.x0, box.x1) : std::tie(box.y0, box.y1)) = interval;
    return box;
}

// Rising values as series. A pair does not take the first value of a longer series.
std::vector<Series> seriesOf(const std::vector<std::int64_t> &values)
{
    const auto reach = [&](std::size_t first) {
        std::size_t end = std::min(first + 2, values.size());
        while (end < values.size() && values[end] - values[end - 1] == values[first + 1] - values[first])
            ++end;
        return end - first;
    };
    std::vector<Series> series;
    for (std::size_t first = 0, count = 0; first < values.size(); first += count) {
        count = reach(first);
        if (count == 2 && reach(first + 1) > 2)
            count = 1;
        const std::int64_t pitch = count > 1 ? values[first + 1] - values[first] : 0;
        series.push_back(
            {Length::fromNanometres(values[first]), Length::fromNanometres(pitch), static_cast<std::int64_t>(count)});
    }
    return series;
}

// The cuts of one stage are parallel and each crosses its whole piece, so they can be made in any
// order. That is what allows equal cuts on different pieces to become one step.
class Stage
{
public:
    Stage(CutPurpose purpose, int number, Axis axis, Length gap)
        : m_purpose(purpose)
        , m_number(number)
        , m_axis(axis)
        , m_gap(gap.nanometres())
    {
    }

    // Cuts the rising intervals `kept` out of the piece.
    void cut(const Box &piece, const std::vector<Interval> &kept)
    {
        std::vector<std::int64_t> single;
        std::vector<std::int64_t> doubled;
        std::int64_t reached = piece.low(m_axis);
        for (const auto &[low, high] : kept) {
            if (low > reached && low - reached == m_gap && reached > piece.low(m_axis)) {
                single.pop_back();
                doubled.push_back(reached);
            } else if (low > reached) {
                single.push_back(low);
            }
            if (high < piece.high(m_axis))
                single.push_back(high);
            reached = high;
        }
        const std::int64_t start = piece.low(otherAxis(m_axis));
        const std::int64_t length = piece.high(otherAxis(m_axis)) - start;
        for (const Series &positions : seriesOf(single))
            m_starts[{positions, 0, length}].push_back(start);
        for (const Series &positions : seriesOf(doubled))
            m_starts[{positions, m_gap, length}].push_back(start);
    }

    // Piece by piece from the origin, and within a piece by position.
    void appendTo(std::vector<ScribeStep> &steps)
    {
        const auto before = std::ssize(steps);
        for (auto &[key, starts] : m_starts) {
            const auto &[positions, gap, length] = key;
            std::sort(starts.begin(), starts.end());
            for (const Series &series : seriesOf(starts)) {
                steps.push_back({m_purpose, m_number, m_axis, positions, Length::fromNanometres(gap), series,
                                 Length::fromNanometres(length)});
            }
        }
        std::stable_sort(steps.begin() + before, steps.end(),
                         [](const ScribeStep &a, const ScribeStep &b) { return a.starts.first < b.starts.first; });
    }

private:
    CutPurpose m_purpose;
    int m_number;
    Axis m_axis;
    std::int64_t m_gap;
    std::map<std::tuple<Series, std::int64_t, std::int64_t>, std::vector<std::int64_t>> m_starts;
};

} // namespace

std::optional<Length> remnantOf(const Plan &plan, std::size_t pattern)
{
    if (!plan.usedLength || pattern + 1 != plan.patterns.size())
        return std::nullopt;
    const auto heightOf = [&](const Pattern &of) { return plan.job.substrates[of.substrate].height; };
    const Pattern &last = plan.patterns.back();
    Wide used = Wide(plan.usedLength->nanometres()) + heightOf(last).nanometres();
    for (const Pattern &each : plan.patterns)
        used -= Wide(heightOf(each).nanometres()) * each.count;
    for (const Box &box : boxesOf(last, plan.job, Length()))
        used = std::max<Wide>(used, box.y1);
    if (used <= 0 || used >= (heightOf(last) - plan.job.substrates[last.substrate].edge).nanometres())
        return std::nullopt;
    return Length::fromNanometres(static_cast<std::int64_t>(used));
}

std::optional<std::vector<ScribeStep>> scribeSequence(const Pattern &pattern, const Job &job,
                                                      std::optional<Length> remnant)
{
    const Length gap = job.rules.gap;
    const std::optional<CutTree> tree = cutTreeOf(boxesOf(pattern, job, gap));
    if (!tree)
        return std::nullopt;
    std::vector<ScribeStep> steps;
    if (tree->nodes.empty())
        return steps;
    const auto extent = [&](std::size_t node, Axis axis) {
        const Box &bounds = tree->nodes[node].bounds;
        return Interval(bounds.low(axis), bounds.high(axis) - gap.nanometres());
    };

    const Substrate &substrate = job.substrates[pattern.substrate];
    Box glass{0, 0, substrate.width.nanometres(), substrate.height.nanometres()};
    const auto trim = [&](CutPurpose purpose, Axis axis, Interval kept) {
        Stage stage(purpose, 0, axis, gap);
        stage.cut(glass, {kept});
        stage.appendTo(steps);
        glass = narrowed(glass, axis, kept);
    };
    Axis axis = tree->nodes.front().axis;
    if (remnant)
        trim(CutPurpose::Remnant, Axis::Y, {0, remnant->nanometres()});
    if (substrate.edge > Length()) {
        trim(CutPurpose::EdgeTrim, otherAxis(axis), extent(0, otherAxis(axis)));
        trim(CutPurpose::EdgeTrim, axis, extent(0, axis));
    }

    // A single panel counts as its own child for one more stage, which trims it.
    std::vector<std::pair<std::size_t, Box>> pieces{{0, glass}};
    const int stages = std::max(tree->stages, 1);
    for (int number = 1; number <= stages + 1; ++number, axis = otherAxis(axis)) {
        Stage stage(number > stages ? CutPurpose::LastTrim : CutPurpose::Stage, number, axis, gap);
        std::vector<std::pair<std::size_t, Box>> next;
        for (const auto &[node, piece] : pieces) {
            const std::vector<std::size_t> &children = tree->nodes[node].children;
            std::vector<Interval> kept;
            for (const std::size_t child : children.empty() ? std::vector{node} : children) {
                kept.push_back(extent(child, axis));
                if (!children.empty() || number == 1)
                    next.emplace_back(child, narrowed(piece, axis, kept.back()));
            }
            stage.cut(piece, kept);
        }
        stage.appendTo(steps);
        pieces = std::move(next);
    }
    return steps;
}

std::vector<Cut> cutsOf(const ScribeStep &step)
{
    std::vector<Cut> cuts;
    for (std::int64_t piece = 0; piece < step.starts.count; ++piece) {
        for (std::int64_t index = 0; index < step.positions.count; ++index) {
            cuts.push_back({step.axis, step.positions.at(index), step.starts.at(piece), step.length});
            if (step.gap > Length())
                cuts.push_back({step.axis, step.positions.at(index) + step.gap, step.starts.at(piece), step.length});
        }
    }
    return cuts;
}

} // namespace glassplan
