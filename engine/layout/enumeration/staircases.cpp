#include "staircases.h"

#include <algorithm>

namespace glassplan {

namespace {

using Step = Staircases::Step;

std::vector<Step> undominated(std::vector<Step> &steps)
{
    std::ranges::stable_sort(steps, {}, [](const Step &step) { return std::pair(step.width, step.height); });
    std::vector<Step> staircase;
    for (const Step &step : steps) {
        if (staircase.empty() || step.height < staircase.back().height)
            staircase.push_back(step);
    }
    return staircase;
}

} // namespace

Staircases::Staircases(const Instance &instance, std::size_t substrate)
    : m_instance(instance)
    , m_glass(instance.substrates[substrate])
    , m_count(instance.rules.cuts == Cuts::TwoStage ? 4 : (instance.rules.cuts == Cuts::ThreeStage ? 6 : 1))
    , m_sets(1)
{
}

Staircases::Set Staircases::ofPanel(std::size_t panel, bool rotated, bool eitherWay) const
{
    std::vector<Step> steps;
    for (const bool way : {rotated, eitherWay != rotated}) {
        Step step{m_instance.panels[panel].widthWhen(way), m_instance.panels[panel].heightWhen(way)};
        step.rotated = way;
        step.panel = static_cast<std::uint16_t>(panel);
        if (step.width <= m_glass.width && step.height <= m_glass.height)
            steps.push_back(step);
    }
    return Set(m_count, undominated(steps));
}

Staircases::Set Staircases::ofParts(std::span<const Index> parts) const
{
    Set set;
    for (std::uint8_t staircase = 0; staircase < m_count; ++staircase) {
        std::vector<Step> steps = staircase >= 2 ? set[(staircase - 2U) ^ 1U] : std::vector<Step>();
        for (const bool sideBySide : {true, false}) {
            if (m_count > 1 && sideBySide != (staircase % 2 == 0))
                continue;
            for (std::size_t first = 1; 2 * first < parts.size(); ++first)
                join({parts[first], parts[parts.size() - 1 - first]}, staircase, sideBySide, steps);
        }
        set.push_back(undominated(steps));
    }
    return set;
}

bool Staircases::fits(const Set &set)
{
    return std::ranges::any_of(set, [](const std::vector<Step> &steps) { return !steps.empty(); });
}

// Side by side, only a lower step for the taller part can help; one above the other, only a narrower
// step for the wider part.
void Staircases::join(std::array<Index, 2> parts, std::uint8_t staircase, bool sideBySide,
                      std::vector<Step> &steps) const
{
    const std::vector<Step> &as = m_sets[parts[0]][staircase];
    const std::vector<Step> &bs = m_sets[parts[1]][staircase];
    const auto nth = [&](const std::vector<Step> &of, std::size_t count) {
        return static_cast<Index>(sideBySide ? count : of.size() - 1 - count);
    };
    for (std::size_t aCount = 0, bCount = 0; aCount < as.size() && bCount < bs.size();) {
        const std::array at{nth(as, aCount), nth(bs, bCount)};
        const Step &a = as[at[0]];
        const Step &b = bs[at[1]];
        const Coord width = sideBySide ? a.width + b.width : std::max(a.width, b.width);
        const Coord height = sideBySide ? std::max(a.height, b.height) : a.height + b.height;
        if (width > m_glass.width || height > m_glass.height)
            break;
        steps.push_back({width, height, parts, at, staircase, sideBySide});
        ++((sideBySide ? a.height >= b.height : a.width >= b.width) ? aCount : bCount);
    }
}

void Staircases::lay(const Step &step, Coord x, Coord y, std::vector<Slot> &slots) const
{
    if (step.parts[0] == 0) {
        slots.push_back({step.panel, x, y, step.rotated});
        return;
    }
    const Step &first = m_sets[step.parts[0]][step.staircase][step.steps[0]];
    const Step &second = m_sets[step.parts[1]][step.staircase][step.steps[1]];
    lay(first, x, y, slots);
    lay(second, step.sideBySide ? x + first.width : x, step.sideBySide ? y : y + first.height, slots);
}

std::vector<Slot> Staircases::slotsOf(Index set) const
{
    Step tightest{unlimited, unlimited};
    for (const std::vector<Step> &staircase : m_sets[set])
        for (const Step &step : staircase)
            if (step.width + step.height < tightest.width + tightest.height)
                tightest = step;
    std::vector<Slot> slots;
    lay(tightest, 0, 0, slots);
    return slots;
}

} // namespace glassplan
