#include "patternlabels.h"

#include "lettering.h"
#include "occupied.h"
#include "wording.h"

#include <QPainter>

#include <climits>
#include <deque>
#include <map>

namespace glassplan {

namespace {

struct Label
{
    QStringList lines;
    int size = 0;
    bool turned = false;
    QSizeF extent; // before it is turned

    QRectF around(QPointF centre) const
    {
        const QSizeF shown = turned ? extent.transposed() : extent;
        return {centre - QPointF(shown.width(), shown.height()) / 2, shown};
    }
};

// Less the blank margin that lines of text have.
QRectF inkOf(const QRectF &box, int textSize)
{
    const double blank = textSize * 0.1;
    return box.adjusted(blank, blank, -blank, -blank);
}

class Labeller
{
public:
    Labeller(int leastText, int mostText)
        : m_least(leastText)
        , m_most(mostText)
    {
    }

    // The fullest label that gives the panel's size and fits the room. `footer` is an optional last line.
    std::optional<Label> describe(const Caption &caption, QSizeF room, const QStringList &footer = {})
    {
        const QString size = caption.width + " × " + caption.height;
        std::optional<Label> whole = fit(QStringList{caption.name, size} + footer, room);
        if (whole && !whole->turned && whole->size > m_least + 1)
            return whole;
        if (auto keyed = fit(QStringList{caption.key, size} + footer, room)) {
            // A name in several upright lines reads better than in one that is tiny or on its side.
            const Label wrapped = withName(*keyed, caption, room);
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
    std::optional<Label> fit(const QStringList &lines, QSizeF room, int mostText = INT_MAX)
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
            return Label{lines, size, turned, extent * size / m_least};
        }
        return std::nullopt;
    }

    void draw(QPainter &painter, const Label &label, QPointF centre)
    {
        const QRectF box(-QPointF(label.extent.width(), label.extent.height()) / 2, label.extent);
        const QTransform before = painter.transform();
        painter.translate(centre);
        if (label.turned)
            painter.rotate(-90);
        lettering(label.size).draw(painter, box, label.lines, Qt::AlignHCenter);
        painter.setTransform(before);
    }

private:
    const Lettering &lettering(int size) { return m_letterings.try_emplace(size, size).first->second; }

    // Puts as much of a long name as there is room for in place of the key.
    Label withName(Label label, const Caption &caption, QSizeF room)
    {
        const Lettering &small = lettering(std::min(label.size, (m_least + m_most) / 2));
        const QSizeF inner = (label.turned ? room.transposed() : room) - QSizeF(m_least, m_least * 0.4);
        if (inner.width() < std::min(small.size() * 7.0, small.width(caption.name)))
            return label;
        const int spare = static_cast<int>(inner.height() / small.lineHeight()) - static_cast<int>(label.lines.size());
        label.lines = small.wrapped(caption.name, inner.width(), std::clamp(spare + 1, 1, 3)) + label.lines.mid(1);
        label.size = small.size();
        label.extent = {0, small.lineHeight() * static_cast<double>(label.lines.size())};
        for (const QString &line : label.lines)
            label.extent.setWidth(std::max(label.extent.width(), small.width(line)));
        return label;
    }

    int m_least;
    int m_most;
    std::map<int, Lettering> m_letterings;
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
    // Each block, under the row that would extend it upward.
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

struct PanelLabels::Layout
{
    struct Entry
    {
        const Label *label = nullptr;
        const Label *key = nullptr; // to fall back on
        QRectF room;
        QRectF box;
        bool sole = false;
        bool plate = false; // framed, over several panels
    };

    int leastText;
    Labeller labeller;
    std::deque<Label> labels = {};
    std::map<const Caption *, std::pair<const Label *, const Label *>> fullAndKey = {};
    std::vector<Entry> entries = {};

    const Label *keep(const std::optional<Label> &label) { return label ? &labels.emplace_back(*label) : nullptr; }

