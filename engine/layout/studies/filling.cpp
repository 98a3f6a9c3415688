#include "filling.h"

#include "freerectangles.h"
#include "mixingrules.h"
#include "verifier.h"

#include <algorithm>
#include <numeric>

namespace glassplan {

namespace {

// The planner waits for the answer, so the tables are small.
constexpr std::size_t pointsForFilling = 300;
constexpr std::int64_t branchingForFilling = 30'000'000;
constexpr std::size_t mostFirstSpaces = 6, mostGridsTried = 60;

class Filler
{
public:
    Filler(const Job &job, std::size_t substrate, const Deadline &deadline)
        : m_job(job)
        , m_instance(instanceOf(job))
        , m_substrate(substrate)
        , m_deadline(deadline)
    {
    }

    // Adds the fullest block that the space takes under the rules. Returns false if it takes none.
    bool fill(PartlyFilled &part, const Box &space) const
    {
        std::vector<Layout> blocks = blocksFor(part, space);
        std::ranges::stable_sort(blocks, std::greater(),
                                 [&](const Layout &block) { return filledArea(block, m_instance); });
        for (const Layout &block : blocks) {
            // Only the narrowest strip cares which corner the block takes.
            for (int corner = 0; corner < (m_instance.limitsStrips ? 4 : 1) && !m_deadline.passed(); ++corner) {
                Placements more = with(part.placements, block, space, corner % 2 == 1, corner >= 2);
                const Pattern whole{m_substrate, onEveryPart(more, m_job.substrates[m_substrate]), 1, false, {}};
                if (patternFaults(whole, m_job).empty()) {
                    part.placements = std::move(more);
                    return true;
                }
            }
        }
        return false;
    }

    void fillAll(PartlyFilled &part) const
    {
        for (bool hasGrown = true; hasGrown;) {
            std::vector<Box> spaces = freeSpaceOf(part, m_job);
            std::ranges::stable_sort(spaces, std::greater(),
                                     [](const Box &box) { return Wide(box.extent(Axis::X)) * box.extent(Axis::Y); });
            hasGrown = std::ranges::any_of(spaces, [&](const Box &space) { return fill(part, space); });
        }
    }

private:
    Knapsack knapsackFor(const Box &space, const std::vector<Oriented> &present) const
    {
        const std::int64_t step = m_instance.step.nanometres();
        Knapsack knapsack{m_substrate, space.extent(Axis::X) / step, space.extent(Axis::Y) / step, {}};
        knapsack.cuts = m_job.rules.cuts == Cuts::Free ? Cuts::Guillotine : m_job.rules.cuts;
        knapsack.mostPoints = pointsForFilling;
        for (std::size_t panel = 0; panel < m_job.panels.size(); ++panel) {
            constexpr double worthOfSubstrate = 1e9;
            const double share = m_instance.panels[panel].area() / m_instance.substrates[m_substrate].area();
            addShapes(m_instance, m_substrate, panel, 1 + static_cast<std::int64_t>(share * worthOfSubstrate),
                      knapsack.shapes);
        }
        std::erase_if(knapsack.shapes, [&](const Shape &shape) {
            return shape.width > knapsack.width || shape.height > knapsack.height
                || !m_instance.rules.waysBeside(present, shape.panel, true).allow(shape.rotated);
        });
        return knapsack;
    }

    // The table's block may not suit the cuts or the sizes beside it, so plainer ones follow.
    std::vector<Layout> blocksFor(const PartlyFilled &part, const Box &space) const
    {
        std::vector<Oriented> present;
        for (const Placements::Series &series : part.placements.series())
            m_instance.rules.join(present, {series.first.panel, series.first.rotated});
        Knapsack knapsack = knapsackFor(space, present);
        std::vector<Layout> blocks;
        if (knapsack.shapes.empty() || m_deadline.passed())
            return blocks;
        PatternRules rules = m_instance.rules;
        if (rules.maxSizes != unlimited && std::ssize(present) < rules.maxSizes)
            rules.maxSizes -= std::ssize(present);
        for (const Cuts cuts : {knapsack.cuts, Cuts::TwoStage}) {
            knapsack.cuts = rules.cuts = cuts;
            std::ranges::move(solveKnapsack(knapsack, rules, branchingForFilling, m_deadline).layouts,
                              std::back_inserter(blocks));
        }
        std::ranges::stable_sort(knapsack.shapes, std::greater(), [&](const Shape &shape) {
            return (knapsack.width / shape.width) * (knapsack.height / shape.height) * shape.value;
        });
        knapsack.shapes.resize(std::min(knapsack.shapes.size(), mostGridsTried));
        for (const Shape &shape : knapsack.shapes) {
            const Coord across = knapsack.width / shape.width;
            const Coord up = knapsack.height / shape.height;
            for (const auto &[columns, rows] : {std::pair(across, up), {across, 1}, {1, up}, {1, 1}})
                blocks.push_back(gridOf(shape, columns, rows));
        }
        return blocks;
    }

