#include "sketchcanvas.h"

#include "snapping.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

#include <cmath>

namespace glassplan {

namespace {

constexpr double snapPixels = 8;
constexpr QRgb chosenColour = 0x0040E0, faultColour = 0xC4201B;

Length lengthOf(double millimetres)
{
    return Length::fromNanometres(std::llround(std::clamp(millimetres, -1e7, 1e7) * 1e6));
}

} // namespace

SketchCanvas::SketchCanvas()
{
    setObjectName("sketch");
    setAccessibleName(tr("The pattern that is being edited"));
    setAccessibleDescription(tr("Tab chooses a panel, and the arrow keys move it."));
}

void SketchCanvas::setSketch(const Sketch &sketch)
{
    m_sketch = std::make_shared<const Sketch>(sketch);
    std::erase_if(m_selection, [&](std::size_t index) { return index >= sketch.placements().size(); });
    m_pressed.reset();
    display(nullptr);
}

void SketchCanvas::display(std::shared_ptr<const Sketch> moved)
{
    m_shown = std::move(moved);
    if (!m_shown)
        m_guides = {};
    m_check = sketch().check();
    setDrawing(std::make_shared<PatternPainter>(sketch().job(), sketch().pattern(), std::nullopt,
                                                PatternPainter::Detail::Draft));
    Q_EMIT shownChanged();
}

void SketchCanvas::select(Sketch::Selection selection)
{
    m_selection = std::move(selection);
    update();
    Q_EMIT shownChanged();
}

QPointF SketchCanvas::onFirstPart(QPointF point) const
{
    const Viewport view = viewport();
    for (const Rect &part : partsOf(sketch().substrate())) {
        if (view.map(part).contains(point))
            return point - (view.map(part.x, part.y) - view.origin);
    }
    return point;
}

std::optional<std::size_t> SketchCanvas::panelAt(QPointF point) const
{
    const Viewport view = viewport();
    point = onFirstPart(point);
    for (std::size_t index = sketch().placements().size(); index-- > 0;) {
        if (view.map(sketch().rectAt(index)).contains(point))
            return index;
    }
    return std::nullopt;
}

// Alt switches the snapping off.
void SketchCanvas::dragBy(Sketch from, QPointF by)
{
    const double scale = viewport().scale;
    const Length reach = lengthOf(snapPixels / scale);
    const bool snaps = !QApplication::keyboardModifiers().testFlag(Qt::AltModifier);
    const auto along = [&](Axis axis, double pixels) {
        const Snapping snapping(from, m_selection, axis);
        return snaps ? snapping.nearest(lengthOf(pixels / scale), reach)
                     : snapping.rounded(lengthOf(pixels / scale), reach);
    };
    const Snapping::Snapped x = along(Axis::X, by.x());
    const Snapping::Snapped y = along(Axis::Y, -by.y());
    from.move(m_selection, x.shift, y.shift);
    m_guides = {x.line, y.line};
    display(std::make_shared<const Sketch>(std::move(from)));
}

void SketchCanvas::carry(std::size_t panel, QPoint global)
{
    const QPoint point = mapFromGlobal(global);
    Sketch more = *m_sketch;
    const Panel &size = more.job().panels.at(panel);
    m_selection = rect().contains(point)
        ? more.add(
            {panel, {}, {}, !fits({{}, size.width, size.height, 1, false, {}, {}}, more.substrate()) && size.rotate})
        : Sketch::Selection();
    if (m_selection.empty())
        return display(nullptr);
    const QPointF by = onFirstPart(point) - viewport().map(more.boundsOf(m_selection)).center();
    dragBy(std::move(more), by);
}

void SketchCanvas::drop()
{
    if (const std::shared_ptr<const Sketch> moved = m_shown) {
        setFocus();
        const bool isNew = moved->placements().size() > m_sketch->placements().size();
        setSketch(*moved);
        Q_EMIT edited(*moved, isNew ? tr("add panel") : tr("move panels"), {});
    }
}

void SketchCanvas::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return PatternCanvas::mousePressEvent(event);
    const bool adds = event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    const std::optional<std::size_t> panel = panelAt(event->position());
    Sketch::Selection chosen = adds || (panel && m_selection.contains(*panel)) ? m_selection : Sketch::Selection();
    if (panel && !chosen.insert(*panel).second && adds)
        chosen.erase(*panel);
    select(std::move(chosen));
    m_pressed = event->position();
    if (!panel)
        m_band = QRectF(event->position(), QSizeF());
}

