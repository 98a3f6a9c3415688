#include "patternpainter.h"

#include "colours.h"
#include "cutmarks.h"
#include "dimensions.h"
#include "lettering.h"
#include "wording.h"

#include <QPainter>

#include <cmath>

namespace glassplan {

namespace {

int dimensionText(const PatternStyle &style)
{
    return (style.leastText + style.mostText) / 2;
}

Rect panelOf(const Block &block, std::int64_t index, Length gap)
{
    const Rect &first = block.first;
    return {first.x + (first.width + gap) * (index % block.columns),
            first.y + (first.height + gap) * (index / block.columns), first.width, first.height};
}

Rect boundsOf(const Block &block, Length gap)
{
    const Rect &first = block.first;
    return {first.x, first.y, (first.width + gap) * block.columns - gap, (first.height + gap) * block.rows - gap};
}

// This draws its own lines, since Qt's hatch brushes are bitmaps that come out differently on each device.
void paintHatching(QPainter &painter, const QRectF &area, QPointF anchor, double spacing)
{
    std::vector<QLineF> lines;
    const double phase = anchor.x() + anchor.y();
    const double first = phase + std::ceil((area.left() + area.top() - phase) / spacing) * spacing;
    for (int index = 0; first + index * spacing < area.right() + area.bottom(); ++index) {
        const double sum = first + index * spacing;
        const double left = std::max(area.left(), sum - area.bottom());
        const double right = std::min(area.right(), sum - area.top());
        lines.emplace_back(left, sum - left, right, sum - right);
    }
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
}

std::vector<ShownStep> shownSteps(const std::vector<ScribeStep> &steps, const Viewport &view, const QRectF &sight,
                                  std::optional<std::size_t> highlighted)
{
    std::vector<ShownStep> shown;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        ShownStep step{index + 1, steps[index].stage <= 1, index == highlighted, {}};
        for (const Cut &cut : cutsOf(steps[index])) {
            const QRectF line = view.map(cut.axis == Axis::X ? Rect{cut.position, cut.start, {}, cut.length}
                                                             : Rect{cut.start, cut.position, cut.length, {}});
            const QPointF from(std::max(line.left(), sight.left()), std::min(line.bottom(), sight.bottom()));
            const QPointF to(std::min(line.right(), sight.right()), std::max(line.top(), sight.top()));
            if (from.x() <= to.x() && from.y() >= to.y() && from != to)
                step.cuts.emplace_back(from, to);
        }
        if (!step.cuts.empty())
            shown.push_back(std::move(step));
    }
    return shown;
}

} // namespace

PatternPainter::PatternPainter(const Job &job, const Pattern &pattern, std::optional<Length> remnant, Detail detail)
    : m_substrate(job.substrates[pattern.substrate])
    , m_unit(job.unit)
    , m_gap(job.rules.gap)
    , m_detail(detail == Detail::Draft ? Detail::Full : detail)
{
    if (remnant)
        m_remnant = Rect{{}, *remnant, m_substrate.width, m_substrate.height - *remnant};
    for (const Placement &placement : pattern.placements)
        m_placed.push_back({placement.panel, rectOf(placement, job), placement.rotated});
    if (detail == Detail::Thumbnail)
        return;
    m_blocks = blocksOf(pattern, job);
    if (detail == Detail::Keyed)
        return;
    for (const Block &block : m_blocks) {
        const auto [entry, isNew] = m_captions.try_emplace({block.panel, block.first.width});
        if (isNew) {
            entry->second = {panelKey(block.panel), keyedName(job, block.panel), lengthText(block.first.width, m_unit),
                             lengthText(block.first.height, m_unit)};
        }
    }
    if (detail == Detail::Full)
        m_steps = scribeSequence(pattern, job, remnant);
}

QString PatternPainter::remnantText() const
{
    return m_remnant ? Words::tr("Remnant %1").arg(sizeText(m_remnant->width, m_remnant->height, m_unit)) : QString();
}

QMarginsF PatternPainter::margins(const PatternStyle &style) const
{
    return m_detail == Detail::Full ? dimensionMargins(dimensionText(style)) : QMarginsF(1, 1, 1, 1);
}

