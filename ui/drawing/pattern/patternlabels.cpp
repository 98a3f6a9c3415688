#include "patternlabels.h"

#include "lettering.h"
#include "spatialhash.h"
#include "wording.h"

#include <QPainter>

#include <climits>
#include <map>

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
    const QSizeF extent = text.unturnedExtent;
    const QTransform before = painter.transform();
    painter.translate(centre);
    if (text.turned)
        painter.rotate(-90);
    lettering.draw(painter, QRectF(-QPointF(extent.width(), extent.height()) / 2, extent), text.lines,
                   Qt::AlignHCenter);
    painter.setTransform(before);
}

class Labeller
{
public:
    Labeller(int leastText, int mostText)
        : m_least(leastText)
        , m_most(mostText)
    {
    }

    std::vector<PlacedLabel> take() { return std::move(m_labels); }

    void add(const ShownBlock &block)
    {
        constexpr std::int64_t largeBlock = 24;
        constexpr std::size_t mostKeysUnderOneLabel = 300;
        const QSizeF room = block.panels.front().size();
        const auto [known, isNew] = m_fullAndKey.try_emplace(block.caption);
        auto &[full, key] = known->second;
        if (isNew) {
            full = describe(*block.caption, room);
            key = fit({block.caption->key}, room, m_least + 2);
        }
        // Small print that fills panel after panel only makes them grey.
        const QRectF taken = full ? full->around({}) : QRectF();
        const bool crowds = full && full->size <= m_least + 1
            && (block.count > largeBlock || taken.width() * taken.height() > room.width() * room.height() * 0.45);
        const QRectF frame = (full ? crowds && block.count > largeBlock : block.count > 1)
            ? addFramed(block, key.has_value())
            : QRectF();
        if (frame.isValid() && block.panels.size() > mostKeysUnderOneLabel)
            return;
        const auto fromMiddle
            = [&](const QRectF &panel) { return (panel.center() - block.bounds.center()).manhattanLength(); };
        const QRectF *middle = &*std::ranges::min_element(block.panels, {}, fromMiddle);
        for (const QRectF &panel : block.panels) {
            const bool inFull = full && !frame.isValid() && (!crowds || &panel == middle);
            const std::optional<LabelText> &text = inFull ? full : key;
            if (text && !frame.intersects(text->around(panel.center())))
                m_labels.push_back(
                    {*text, key, panel, inkOf(*text, panel.center()), inFull && (crowds || block.count == 1)});
        }
    }

private:
    // Where keys can tell the panels apart, a label over the whole block must leave most of them in sight.
    QRectF addFramed(const ShownBlock &block, bool hasKeys)
    {
        const QSizeF room = block.bounds.size() * (hasKeys ? 0.75 : 1) - QSizeF(m_least, m_least);
        const std::optional<LabelText> text = describe(*block.caption, room, {panelsText(block.count)});
        if (!text)
            return {};
        const double rim = m_least * 0.4;
        const QRectF box = text->around(block.bounds.center()).adjusted(-rim, -rim, rim, rim);
        m_labels.push_back({.text = *text, .key = {}, .room = box, .box = box, .sole = true, .framed = true});
        return box;
    }

    // The fullest label that gives the panel's size and fits the room. `footer` is an optional last line.
    std::optional<LabelText> describe(const Caption &caption, QSizeF room, const QStringList &footer = {})
    {
        const QString size = caption.width + " × " + caption.height;
        std::optional<LabelText> whole = fit(QStringList{caption.keyedName, size} + footer, room);
        if (whole && !whole->turned && whole->size > m_least + 1)
            return whole;
        if (auto keyed = fit(QStringList{caption.key, size} + footer, room)) {
            // A name in several upright lines reads better than in one that is tiny or on its side.
            const LabelText wrapped = withName(*keyed, caption, room);
            const bool complete
                = wrapped.lines.size() > keyed->lines.size() && !wrapped.lines.join(QString()).contains(u'…');
            const bool airy = wrapped.around({}).height() < room.height() * 0.5;
            const bool better = whole && complete && airy
                && (wrapped.turned == whole->turned ? wrapped.size > whole->size : whole->turned);
            return !whole || better ? wrapped : *whole;
        }
        if (auto flat = fit(QStringList{caption.key + "  " + size} + footer, room))
            return flat;
        return fit(QStringList{caption.key, caption.width, "× " + caption.height} + footer, room);
    }

