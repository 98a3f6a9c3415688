#include "icons.h"

#include "colours.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>

namespace glassplan {

QIcon iconNamed(const QString &name)
{
    QImage image(":/icons/" + name + ".png");
    image.convertTo(QImage::Format_ARGB32_Premultiplied);
    if (image.allGray()) {
        QColor colour = QApplication::palette().color(QPalette::WindowText);
        colour.setAlpha(200);
        QPainter painter(&image);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(image.rect(), colour);
    }
    QImage faint(image.size(), image.format());
    faint.fill(Qt::transparent);
    {
        QPainter painter(&faint);
        painter.setOpacity(0.25);
        painter.drawImage(0, 0, image);
    }
    QIcon icon(QPixmap::fromImage(image));
    icon.addPixmap(QPixmap::fromImage(faint), QIcon::Disabled);
    return icon;
}

QPixmap panelChip(std::size_t index)
{
    const QString key = panelKey(index);
    const QSize size(key.size() > 2 ? 28 : 20, 16);
    const qreal scale = qApp->devicePixelRatio();
    QPixmap chip(size * scale);
    chip.setDevicePixelRatio(scale);
    chip.fill(Qt::transparent);
    QPainter painter(&chip);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(panelColour(index).darker(140));
    painter.setBrush(panelColour(index));
    const QRectF box = QRectF({}, size).adjusted(0.5, 0.5, -0.5, -0.5);
    painter.drawRoundedRect(box, 2, 2);
    QFont font = QApplication::font();
    font.setPixelSize(10);
    painter.setFont(font);
    painter.setPen(Qt::black);
    painter.drawText(box, Qt::AlignCenter, key);
    return chip;
}

} // namespace glassplan