void SketchCanvas::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_pressed)
        return PatternCanvas::mouseMoveEvent(event);
    const QPointF by = event->position() - *m_pressed;
    if (m_band) {
        m_band = QRectF(*m_pressed, event->position()).normalized();
        update();
    } else if (!m_selection.empty() && (m_shown || by.manhattanLength() > 3)) {
        dragBy(*m_sketch, by);
    }
}

void SketchCanvas::mouseReleaseEvent(QMouseEvent *event)
{
    PatternCanvas::mouseReleaseEvent(event);
    m_pressed.reset();
    if (const std::optional<QRectF> band = std::exchange(m_band, std::nullopt)) {
        Sketch::Selection chosen = m_selection;
        for (std::size_t index = 0; index < sketch().placements().size(); ++index) {
            if (viewport().map(sketch().rectAt(index)).intersects(*band))
                chosen.insert(index);
        }
        select(std::move(chosen));
    }
    drop();
}

// Tab goes through the panels, and then on to the next field.
bool SketchCanvas::focusNextPrevChild(bool next)
{
    const std::size_t count = m_sketch ? sketch().placements().size() : 0;
    const std::size_t index = next ? (m_selection.empty() ? 0 : *m_selection.rbegin() + 1)
                                   : (m_selection.empty() ? count : *m_selection.begin()) - 1;
    if (index >= count)
        return PatternCanvas::focusNextPrevChild(next);
    select({index});
    return true;
}

void SketchCanvas::nudge(const QKeyEvent &event)
{
    const Axis axis = event.key() == Qt::Key_Left || event.key() == Qt::Key_Right ? Axis::X : Axis::Y;
    const bool rising = event.key() == Qt::Key_Right || event.key() == Qt::Key_Up;
    const std::int64_t millimetres = event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    const Length shift = event.modifiers().testFlag(Qt::ControlModifier)
        ? Snapping(*m_sketch, m_selection, axis).next(rising)
        : Length::fromMillimetres(rising ? millimetres : -millimetres);
    Sketch moved = *m_sketch;
    moved.move(m_selection, axis == Axis::X ? shift : Length(), axis == Axis::Y ? shift : Length());
    Q_EMIT edited(moved, tr("move panels"), QStringLiteral("nudge %1").arg(*m_selection.begin()));
}

void SketchCanvas::keyPressEvent(QKeyEvent *event)
{
    if (event->key() >= Qt::Key_Left && event->key() <= Qt::Key_Down && !m_selection.empty() && !m_shown) {
        nudge(*event);
    } else if (event->matches(QKeySequence::SelectAll)) {
        Sketch::Selection all;
        while (all.size() < sketch().placements().size())
            all.insert(all.size());
        select(std::move(all));
    } else if (event->key() == Qt::Key_Escape) {
        m_selection.clear();
        m_band.reset();
        setSketch(Sketch(*m_sketch));
    } else {
        PatternCanvas::keyPressEvent(event);
    }
}

void SketchCanvas::paintEvent(QPaintEvent *event)
{
    PatternCanvas::paintEvent(event);
    if (!m_sketch)
        return;
    QPainter painter(this);
    const Viewport view = viewport();
    // The cross-hatching tells a fault without colour.
    painter.setPen(QPen(QColor(faultColour), 2));
    painter.setBrush(QBrush(QColor::fromRgba(faultColour | 0x78000000U), Qt::DiagCrossPattern));
    for (const std::size_t index : m_check.culprits)
        painter.drawRect(view.map(sketch().rectAt(index)));
    painter.setPen(QPen(QColor(chosenColour), 3, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    for (const std::size_t index : m_selection)
        painter.drawRect(view.map(sketch().rectAt(index)));
    painter.setPen(QPen(QColor(chosenColour), 1, Qt::DashLine));
    if (const std::optional<Length> &x = m_guides[0])
        painter.drawLine(QLineF(view.map(*x, {}).x(), 0, view.map(*x, {}).x(), height()));
    if (const std::optional<Length> &y = m_guides[1])
        painter.drawLine(QLineF(0, view.map({}, *y).y(), width(), view.map({}, *y).y()));
    if (m_band)
        painter.drawRect(*m_band);
}

} // namespace glassplan
