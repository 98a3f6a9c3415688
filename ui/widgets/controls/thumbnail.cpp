#include "thumbnail.h"

#include "patternpainter.h"

#include <QPainter>

namespace glassplan {

QIcon thumbnailOf(const Job &job, const Pattern &pattern, std::optional<Length> remnant, QSize size, double pixelRatio)
{
    QPixmap pixmap(size * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    const PatternPainter drawing(job, pattern, remnant, PatternPainter::Detail::Thumbnail);
    PatternStyle style;
    style.hairline = 1 / pixelRatio;
    const QRectF area({}, size);
    QPainter painter(&pixmap);
    drawing.paint(painter, drawing.fitted(area, style), area, style);
    painter.end();
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

} // namespace glassplan
