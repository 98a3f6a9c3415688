#include "spreading.h"

#include <utility>

namespace glassplan {

namespace {

// A piece can fill `least`, or `open` and more. Both are in nanometres.
struct Fill
{
    std::int64_t least = 0;
    std::int64_t open = 0;

    bool allows(std::int64_t length) const { return length == least || length >= open; }
};

// Whether a piece reaches the rim, at the low and the high end of one axis.
struct RimEnds
{
    bool low = false;
    bool high = false;

    bool any() const { return low || high; }
};

template<typename Value>
struct ByAxis
{
    Value x = {};
    Value y = {};

    Value &operator[](Axis axis) { return axis == Axis::X ? x : y; }
    const Value &operator[](Axis axis) const { return axis == Axis::X ? x : y; }
};

using Rims = ByAxis<RimEnds>;
using Fills = ByAxis<Fill>;

Rims rimsOfPiece(Rims rims, const Slicing &line, std::size_t index)
{
    rims[line.axis].low &= index == 0;
    rims[line.axis].high &= index + 1 == line.pieces.size();
    return rims;
}

class Spreader
{
public:
    Spreader(std::size_t substrate, const Instance &instance)
        : m_substrate(substrate)
        , m_instance(instance)
        , m_glass(instance.substrates[substrate])
    {
    }

    std::optional<Placements> spread(const Slicing &slicing, const Rims &rims)
    {
        const Fills fills = fillsOf(slicing, rims);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (fills[axis].least > m_glass.usable.extent(axis) + m_glass.blank.gap)
                return std::nullopt;
        }
        m_placements = {};
        place(slicing, rims, {m_glass.usable.x0, m_glass.usable.y0}, {fills.x.least, fills.y.least});
        // A strip can also be too short, and the scribe may find other cuts than the slicing's.
        const std::optional<Breakdown> breakdown = breakdownOf(m_placements, m_substrate, m_instance);
        if (!breakdown || !breakdown->slivers.empty() || breakdown->stages > m_glass.blank.mostStages)
            return std::nullopt;
        return m_placements;
    }

    // Gives the places at the rim to the pieces that save most room there.
    void moveToRims(Slicing &line, const Rims &rims) const
    {
        const Axis axis = line.axis;
        Rims inner = rims;
        inner[axis] = {};
        const auto gainOf = [&](const Slicing &piece) {
            return fillsOf(piece, inner)[axis].least - fillsOf(piece, rims)[axis].least;
        };
        std::span<Slicing> open(line.pieces);
        if (rims[axis].high && !open.empty()) {
            // Of equal pieces, the one that is there already stays.
            const auto best = std::ranges::max_element(open.rbegin(), open.rend(), {}, gainOf);
            std::rotate(open.rbegin(), best, best + 1);
            open = open.first(open.size() - 1);
        }
        if (rims[axis].low && !open.empty()) {
            const auto best = std::ranges::max_element(open, {}, gainOf);
            std::rotate(open.begin(), best, best + 1);
        }
        for (std::size_t index = 0; index < line.pieces.size(); ++index)
            moveToRims(line.pieces[index], rimsOfPiece(rims, line, index));
    }

private:
    std::vector<Fills> fillsOfPieces(const Slicing &line, const Rims &rims) const
    {
        std::vector<Fills> fills(line.pieces.size());
        for (std::size_t index = 0; index < fills.size(); ++index)
            fills[index] = fillsOf(line.pieces[index], rimsOfPiece(rims, line, index));
        return fills;
    }

    Fills fillsOf(const Slicing &slicing, const Rims &rims) const
    {
        Fills fills;
        if (slicing.pieces.empty()) {
            for (const Axis axis : {Axis::X, Axis::Y}) {
                const std::int64_t side = (m_instance.step * slicing.extent(axis)).nanometres();
                fills[axis] = {side, side + (rims[axis].any() ? 0 : m_glass.blank.minStrip)};
            }
            return fills;
        }
        const Axis axis = slicing.axis;
        const Axis across = otherAxis(axis);
        const std::vector<Fills> pieces = fillsOfPieces(slicing, rims);
        std::int64_t leastSlack = rims[across].any() ? 0 : m_glass.blank.minStrip;
        for (const Fills &piece : pieces) {
            fills[axis].least += piece[axis].least;
            leastSlack = std::min(leastSlack, piece[axis].open - piece[axis].least);
            fills[across].least = std::max(fills[across].least, piece[across].least);
            fills[across].open = std::max(fills[across].open, piece[across].open);
        }
        fills[axis].open = fills[axis].least + leastSlack;
        if (!std::ranges::all_of(pieces, [&](const Fills &piece) { return piece[across].allows(fills[across].least); }))
            fills[across].least = fills[across].open;
        return fills;
    }

    void place(const Slicing &slicing, const Rims &rims, ByAxis<std::int64_t> corner, ByAxis<std::int64_t> room)
    {
        if (slicing.pieces.empty()) {
            for (const Axis axis : {Axis::X, Axis::Y}) {
                if (rims[axis].low && !rims[axis].high)
                    corner[axis] += room[axis] - (m_instance.step * slicing.extent(axis)).nanometres();
            }
            m_placements.append({slicing.panel.panel, Length::fromNanometres(corner.x),
                                 Length::fromNanometres(corner.y), slicing.panel.rotated});
            return;
        }
        const Axis axis = slicing.axis;
        const std::vector<Fills> pieces = fillsOfPieces(slicing, rims);
        std::int64_t slack = room[axis];
        for (const Fills &piece : pieces)
            slack -= piece[axis].least;
        if (rims[axis].high || (!rims[axis].low && (rims[otherAxis(axis)].any() || slack >= m_glass.blank.minStrip)))
            slack = 0;
        for (std::size_t index = 0; index < pieces.size(); ++index) {
            const Fill &fill = pieces[index][axis];
            room[axis] = fill.least + (fill.allows(fill.least + slack) ? std::exchange(slack, 0) : 0);
            place(slicing.pieces[index], rimsOfPiece(rims, slicing, index), corner, room);
            corner[axis] += room[axis];
        }
    }

    std::size_t m_substrate;
    const Instance &m_instance;
    const Instance::Substrate &m_glass;
    Placements m_placements;
};

} // namespace

// Keeping the rim on a piece takes more cuts, and another order of pieces parts the sizes, so those come last.
std::optional<Placements> spreadOut(const Slicing &slicing, std::size_t substrate, const Instance &instance)
{
    if (!instance.limitsStrips)
        return placementsOf(layoutOf(slicing, substrate), instance);
    constexpr Rims allRims{{true, true}, {true, true}};
    Spreader spreader(substrate, instance);
    for (const Rims &rims : {Rims(), allRims}) {
        if (std::optional<Placements> placements = spreader.spread(slicing, rims))
            return placements;
    }
    Slicing moved = slicing;
    spreader.moveToRims(moved, allRims);
    return spreader.spread(moved, allRims);
}

std::optional<Breakdown> breakdownOf(const Placements &placements, std::size_t substrate, const Instance &instance)
{
    std::vector<Box> boxes;
    for (const auto &[panel, x, y, rotated] : placements) {
        const Instance::Panel &size = instance.panels[panel];
        boxes.push_back({x.nanometres(), y.nanometres(), (x + instance.step * size.widthWhen(rotated)).nanometres(),
                         (y + instance.step * size.heightWhen(rotated)).nanometres()});
    }
    return breakdownOf(boxes, instance.substrates[substrate].blank);
}

} // namespace glassplan
