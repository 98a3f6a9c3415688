#pragma once

#include <QFont>
#include <QFontMetricsF>
#include <QStringList>

class QPainter;

namespace glassplan {

// Plain text at a size in the painter's own units. It is not hinted, so it measures the same on a
// screen, a printer and a file.
class Lettering
{
public:
    explicit Lettering(int size, bool bold = false);

    int size() const { return m_font.pixelSize(); }
    double lineHeight() const { return size() * 1.3; }
    double width(const QString &text) const { return m_metrics.horizontalAdvance(text); }

    QString elided(const QString &text, double room) const;
    // The last line is elided if `mostLines` cannot hold the text.
    QStringList wrapped(const QString &text, double room, int mostLines) const;

    // Draws one line, in the middle of the box's height, in the painter's pen.
    void draw(QPainter &painter, const QRectF &box, const QString &text, Qt::Alignment alignment = Qt::AlignLeft) const;
    // Draws the lines from the top of the box down.
    void draw(QPainter &painter, const QRectF &box, const QStringList &lines,
              Qt::Alignment alignment = Qt::AlignLeft) const;

private:
    QFont m_font;
    QFont m_fineFont;
    QFontMetricsF m_metrics;
};

} // namespace glassplan
