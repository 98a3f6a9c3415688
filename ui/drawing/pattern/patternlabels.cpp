#include "patternlabels.h"

#include "lettering.h"
#include "spatialhash.h"

#include <QPainter>

#include <climits>
#include <map>
#include <span>

namespace glassplan {

namespace {

// The label's box without the blank margin that lines of text have.
QRectF inkOf(const LabelText &text, QPointF centre)
{
    const double blank = text.size * 0.1;
    return text.around(centre).adjusted(blank, blank, -blank, -blank);
}

void paintText(QPainter &painter, const Lettering &lettering, const LabelText &text, QPointF centre)
{
    const QSizeF extent(text.unturnedExtent.width(), lettering.lineHeight() * static_cast<double>(text.lines.size()));
    const QTransform before = painter.transform();
    painter.translate(centre);
    if (text.turned)
        painter.rotate(-90);
    lettering.draw(painter, QRectF(-QPointF(extent.width(), extent.height()) / 2, extent), text.lines,
                   Qt::AlignHCenter);
    painter.setTransform(before);
}

enum class LabelStyle { Named, Sized, Keyed };

class Labeller
{
public:
    Labeller(const std::vector<ShownBlock> &blocks, int leastText)
        : m_least(leastText)
    {
        for (const ShownBlock &block : blocks)
            m_rooms.try_emplace(block.caption, block.panels.front().size());
    }

    // The largest size at which the style fits every panel. Keys may leave out the panels that are too small.
    std::optional<int> sizeFor(LabelStyle style, int mostText) const
    {
        constexpr double shareOfRoom = 0.85;
        double size = mostText;
        for (const auto &[caption, room] : m_rooms) {
            const double growth = growthIn(textOf(*caption, style, room, m_least.size()), room);
            if (growth < 1 && style != LabelStyle::Keyed)
                return std::nullopt;
            if (growth >= 1)
                size = std::min(size, m_least.size() * std::max(1.0, growth * shareOfRoom));
        }
        return static_cast<int>(size);
    }

    // It is turned only if it does not fit otherwise.
    LabelText textOf(const Caption &caption, LabelStyle style, QSizeF room, int size) const
    {
        QStringList lines{style == LabelStyle::Named ? caption.keyedName : caption.key};
        if (style != LabelStyle::Keyed)
            lines.append(caption.width + " × " + caption.height);
        QSizeF extent(1, style == LabelStyle::Keyed ? m_least.size() : m_least.lineHeight() * 2);
        for (const QString &line : lines)
            extent.setWidth(std::max(extent.width(), m_least.width(line)));
        LabelText text{lines, m_least.size(), false, extent};
        text.turned = style != LabelStyle::Keyed && growthIn(text, room) < 1;
        text.size = size;
        text.unturnedExtent *= static_cast<double>(size) / m_least.size();
        return text;
    }

    double growthIn(const LabelText &text, QSizeF room) const
    {
        const QSizeF needed = text.around({}).size();
        const double rim = m_least.size() * 0.3;
        return std::min((room.width() - rim) / needed.width(), (room.height() - rim) / needed.height());
    }

private:
    Lettering m_least;
    std::map<const Caption *, QSizeF> m_rooms;
};

} // namespace

std::vector<Block> blocksOf(const Pattern &pattern, const Job &job)
{
    std::vector<Placement> sorted(pattern.placements.begin(), pattern.placements.end());
    std::sort(sorted.begin(), sorted.end(), [](const Placement &a, const Placement &b) {
        return std::tie(a.panel, a.rotated, a.y, a.x) < std::tie(b.panel, b.rotated, b.y, b.x);
    });
    std::vector<Block> rows;
    for (const Placement &placement : sorted) {
        const Rect rect = rectOf(placement, job);
        Rect previous = rect;
        previous.x = rect.x - (rect.width + job.rules.gap) * (rows.empty() ? 0 : rows.back().columns);
        if (!rows.empty() && rows.back().panel == placement.panel && rows.back().first == previous)
            ++rows.back().columns;
        else
            rows.push_back({placement.panel, rect});
    }
    std::vector<Block> blocks;
    // Each block is filed under the row that would extend it upward.
    std::map<std::tuple<std::size_t, Length, std::int64_t, Length, Length>, std::size_t> awaiting;
    for (const Block &row : rows) {
        const auto key = [&](Length y) { return std::tuple(row.panel, row.first.width, row.columns, row.first.x, y); };
        const auto below = awaiting.find(key(row.first.y));
        const std::size_t index = below == awaiting.end() ? blocks.size() : below->second;
        if (index == blocks.size())
            blocks.push_back(row);
        else
            ++blocks[index].rows;
        awaiting[key(row.first.y + row.first.height + job.rules.gap)] = index;
    }
    return blocks;
}

std::vector<PlacedLabel> placeLabels(const std::vector<ShownBlock> &blocks, int leastText, int mostText)
{
    // Small print that fills panel after panel only makes them grey.
    constexpr std::size_t mostPanelsWithSizes = 40, mostKeysInBlock = 300;
    std::size_t panels = 0;
    for (const ShownBlock &block : blocks)
        panels += block.panels.size();
    const Labeller labeller(blocks, leastText);
    LabelStyle style = LabelStyle::Keyed;
    int size = labeller.sizeFor(style, (leastText + mostText) / 2).value_or(leastText);
    for (const LabelStyle fuller : {LabelStyle::Sized, LabelStyle::Named}) {
        if (const auto own = labeller.sizeFor(fuller, mostText); own && panels <= mostPanelsWithSizes) {
            style = fuller;
            size = *own;
        }
    }
    std::vector<PlacedLabel> labels;
    for (const ShownBlock &block : blocks) {
        const LabelText text = labeller.textOf(*block.caption, style, block.panels.front().size(), size);
        const auto fits = [&](const QRectF &room) { return labeller.growthIn(text, room.size()) >= 0.999; };
        if (fits(block.panels.front())) {
            for (const QRectF &panel :
                 std::span(block.panels).first(block.panels.size() > mostKeysInBlock ? 0 : block.panels.size()))
                labels.push_back({text, panel, inkOf(text, panel.center())});
        }
        if ((!fits(block.panels.front()) || block.panels.size() > mostKeysInBlock) && fits(block.bounds))
            labels.push_back({text, block.bounds, inkOf(text, block.bounds.center()), true});
    }
    return labels;
}

void paintLabels(QPainter &painter, const std::vector<PlacedLabel> &labels, const std::vector<QRectF> &covers,
                 int leastText)
{
    SpatialHash covered(leastText * 4.0);
    for (const QRectF &cover : covers)
        covered.add(cover);
    std::map<int, Lettering> letterings;
    painter.setPen(Qt::black);
    for (const PlacedLabel &label : labels) {
        const LabelText &text = label.text;
        const QSizeF slack = (label.room.size() - text.around({}).size()) * 0.45;
        for (const QPointF shift :
             {QPointF(0, 0), {0, -1}, {0, 1}, {-1, 0}, {1, 0}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}) {
            const QPointF centre = label.room.center() + QPointF(shift.x() * slack.width(), shift.y() * slack.height());
            if (covered.meets(inkOf(text, centre)))
                continue;
            if (label.spansPanels)
                painter.fillRect(text.around(centre).adjusted(-1, -1, 1, 1), Qt::white);
            paintText(painter, letterings.try_emplace(text.size, text.size).first->second, text, centre);
            break;
        }
    }
}

} // namespace glassplan