Viewport PatternPainter::fitted(const QRectF &area, const PatternStyle &style) const
{
    const QRectF inner = area.marginsRemoved(margins(style));
    return fitted(area, style,
                  std::min(std::max(1.0, inner.width()) / m_substrate.width.millimetres(),
                           std::max(1.0, inner.height()) / m_substrate.height.millimetres()));
}

Viewport PatternPainter::fitted(const QRectF &area, const PatternStyle &style, double scale) const
{
    const QPointF half = QPointF(m_substrate.width.millimetres(), -m_substrate.height.millimetres()) * scale / 2;
    return {area.marginsRemoved(margins(style)).center() - half, scale};
}

double PatternPainter::heightFor(double width, const PatternStyle &style) const
{
    const QMarginsF around = margins(style);
    const double shape = m_substrate.height.millimetres() / m_substrate.width.millimetres();
    return (width - around.left() - around.right()) * shape + around.top() + around.bottom();
}

void PatternPainter::paint(QPainter &painter, const Viewport &view, const QRectF &sight,
                           const PatternStyle &style) const
{
    painter.save();
    paintGlass(painter, view, sight, style);
    // Level lines are sharper, and much quicker, without antialiasing.
    painter.setRenderHint(QPainter::Antialiasing, false);
    paintPanels(painter, view, sight, style);
    if (m_detail == Detail::Full)
        paintDetails(painter, view, sight, style);
    else if (m_detail == Detail::Keyed)
        paintKeys(painter, view, style);
    painter.restore();
}

void PatternPainter::paintGlass(QPainter &painter, const Viewport &view, const QRectF &sight,
                                const PatternStyle &style) const
{
    painter.fillRect(view.map({{}, {}, m_substrate.width, m_substrate.height}) & sight, QColor(0xB4B4B4));
    for (const Rect &part : partsOf(m_substrate)) {
        const QRectF usable = sight
            & view.map({part.x + m_substrate.edge.left, part.y + m_substrate.edge.bottom, m_substrate.usableWidth(),
                        m_substrate.usableHeight()});
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.fillRect(usable, m_detail != Detail::Thumbnail ? QColor(0xFAFAFA) : QColor(0xE4E4E4));
        if (m_detail != Detail::Thumbnail && usable.isValid()) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(QColor(0xA8A8A8), style.hairline));
            paintHatching(painter, usable, view.origin, style.leastText * 0.8);
        }
    }
    if (m_remnant)
        painter.fillRect(view.map(*m_remnant) & sight, Qt::white);
}

void PatternPainter::paintPanels(QPainter &painter, const Viewport &view, const QRectF &sight,
                                 const PatternStyle &style) const
{
    std::map<std::size_t, std::vector<QRectF>> bySize;
    for (const Placed &placed : m_placed) {
        const QRectF rect = view.map(placed.rect);
        if (rect.intersects(sight))
            bySize[placed.panel].push_back(rect);
    }
    for (const auto &[panel, rects] : bySize) {
        // Dark outlines would swallow the colour of tiny panels.
        const double side = std::min(rects.front().width(), rects.front().height()) / style.hairline;
        const QColor fill = panelColour(panel);
        painter.setPen(side < 3 ? Qt::NoPen : QPen(side < 12 ? fill.darker(150) : QColor(0x303030), style.hairline));
        painter.setBrush(fill);
        painter.drawRects(rects.data(), static_cast<int>(rects.size()));
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Qt::black, style.hairline * (m_detail == Detail::Full ? 2 : 1), Qt::SolidLine, Qt::SquareCap,
                        Qt::MiterJoin));
    for (const Rect &part : partsOf(m_substrate))
        painter.drawRect(view.map(part));
}

// The key goes on each panel, or once on a block of panels that are too small for it.
void PatternPainter::paintKeys(QPainter &painter, const Viewport &view, const PatternStyle &style) const
{
    const Lettering lettering(style.leastText);
    painter.setPen(Qt::black);
    for (const Block &block : m_blocks) {
        const QString key = panelKey(block.panel);
        const QSizeF needed(lettering.width(key) + 1, lettering.size());
        const auto holdsKey = [&](const QRectF &box) { return box.size().expandedTo(needed) == box.size(); };
        if (holdsKey(view.map(block.first))) {
            for (std::int64_t index = 0; index < block.columns * block.rows; ++index)
                lettering.draw(painter, view.map(panelOf(block, index, m_gap)), key, Qt::AlignHCenter);
        } else if (const QRectF bounds = view.map(boundsOf(block, m_gap)); holdsKey(bounds)) {
            QRectF backing({}, needed);
            backing.moveCenter(bounds.center());
            painter.fillRect(backing, Qt::white);
            lettering.draw(painter, backing, key, Qt::AlignHCenter);
        }
    }
}

