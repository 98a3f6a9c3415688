#include "barchart.h"

#include "colours.h"
#include "lettering.h"
#include "wording.h"

#include <QPainter>

namespace glassplan {

namespace {

// These heights are multiples of the text size.
constexpr double titleHeight = 2.9; // It has room for a caution.
constexpr double barHeight = 1.15;
constexpr double pairHeight = 2.9;

void paintBar(QPainter &painter, const QRectF &bar, bool mixed, int textSize)
{
    painter.setPen(QPen(mixed ? seriesColour(0) : QColor(0x808080), textSize / 16.0));
    painter.setBrush(mixed ? seriesColour(0) : QColor(0xE8E8E8));
    painter.drawRect(bar.adjusted(0, textSize * 0.08, 0, -textSize * 0.08));
    painter.setPen(Qt::black);
}

// Returns where the key begins.
double paintKey(QPainter &painter, QRectF line, const Lettering &lettering)
{
    const double size = lettering.size();
    for (const bool mixed : {true, false}) {
        const QString text = mixed ? Words::tr("Mixed") : Words::tr("Batch");
        const double left = line.right() - lettering.width(text) - size * 1.3;
        paintBar(painter, QRectF(left, line.center().y() - size / 2, size * 0.85, size), mixed, lettering.size());
        lettering.draw(painter, line, text, Qt::AlignRight);
        line.setRight(left - size);
    }
    return line.right();
}

} // namespace

double chartHeight(std::size_t pairs, int textSize)
{
    return (titleHeight + pairHeight * static_cast<double>(pairs) + 0.8) * textSize;
}

void paintChart(QPainter &painter, const QRectF &area, const BarChart &chart, int textSize)
{
    const Lettering plain(textSize);
    const Lettering bold(textSize, true);
    const QRectF title(area.topLeft(), QSizeF(area.width(), textSize * 1.6));
    const double titleRoom = paintKey(painter, title, plain) - area.left();
    bold.draw(painter, title, bold.elided(chart.title, titleRoom));

    painter.setPen(QColor(0xA03000));
    bold.draw(painter, title.translated(0, textSize * 1.25), bold.elided(chart.caution, area.width()));
    painter.setPen(Qt::black);

    double names = 0;
    double figures = 0;
    double largest = 0;
    for (const BarChart::Pair &pair : chart.pairs) {
        names = std::clamp(plain.width(pair.name) + 1, names, std::max(names, area.width() * 0.36));
        figures = std::max({figures, plain.width(pair.batch.text), bold.width(pair.mixed.text)});
        largest = std::max({largest, pair.batch.value, pair.mixed.value});
    }
    const double space = textSize * 0.5;
    const double zero = area.left() + names + space;
    const double scale = largest > 0 ? std::max(0.0, area.right() - zero - figures - space) / largest : 0;
    double top = area.top() + titleHeight * textSize;
    for (const BarChart::Pair &pair : chart.pairs) {
        const QStringList name = plain.wrapped(pair.name, names, 2);
        const double nameTop = top + barHeight * textSize - plain.lineHeight() * static_cast<double>(name.size()) / 2;
        plain.draw(painter, QRectF(area.left(), nameTop, names, 0), name, Qt::AlignRight);
        for (const bool mixed : {false, true}) {
            const BarChart::Bar &bar = mixed ? pair.mixed : pair.batch;
            const QRectF box(zero, top + (mixed ? barHeight * textSize : 0), std::max(0.0, bar.value) * scale,
                             barHeight * textSize);
            if (!bar.text.isEmpty())
                paintBar(painter, box, mixed, textSize);
            (mixed ? bold : plain)
                .draw(painter, box.translated(box.width() + space, 0), bar.text.isEmpty() ? QString("–") : bar.text);
        }
        top += pairHeight * textSize;
    }
}

} // namespace glassplan
