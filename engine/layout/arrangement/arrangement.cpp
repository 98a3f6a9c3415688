#include "arrangement.h"

#include "blocksearch.h"
#include "spreading.h"

namespace glassplan {

namespace {

// Pricing asks about hundreds of layouts in a round.
constexpr std::int64_t stepsToAvoidSlivers = 1500;
// Where every layout has slivers, the search would offer thousands. Those that are tried hold so many panels in all.
constexpr std::int64_t mostPanelsTried = 4000;
constexpr std::int64_t workOfSearchStep = 60;
constexpr std::int64_t workOfSpreadPanel = 1500;
// So many panels go one by one, and after that a share at a time.
constexpr int panelsThinnedSingly = 4;
constexpr std::size_t thinningDivisor = 8;

// Offers layouts of rising numbers of stages, until `accept` has taken one or `most` is passed. Returns the steps.
std::int64_t searchByStages(const Slicing &slicing, const Instance &instance, BlockTask task, int most,
                            const std::function<bool(Slicing)> &accept)
{
    bool isFound = false;
    const std::function<bool(Slicing)> noting = [&](Slicing other) {
        const bool isTaken = accept(std::move(other));
        isFound |= isTaken;
        return isTaken;
    };
    std::int64_t steps = 0;
    for (task.stages = 1; task.stages <= std::min(most, mostSearchedStages) && !isFound; ++task.stages) {
        for (const Axis axis : {Axis::Y, Axis::X}) {
            task.axis = axis;
            steps += searchBlocks(slicing, instance, task, noting);
        }
    }
    return steps;
}

std::int64_t wastePiecesIn(const Slicing &slicing)
{
    const Axis across = otherAxis(slicing.axis);
    std::int64_t count = 0;
    for (const Slicing &piece : slicing.pieces)
        count += wastePiecesIn(piece) + (piece.extent(across) < slicing.extent(across) ? 1 : 0);
    return count;
}

// Searches each piece of the line in its own room, and the pieces of one that has no plain layout.
void simplifyPieces(Slicing &line, Coord width, Coord height, const Instance &instance, std::int64_t steps)
{
    if (line.stages() < 2)
        return;
    const Axis axis = line.axis;
    const auto rankOf = [&](const Slicing &piece) {
        return std::pair(piece.stages() - (piece.axis == axis ? 1 : 0), wastePiecesIn(piece));
    };
    Coord slack = (axis == Axis::X ? width : height) - line.extent(axis);
    for (Slicing &piece : line.pieces) {
        if (piece.stages() < 2)
            continue;
        slack += piece.extent(axis);
        (axis == Axis::X ? width : height) = slack;
        const BlockTask task{
            .width = width, .height = height, .mayTurn = !instance.rules.oneOrientation, .steps = steps};
        bool isFound = false;
        searchByStages(Slicing(piece), instance, task, piece.stages(), [&](Slicing other) {
            isFound = true;
            if (rankOf(other) < rankOf(piece))
                piece = std::move(other);
            return true;
        });
        if (!isFound)
            simplifyPieces(piece, width, height, instance, steps);
        slack -= piece.extent(axis);
    }
    line = inLine(axis, std::move(line.pieces));
}

} // namespace

std::optional<Placements> placed(const Layout &layout, const Instance &instance)
{
    const std::optional<Slicing> slicing = slicingOf(layout, instance);
    return slicing ? spreadOut(*slicing, layout.substrate, instance) : placementsOf(layout, instance);
}

bool avoidSlivers(Layout &layout, const Instance &instance, std::int64_t &work)
{
    if (!instance.limitsStrips)
        return true;
    bool isFound = false;
    const auto tryLayout = [&](Layout other) {
        work += workOfSpreadPanel * std::ssize(other.slots);
        if (!isFound && placed(other, instance)) {
            layout = std::move(other);
            isFound = true;
        }
        return isFound;
    };
    std::optional<Slicing> slicing = slicingOf(layout, instance);
    if (tryLayout(layout) || !slicing)
        return isFound;
    const Instance::Substrate &glass = instance.substrates[layout.substrate];
    const BlockTask task{.width = glass.width, .height = glass.height, .steps = stepsToAvoidSlivers};
    std::int64_t triesLeft = mostPanelsTried / std::ssize(layout.slots);
    // A layout that counts as taken narrows the search, and so ends it.
    const auto trySlicing
        = [&](const Slicing &other) { return triesLeft-- <= 0 || tryLayout(layoutOf(other, layout.substrate)); };
    work += workOfSearchStep * searchByStages(*slicing, instance, task, glass.blank.mostStages, trySlicing);
    return isFound;
}

void thinToAvoidSlivers(Layout &layout, const Instance &instance, std::int64_t &work)
{
    for (int round = 0; !avoidSlivers(layout, instance, work); ++round) {
        // The smallest panels cost least, and of those the last lie furthest out.
        std::vector<Slot> &slots = layout.slots;
        std::ranges::stable_sort(slots, std::greater(),
                                 [&](const Slot &slot) { return instance.panels[slot.panel].area(); });
        slots.resize(slots.size() - 1 - (round < panelsThinnedSingly ? 0 : slots.size() / thinningDivisor));
    }
}

Placements tidied(const Layout &layout, const Placements &present, const Instance &instance, std::int64_t steps,
                  const Deadline &deadline)
{
    const Instance::Substrate &glass = instance.substrates[layout.substrate];
    const auto rankOf = [&](const Placements &placements) {
        const std::optional<Breakdown> breakdown = breakdownOf(placements, layout.substrate, instance);
        return breakdown ? std::pair(breakdown->stages, breakdown->cuts)
                         : std::pair(std::numeric_limits<int>::max(), unlimited);
    };
    Placements best = present;
    auto bestRank = rankOf(present);
    bool isGrouped = false;
    const auto consider = [&](Slicing slicing) {
        groupSizes(slicing);
        std::optional<Placements> placements = spreadOut(slicing, layout.substrate, instance);
        if (!placements)
            return false;
        if (const auto rank = rankOf(*placements); rank < bestRank || (rank == bestRank && !isGrouped)) {
            best = std::move(*placements);
            bestRank = rank;
            isGrouped = true;
        }
        return true;
    };
    std::optional<Slicing> own = slicingOf(layout, instance);
    if (!own)
        return best;
    bool isPlain = false;
    if (steps > 0 && !deadline.passed()) {
        const BlockTask task{.width = glass.width, .height = glass.height, .steps = steps};
        searchByStages(*own, instance, task, bestRank.first, [&](Slicing other) {
            const bool isTaken = consider(std::move(other));
            isPlain |= isTaken;
            return isTaken;
        });
    }
    consider(*own);
    if (steps > 0 && !isPlain && !deadline.passed()) {
        simplifyPieces(*own, glass.width, glass.height, instance, steps);
        consider(*own);
    }
    return best;
}

} // namespace glassplan