    Layout gridOf(const Shape &shape, Coord columns, Coord rows) const
    {
        Layout grid{m_substrate, {}};
        for (Coord index = 0; index < columns * rows; ++index)
            grid.slots.push_back(
                {shape.panel, index % columns * shape.width, index / columns * shape.height, shape.rotated});
        return grid;
    }

    Placements with(Placements placements, const Layout &block, const Box &space, bool fromRight, bool fromTop) const
    {
        const std::int64_t step = m_instance.step.nanometres();
        for (const Slot &slot : block.slots) {
            const Box box = boxOf(slot, m_instance);
            placements.append(
                {slot.panel, Length::fromNanometres(fromRight ? space.x1 - box.x1 * step : space.x0 + box.x0 * step),
                 Length::fromNanometres(fromTop ? space.y1 - box.y1 * step : space.y0 + box.y0 * step), slot.rotated});
        }
        return placements;
    }

    const Job &m_job;
    Instance m_instance;
    std::size_t m_substrate;
    const Deadline &m_deadline;
};

Wide areaOf(const Placements &placements, const Job &job)
{
    Wide area = 0;
    for (const Placement &placement : placements)
        area += Wide(job.panels[placement.panel].width.nanometres()) * job.panels[placement.panel].height.nanometres();
    return area;
}

} // namespace

std::vector<Box> freeSpaceOf(const PartlyFilled &part, const Job &job)
{
    const Substrate &glass = job.substrates[part.substrate];
    const auto withGap = [gap = job.rules.gap](const Rect &rect) {
        return Box{rect.x.nanometres(), rect.y.nanometres(), (rect.x + rect.width + gap).nanometres(),
                   (rect.y + rect.height + gap).nanometres()};
    };
    Length narrowest = limits::length;
    for (const Panel &panel : job.panels)
        narrowest = std::min({narrowest, panel.width, panel.height});
    const auto isUseful = [least = (narrowest + job.rules.gap).nanometres()](const Box &box) {
        return std::min(box.extent(Axis::X), box.extent(Axis::Y)) >= least;
    };
    std::vector<Box> free{withGap({glass.edge.left, glass.edge.bottom, glass.usableWidth(), glass.usableHeight()})};
    std::vector<Box> pieces;
    for (const Placement &placement : part.placements)
        takeOut(withGap(rectOf(placement, job)), free, pieces, isUseful);
    for (const Rect &obstacle : part.obstacles)
        takeOut(withGap(obstacle), free, pieces, isUseful);
    std::ranges::sort(free, {}, [](const Box &box) { return std::tuple(box.y0, box.x0, box.y1); });
    return free;
}

std::vector<Placement> restOf(const PartlyFilled &part, const Job &job, const Deadline &deadline)
{
    const Filler filler(job, part.substrate, deadline);
    PartlyFilled best = part;
    filler.fillAll(best);
    const std::vector<Box> spaces = freeSpaceOf(part, job);
    for (const Box &first : std::span(spaces).first(spaces.size() > 1 ? std::min(spaces.size(), mostFirstSpaces) : 0)) {
        PartlyFilled other = part;
        if (filler.fill(other, first))
            filler.fillAll(other);
        if (areaOf(other.placements, job) > areaOf(best.placements, job))
            best = std::move(other);
    }
    std::vector<Placement> added(best.placements.begin(), best.placements.end());
    added.erase(added.begin(), added.begin() + std::ssize(part.placements));
    return added;
}

} // namespace glassplan
