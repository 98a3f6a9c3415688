#include "dimensions.h"

#include "lettering.h"
#include "wording.h"

#include <QPainter>

namespace glassplan {

namespace {

void paintArrowhead(QPainter &painter, QPointF tip, QPointF direction, double size)
{
    const QPointF base = tip - direction * size;
    const QPointF across = QPointF(direction.y(), -direction.x()) * size * 0.3;
    painter.drawPolygon(QPolygonF({tip, base + across, base - across}));
}

// Paints above a side that runs from (0, 0) to (length, 0).
void paintDimension(QPainter &painter, const Lettering &lettering, double length, const QString &text)
{
    const double size = lettering.size();
    const double y = -size * 0.9;
    painter.drawLine(QPointF(0, y), QPointF(length, y));
    for (const double x : {0.0, length}) {
        painter.drawLine(QPointF(x, -size * 0.25), QPointF(x, y - size * 0.4));
        paintArrowhead(painter, {x, y}, {x > 0 ? 1.0 : -1.0, 0}, std::min(size * 0.6, length / 2));
    }
    lettering.draw(painter, QRectF(0, y - size * 1.4, length, size * 1.3), text, Qt::AlignHCenter);
}

void paintOrigin(QPainter &painter, const Lettering &lettering, QPointF origin)
{
    const double size = lettering.size();
    const QPointF corner = origin + QPointF(-size, size) * 0.8;
    painter.drawEllipse(origin, size * 0.33, size * 0.33);
    for (const QPointF direction : {QPointF(1, 0), QPointF(0, -1)}) {
        const QPointF tip = corner + direction * size * 3.2;
        painter.drawLine(corner, tip);
        paintArrowhead(painter, tip, direction, size * 0.6);
        QRectF box(0, 0, size, size);
        box.moveCenter(tip + direction * size * 0.7 - QPointF(0, size * 0.1));
        lettering.draw(painter, box, direction.x() > 0 ? "x" : "y", Qt::AlignHCenter);
    }
    lettering.draw(painter, QRectF(corner + QPointF(0, size * 0.4), QSizeF(0, size * 1.3)), Words::tr("Origin (0, 0)"));
}

// The longest round length, in the job's unit, that is at most `most`.
Length roundLength(double most, Unit unit)
{
    std::int64_t best = nanometresPer(unit) / 1000;
    for (std::int64_t decade = best; static_cast<double>(decade) <= most * 1e6; decade *= 10) {
        for (const int factor : {1, 2, 5}) {
            if (static_cast<double>(decade * factor) <= most * 1e6)
                best = decade * factor;
        }
    }
    return Length::fromNanometres(best);
}

} // namespace

QMarginsF dimensionMargins(int textSize)
{
    return QMarginsF(1.5, 2.5, 2.5, 2.7) * textSize;
}

void paintDimensions(QPainter &painter, const Substrate &substrate, Unit unit, const QRectF &outline, int textSize,
                     const QString &scaleNote)
{
    const Lettering lettering(textSize);
    const auto withUnit = [unit](Length length) { return lengthText(length, unit) + u' ' + unitText(unit); };
    painter.setPen(QPen(Qt::black, textSize / 16.0));
    painter.setBrush(Qt::black);
    const QTransform before = painter.transform();
    painter.translate(outline.topLeft());
    paintDimension(painter, lettering, outline.width(), withUnit(substrate.width));
    painter.translate(outline.width(), 0);
    painter.rotate(90);
    paintDimension(painter, lettering, outline.height(), withUnit(substrate.height));
    painter.setTransform(before);
    paintOrigin(painter, lettering, outline.bottomLeft());

    const Length bar = roundLength(substrate.width.millimetres() / 3, unit);
    const double width = outline.width() * bar.millimetres() / substrate.width.millimetres();
    const QString text = scaleNote.isEmpty() ? withUnit(bar) : scaleNote + "    " + withUnit(bar);
    const double needed = width + lettering.width(text) + textSize * 9;
    if (scaleNote.isEmpty() && needed > outline.width())
        return;
    // Under a narrow substrate the bar stands out to the right, clear of the origin.
    const QRectF whole(outline.left() + std::max(needed, outline.width()) - width, outline.bottom() + textSize * 1.65,
                       width, textSize * 0.4);
    painter.drawRect(whole.adjusted(0, 0, -width / 2, 0));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(whole);
    lettering.draw(painter, QRectF(whole.left() - textSize * 0.5, whole.top(), 0, whole.height()), text,
                   Qt::AlignRight);
}

} // namespace glassplan