std::vector<ShownBlock> PatternPainter::shownBlocks(const Viewport &view, const QRectF &sight) const
{
    std::vector<ShownBlock> shown;
    for (const Block &block : m_blocks) {
        const QRectF bounds = view.map(boundsOf(block, m_gap));
        ShownBlock next{&m_captions.at({block.panel, block.first.width}), bounds & sight, {}};
        for (std::int64_t index = 0; next.bounds.isValid() && index < block.columns * block.rows; ++index) {
            const QRectF panel = view.map(panelOf(block, index, m_gap));
            if (panel.intersects(sight))
                next.panels.push_back(panel);
        }
        if (!next.panels.empty())
            shown.push_back(std::move(next));
    }
    return shown;
}

void PatternPainter::paintDetails(QPainter &painter, const Viewport &view, const QRectF &sight,
                                  const PatternStyle &style) const
{
    std::vector<ShownStep> steps;
    if (style.cuts && m_steps)
        steps = shownSteps(*m_steps, view, sight, style.highlightedStep);
    paintCutLines(painter, steps, style.hairline);
    if (style.highlightedPlacement) {
        painter.setPen(QPen(Qt::black, style.hairline * 2));
        painter.setBrush(QColor(255, 255, 255, 110));
        painter.drawRect(view.map(m_placed.at(*style.highlightedPlacement).rect));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF outline = view.map({{}, {}, m_substrate.width, m_substrate.height});
    const std::vector<PlacedLabel> labels = placeLabels(shownBlocks(view, sight), style.leastText, style.mostText);
    const int numberSize = style.leastText + (steps.size() <= 8 ? 2 : steps.size() <= 16 ? 1 : 0);
    const std::vector<CutNumber> numbers = placeCutNumbers(steps, labels, outline.size(), numberSize);
    std::vector<QRectF> covers(numbers.size());
    std::ranges::transform(numbers, covers.begin(), &CutNumber::box);
    paintLabels(painter, labels, covers, style.leastText);
    if (m_remnant) {
        const Lettering lettering(dimensionText(style));
        const QRectF box = view.map(*m_remnant) & sight;
        const QString text = remnantText();
        painter.setPen(Qt::black);
        if (box.height() >= lettering.size() && box.width() >= lettering.width(text))
            lettering.draw(painter, box, text, Qt::AlignHCenter);
        else if (box.isValid() && box.left() - sight.left() > lettering.width(text) + lettering.size())
            lettering.draw(painter, box.translated(-box.width() - lettering.size() / 2.0, 0), text, Qt::AlignRight);
    }
    paintDimensions(painter, m_substrate, m_unit, outline, dimensionText(style), style.scaleNote);
    paintCutNumbers(painter, numbers, numberSize);
}

std::optional<std::size_t> PatternPainter::placementAt(const Viewport &view, QPointF point) const
{
    for (std::size_t index = 0; index < m_placed.size(); ++index) {
        if (view.map(m_placed[index].rect).contains(point))
            return index;
    }
    return std::nullopt;
}

QStringList PatternPainter::describe(std::size_t placement) const
{
    const Placed &placed = m_placed.at(placement);
    const Rect &rect = placed.rect;
    const QString size = QString::fromStdString(formatSize(rect.width, rect.height, m_unit));
    const auto count = std::count_if(m_placed.begin(), m_placed.end(),
                                     [&](const Placed &other) { return other.panel == placed.panel; });
    return {m_captions.at({placed.panel, rect.width}).keyedName,
            placed.rotated ? Words::tr("%1, turned by 90°").arg(size) : size,
            Words::tr("Corner at x = %1, y = %2").arg(lengthText(rect.x, m_unit), lengthText(rect.y, m_unit)),
            Words::tr("%1 of this size on the substrate").arg(countText(count))};
}

} // namespace glassplan