    // The lines as large as they fit, turned only if they do not fit otherwise.
    std::optional<LabelText> fit(const QStringList &lines, QSizeF room, int mostText = INT_MAX)
    {
        if (std::min(room.width(), room.height()) < m_least * 0.9)
            return std::nullopt;
        const Lettering &least = lettering(m_least);
        QSizeF extent(1, least.lineHeight() * static_cast<double>(lines.size()));
        for (const QString &line : lines)
            extent.setWidth(std::max(extent.width(), least.width(line)));
        for (const bool turned : {false, true}) {
            const QSizeF inner = (turned ? room.transposed() : room) - QSizeF(m_least * 0.4, 0);
            const double growth = std::min(inner.width() / extent.width(), inner.height() / extent.height());
            if (growth < 1)
                continue;
            const int size
                = static_cast<int>(std::clamp<double>(m_least * growth * 0.85, m_least, std::min(m_most, mostText)));
            return LabelText{lines, size, turned, extent * size / m_least};
        }
        return std::nullopt;
    }

    const Lettering &lettering(int size) { return m_letterings.try_emplace(size, size).first->second; }

    // Puts as much of a long name as there is room for in place of the key.
    LabelText withName(LabelText label, const Caption &caption, QSizeF room)
    {
        const Lettering &small = lettering(std::min(label.size, (m_least + m_most) / 2));
        const QSizeF inner = (label.turned ? room.transposed() : room) - QSizeF(m_least, m_least * 0.4);
        if (inner.width() < std::min(small.size() * 7.0, small.width(caption.keyedName)))
            return label;
        const int spare = static_cast<int>(inner.height() / small.lineHeight()) - static_cast<int>(label.lines.size());
        label.lines = small.wrapped(caption.keyedName, inner.width(), std::clamp(spare + 1, 1, 3)) + label.lines.mid(1);
        label.size = small.size();
        label.unturnedExtent = {0, small.lineHeight() * static_cast<double>(label.lines.size())};
        for (const QString &line : label.lines)
            label.unturnedExtent.setWidth(std::max(label.unturnedExtent.width(), small.width(line)));
        return label;
    }

    int m_least;
    int m_most;
    std::map<int, Lettering> m_letterings;
    std::map<const Caption *, std::pair<std::optional<LabelText>, std::optional<LabelText>>> m_fullAndKey;
    std::vector<PlacedLabel> m_labels;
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
    Labeller labeller(leastText, mostText);
    for (const ShownBlock &block : blocks)
        labeller.add(block);
    return labeller.take();
}

void paintLabels(QPainter &painter, const std::vector<PlacedLabel> &labels, const std::vector<QRectF> &covers,
                 int leastText)
{
    SpatialHash covered(leastText * 4.0);
    for (const QRectF &cover : covers)
        covered.add(cover);
    std::map<int, Lettering> letterings;
    painter.setPen(QPen(Qt::black, leastText / 15.0));
    painter.setBrush(Qt::white);
    for (const PlacedLabel &label : labels) {
        // The text goes as near the middle as the covers allow.
        const auto drawn = [&](const LabelText &text) {
            const QSizeF slack = (label.room.size() - text.around({}).size()) * 0.45;
            for (const QPointF shift :
                 {QPointF(0, 0), {0, -1}, {0, 1}, {-1, 0}, {1, 0}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}) {
                const QPointF centre
                    = label.room.center() + QPointF(shift.x() * slack.width(), shift.y() * slack.height());
                if (covered.meets(inkOf(text, centre)))
                    continue;
                if (label.framed)
                    painter.drawRect(label.box);
                paintText(painter, letterings.try_emplace(text.size, text.size).first->second, text, centre);
                return true;
            }
            return false;
        };
        if (!drawn(label.text) && label.key)
            drawn(*label.key);
    }
}

} // namespace glassplan
