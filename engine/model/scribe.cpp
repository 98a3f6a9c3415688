#include "scribe.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace glassplan {

namespace {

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

Pass shifted(Pass pass, std::int64_t x, std::int64_t y)
{
    pass.piece = {pass.piece.x0 + x, pass.piece.y0 + y, pass.piece.x1 + x, pass.piece.y1 + y};
    const std::int64_t along = pass.axis == Axis::X ? x : y;
    for (Interval &kept : pass.kept)
        kept = {kept.first + along, kept.second + along};
    return pass;
}

std::vector<Interval> equalIntervals(Length each, std::int64_t count)
{
    std::vector<Interval> intervals;
    for (std::int64_t index = 0; index < count; ++index)
        intervals.emplace_back((each * index).nanometres(), (each * (index + 1)).nanometres());
    return intervals;
}

// The passes that come before those of the parts.
std::vector<Pass> openingPasses(const Substrate &substrate, std::optional<Length> remnant)
{
    const Box glass{0, 0, substrate.width.nanometres(), substrate.height.nanometres()};
    if (remnant)
        return {{CutPurpose::Remnant, 0, Axis::Y, glass, {{0, remnant->nanometres()}}}};
    const std::vector<Interval> columns = equalIntervals(substrate.partWidth(), substrate.parts.across);
    std::vector<Pass> passes{{CutPurpose::Parting, 0, Axis::X, glass, columns}};
    for (const auto &[left, right] : columns) {
        passes.push_back({CutPurpose::Parting,
                          0,
                          Axis::Y,
                          {left, 0, right, glass.y1},
                          equalIntervals(substrate.partHeight(), substrate.parts.up)});
    }
    return passes;
}

} // namespace

std::optional<Length> remnantOf(const Plan &plan, std::size_t pattern)
{
    if (!plan.usedLength || pattern + 1 != plan.patterns.size() || plan.job.rules.minStrip > Length()
        || plan.job.substrates[plan.patterns.back().substrate].parts != Parts())
        return std::nullopt;
    const auto heightOf = [&](const Pattern &of) { return plan.job.substrates[of.substrate].height; };
    const Pattern &last = plan.patterns.back();
    Wide used = Wide(plan.usedLength->nanometres()) + heightOf(last).nanometres();
    for (const Pattern &each : plan.patterns)
        used -= Wide(heightOf(each).nanometres()) * each.count;
    for (const Box &box : boxesOf(last, plan.job, Length()))
        used = std::max<Wide>(used, box.y1);
    if (used <= 0 || used >= (heightOf(last) - plan.job.substrates[last.substrate].edge.top).nanometres())
        return std::nullopt;
    return Length::fromNanometres(static_cast<std::int64_t>(used));
}

std::optional<std::vector<ScribeStep>> scribeSequence(const Pattern &pattern, const Job &job,
                                                      std::optional<Length> remnant)
{
    const Substrate &substrate = job.substrates[pattern.substrate];
    Blank blank = blankOf(substrate, job.rules);
    blank.glass.y1 = remnant.value_or(substrate.partHeight()).nanometres();
    const std::optional<Breakdown> breakdown = breakdownOf(boxesOf(pattern, job, job.rules.gap), blank);
    if (!breakdown)
        return std::nullopt;
    std::vector<ScribeStep> steps;
    if (breakdown->passes.empty())
        return steps;

    // The stages are in the order in which they first appear, which is the order of their pieces.
    std::vector<Stage> stages;
    std::map<std::tuple<CutPurpose, int, Axis>, std::size_t> indices;
    const auto add = [&](const Pass &pass) {
        const auto [index, isNew] = indices.try_emplace({pass.purpose, pass.stage, pass.axis}, stages.size());
        if (isNew)
            stages.emplace_back(pass.purpose, pass.stage, pass.axis, job.rules.gap);
        stages[index->second].cut(pass.piece, pass.kept);
    };
    for (const Pass &pass : openingPasses(substrate, remnant))
        add(pass);
    for (const Rect &part : partsOf(substrate)) {
        for (const Pass &pass : breakdown->passes)
            add(shifted(pass, part.x.nanometres(), part.y.nanometres()));
    }
    for (Stage &stage : stages)
        stage.appendTo(steps);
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

ScribeTotals scribeTotalsOf(std::span<const ScribeStep> steps)
{
    ScribeTotals totals{1};
    for (const ScribeStep &step : steps) {
        totals.stages = std::max(totals.stages, step.purpose == CutPurpose::Stage ? step.stage : 0);
        totals.cuts += step.cutCount();
        totals.metres += static_cast<double>(step.cutCount()) * step.length.millimetres() / 1000;
    }
    return totals;
}

std::optional<ScribeTotals> scribeTotalsOf(const Plan &plan, std::size_t pattern)
{
    const auto steps = scribeSequence(plan.patterns[pattern], plan.job, remnantOf(plan, pattern));
    return steps ? std::optional(scribeTotalsOf(*steps)) : std::nullopt;
}

} // namespace glassplan