    // Where keys can tell the panels apart, a plate must leave most of them in sight.
    QRectF addPlate(const ShownBlock &block, bool hasKeys)
    {
        const QSizeF room = block.bounds.size() * (hasKeys ? 0.75 : 1) - QSizeF(leastText, leastText);
        const Label *once = keep(labeller.describe(*block.caption, room, {panelsText(block.count)}));
        if (!once)
            return {};
        const double rim = leastText * 0.4;
        const QRectF box = once->around(block.bounds.center()).adjusted(-rim, -rim, rim, rim);
        entries.push_back({once, nullptr, box, box, true, true});
        return box;
    }

    void add(const ShownBlock &block)
    {
        constexpr std::int64_t largeBlock = 24;
        constexpr std::size_t mostKeysUnderOneLabel = 300;
        const QSizeF room = block.panels.front().size();
        const auto [known, isNew] = fullAndKey.try_emplace(block.caption);
        auto &[full, key] = known->second;
        if (isNew) {
            full = keep(labeller.describe(*block.caption, room));
            key = keep(labeller.fit({block.caption->key}, room, leastText + 2));
        }
        // Small print that fills panel after panel only makes them grey.
        const QRectF taken = full ? full->around({}) : QRectF();
        const bool crowds = full && full->size <= leastText + 1
            && (block.count > largeBlock || taken.width() * taken.height() > room.width() * room.height() * 0.45);
        const QRectF plate = (full ? crowds && block.count > largeBlock : block.count > 1)
            ? addPlate(block, key != nullptr)
            : QRectF();
        if (plate.isValid() && block.panels.size() > mostKeysUnderOneLabel)
            return;
        const auto fromMiddle
            = [&](const QRectF &panel) { return (panel.center() - block.bounds.center()).manhattanLength(); };
        const QRectF *middle = &*std::ranges::min_element(block.panels, {}, fromMiddle);
        for (const QRectF &panel : block.panels) {
            const bool inFull = full && !plate.isValid() && (!crowds || &panel == middle);
            const Label *label = inFull ? full : key;
            if (label && !plate.intersects(label->around(panel.center())))
                entries.push_back(
                    {label, key, panel, label->around(panel.center()), inFull && (crowds || block.count == 1)});
        }
    }
};

PanelLabels::PanelLabels(const std::vector<ShownBlock> &blocks, int leastText, int mostText)
    : m_layout(std::make_unique<Layout>(Layout{leastText, {leastText, mostText}}))
{
    for (const ShownBlock &block : blocks)
        m_layout->add(block);
}

PanelLabels::~PanelLabels() = default;

std::vector<LabelBox> PanelLabels::boxes() const
{
    std::vector<LabelBox> boxes;
    for (const Layout::Entry &entry : m_layout->entries)
        boxes.push_back({entry.plate ? entry.box : inkOf(entry.box, entry.label->size), entry.sole});
    return boxes;
}

void PanelLabels::paint(QPainter &painter, const std::vector<QRectF> &covers) const
{
    Occupied covered(m_layout->leastText * 4.0);
    for (const QRectF &cover : covers)
        covered.add(cover);
    painter.setPen(QPen(Qt::black, m_layout->leastText / 15.0));
    painter.setBrush(Qt::white);
    for (const Layout::Entry &entry : m_layout->entries) {
        // As near the middle as the covers allow
        const auto drawn = [&](const Label *label) {
            if (!label)
                return false;
            const QSizeF slack = (entry.room.size() - label->around({}).size()) * 0.45;
            for (const QPointF shift :
                 {QPointF(0, 0), {0, -1}, {0, 1}, {-1, 0}, {1, 0}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}) {
                const QPointF centre
                    = entry.room.center() + QPointF(shift.x() * slack.width(), shift.y() * slack.height());
                if (covered.meets(inkOf(label->around(centre), label->size)))
                    continue;
                if (entry.plate)
                    painter.drawRect(entry.box);
                m_layout->labeller.draw(painter, *label, centre);
                return true;
            }
            return false;
        };
        if (!drawn(entry.label))
            drawn(entry.key);
    }
}

} // namespace glassplan
