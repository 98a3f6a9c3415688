#include "gridfiller.h"

#include <cmath>

namespace glassplan {

namespace {

constexpr std::size_t mostHolesInSheet = 3, mostGridsInHole = 4;
// A side of a grid is so often less than would fit, which leaves room for another size.
constexpr double chanceOfShortSide = 0.25;
// A remainder that can take a panel will lose about this share of the shortest side.
constexpr double lossOfRemainder = 0.4;
// The noise on the worths is drawn for each filling, evenly in its logarithm.
constexpr double leastNoise = 0.005, mostNoise = 0.2;
constexpr std::int64_t workOfGridBlock = 12, workOfCandidate = 3, workOfFit = 14;

} // namespace

GridFiller::GridFiller(const Instance &instance, std::span<const double> worths)
    : m_instance(instance)
{
    for (std::size_t panel = 0; panel < worths.size(); ++panel) {
        const Instance::Panel &size = instance.panels[panel];
        for (const bool rotated : {false, true}) {
            if (worths[panel] > 0 && (size.rotate || !rotated)) {
                m_candidates.push_back(
                    {{panel, rotated}, size.widthWhen(rotated), size.heightWhen(rotated), worths[panel] / size.area()});
                m_shortestSide = std::min({m_shortestSide, size.width, size.height});
            }
        }
    }
}

void GridFiller::setWorths(std::span<const double> worths)
{
    for (Candidate &candidate : m_candidates)
        candidate.density = worths[candidate.panel] / m_instance.panels[candidate.panel].area();
}

SlicedSheet GridFiller::sheetOf(const Layout &layout) const
{
    return {m_instance, layout, m_shortestSide, true};
}

void GridFiller::ruin(SlicedSheet &sheet, std::span<std::int64_t> wanted, Random &random)
{
    m_removed.clear();
    for (std::size_t holes = 1 + random.below(1 + random.below(mostHolesInSheet)); holes > 0; --holes) {
        sheet.ruin(mostGridsInHole, random, m_removed);
        m_work += workOfGridBlock * (4 + sheet.blocks());
    }
    for (const Grid &grid : m_removed)
        wanted[grid.panel] += grid.panels();
}

void GridFiller::fill(SlicedSheet &sheet, std::span<std::int64_t> wanted, Random &random)
{
    m_present.clear();
    if (m_instance.rules.restrictsMixing())
        sheet.forEachGrid([&](const Grid &grid) { m_instance.rules.join(m_present, grid); });
    const double noise = leastNoise * std::pow(mostNoise / leastNoise, random.real());
    for (m_openings = sheet.openings(); !m_openings.empty();) {
        std::swap(m_openings[random.below(m_openings.size())], m_openings.back());
        const std::optional<Grid> grid = gridFor(m_openings.back(), sheet, wanted, noise, random);
        if (!grid) {
            m_openings.pop_back();
            continue;
        }
        sheet.insert(m_openings.back(), *grid);
        wanted[grid->panel] -= grid->panels();
        if (m_instance.rules.restrictsMixing())
            m_instance.rules.join(m_present, *grid);
        m_openings = sheet.openings();
        m_work += workOfGridBlock * (4 + sheet.blocks());
    }
}

std::optional<Grid> GridFiller::gridFor(const Opening &opening, const SlicedSheet &sheet,
                                        std::span<const std::int64_t> wanted, double noise, Random &random)
{
    // The first of each pair is across the opening's axis, and the second along it.
    const bool isRow = opening.axis == Axis::X;
    const std::array room{isRow ? opening.height : opening.width, isRow ? opening.width : opening.height};
    const std::array isShort{random.chance(chanceOfShortSide), random.chance(chanceOfShortSide)};
    const auto shareUsed = [&](std::size_t side, Coord length) {
        const Coord rest = room.at(side) - length;
        const bool isLost = rest < m_shortestSide || (side == 0 && !opening.takesStacks);
        const double lost = isLost ? static_cast<double>(rest) : lossOfRemainder * static_cast<double>(m_shortestSide);
        return static_cast<double>(length) / (static_cast<double>(length) + lost);
    };
    std::optional<Grid> best;
    double bestScore = 0;
    m_work += workOfCandidate * std::ssize(m_candidates);
    for (const Candidate &candidate : m_candidates) {
        const std::int64_t most = wanted[candidate.panel];
        if (most <= 0 || candidate.width > opening.width || candidate.height > opening.height
            || !m_instance.panels[candidate.panel].mayBeOn(sheet.substrate())
            || !m_instance.rules.waysBeside(m_present, candidate.panel, true).allow(candidate.rotated))
            continue;
        m_work += workOfFit;
        const std::array sides{isRow ? candidate.height : candidate.width, isRow ? candidate.width : candidate.height};
        const auto countOn = [&](std::size_t side, std::int64_t limit) {
            const std::int64_t count = std::min(limit, room.at(side) / sides.at(side));
            return isShort.at(side) ? random.between(1, count) : count;
        };
        const std::int64_t across = countOn(0, opening.takesStacks ? most : 1);
        const std::int64_t along = countOn(1, most / across);
        const double score = candidate.density * shareUsed(0, across * sides[0]) * shareUsed(1, along * sides[1])
            * (1 + noise * random.real());
        if (score > bestScore) {
            bestScore = score;
            best = {candidate, std::int32_t(isRow ? along : across), std::int32_t(isRow ? across : along)};
        }
    }
    return best;
}

} // namespace glassplan
