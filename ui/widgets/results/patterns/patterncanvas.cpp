#include "patterncanvas.h"

#include <QPainter>
#include <QToolTip>
#include <QWheelEvent>

#include <cmath>

#include "copying.h"

namespace glassplan {

namespace {

constexpr double zoomStep = 1.5;
constexpr double mostZoom = 200;

QPointF halfOf(const Substrate &substrate)
{
    return QPointF(substrate.width.millimetres(), substrate.height.millimetres()) / 2;
}

} // namespace

PatternCanvas::PatternCanvas()
{
    m_style.leastText = 10;
    m_style.mostText = 15;
    m_style.hairline = 1;
    m_style.cuts = false;
    addPictureActions(this, [this](double scale) { return picture(scale); });
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(160, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("Drawing of the pattern"));
    setAccessibleDescription(tr("Plus and minus zoom, the arrow keys pan, and 0 shows the whole substrate."));
}

void PatternCanvas::setDrawing(std::shared_ptr<const PatternPainter> drawing)
{
    if (!drawing || !m_drawing || halfOf(drawing->substrate()) != halfOf(m_drawing->substrate()))
        zoomToFit();
    m_drawing = std::move(drawing);
    m_style.highlightedPlacement.reset();
    m_style.highlightedStep.reset();
    update();
}

void PatternCanvas::setPlaceholder(const QString &text)
{
    m_placeholder = text;
    update();
}

void PatternCanvas::setCutsShown(bool shown)
{
    m_style.cuts = shown;
    update();
}

void PatternCanvas::setHighlightedStep(std::optional<std::size_t> step)
{
    m_style.highlightedStep = step;
    update();
}

void PatternCanvas::zoomIn()
{
    zoomAt(QRectF(rect()).center(), zoomStep);
}

void PatternCanvas::zoomOut()
{
    zoomAt(QRectF(rect()).center(), 1 / zoomStep);
}

void PatternCanvas::zoomToFit()
{
    m_zoom = 1;
    m_shift = {};
    unsetCursor();
    update();
}

Viewport PatternCanvas::viewport() const
{
    if (!m_drawing)
        return {};
    const Viewport fitted = m_drawing->fitted(rect().adjusted(6, 4, -6, -4), m_style);
    const QPointF half = halfOf(m_drawing->substrate());
    const double scale = fitted.scale * m_zoom;
    return {fitted.origin + QPointF(half.x(), -half.y()) * (fitted.scale - scale) + m_shift * scale, scale};
}

void PatternCanvas::zoomAt(QPointF point, double factor)
{
    if (!m_drawing)
        return;
    if (m_zoom * factor < 1.001) {
        zoomToFit();
        return;
    }
    const Viewport before = viewport();
    m_zoom = std::min(m_zoom * factor, mostZoom);
    const Viewport after = viewport();
    pan(point - after.origin - (point - before.origin) * after.scale / before.scale);
    setCursor(Qt::OpenHandCursor);
}

void PatternCanvas::pan(QPointF by)
{
    if (!m_drawing || m_zoom <= 1)
        return;
    // The middle of the view stays on the substrate, so that it cannot be lost.
    const QPointF half = halfOf(m_drawing->substrate());
    m_shift += by / viewport().scale;
    m_shift = {std::clamp(m_shift.x(), -half.x(), half.x()), std::clamp(m_shift.y(), -half.y(), half.y())};
    update();
}

void PatternCanvas::hover(std::optional<std::size_t> placement)
{
    if (std::exchange(m_style.highlightedPlacement, placement) != placement)
        update();
}

QImage PatternCanvas::picture(double scale) const
{
    QImage image(size() * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    PatternStyle style = m_style;
    style.highlightedPlacement.reset();
    QPainter painter(&image);
    painter.scale(scale, scale);
    if (m_drawing)
        m_drawing->paint(painter, viewport(), rect(), style);
    return image;
}

bool PatternCanvas::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip || !m_drawing)
        return QWidget::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    QString tip;
    if (const auto placement = m_drawing->placementAt(viewport(), help->pos())) {
        QStringList lines = m_drawing->describe(*placement);
        for (QString &line : lines)
            line = line.toHtmlEscaped();
        tip = "<b>" + lines.first() + "</b><br><nobr>" + lines.mid(1).join("</nobr><br><nobr>") + "</nobr>";
    }
    QToolTip::showText(help->globalPos(), tip, this);
    return true;
}

void PatternCanvas::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.fillRect(rect(), Qt::white);
    if (m_drawing) {
        m_drawing->paint(painter, viewport(), rect(), m_style);
    } else {
        painter.setPen(QColor(0x606060));
        painter.drawText(rect().adjusted(24, 8, -24, -8), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
    }
    painter.setPen(palette().color(hasFocus() ? QPalette::Highlight : QPalette::Mid));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void PatternCanvas::wheelEvent(QWheelEvent *event)
{
    zoomAt(event->position(), std::pow(zoomStep, event->angleDelta().y() / 240.0));
}

void PatternCanvas::keyPressEvent(QKeyEvent *event)
{
    constexpr double step = 60;
    const int key = event->key();
    if (key == Qt::Key_Plus || key == Qt::Key_Equal)
        zoomIn();
    else if (key == Qt::Key_Minus)
        zoomOut();
    else if (key == Qt::Key_0 || key == Qt::Key_Home)
        zoomToFit();
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        pan({key == Qt::Key_Left ? step : -step, 0});
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        pan({0, key == Qt::Key_Up ? step : -step});
    else
        QWidget::keyPressEvent(event);
}

void PatternCanvas::mousePressEvent(QMouseEvent *event)
{
    m_dragged = event->position();
}

void PatternCanvas::mouseMoveEvent(QMouseEvent *event)
{
    if (m_dragged && event->buttons() != Qt::NoButton)
        pan(event->position() - *std::exchange(m_dragged, event->position()));
    else if (m_drawing)
        hover(m_drawing->placementAt(viewport(), event->position()));
}

void PatternCanvas::mouseReleaseEvent(QMouseEvent *)
{
    m_dragged.reset();
}

void PatternCanvas::mouseDoubleClickEvent(QMouseEvent *)
{
    zoomToFit();
}

void PatternCanvas::leaveEvent(QEvent *)
{
    hover(std::nullopt);
}

} // namespace glassplan
