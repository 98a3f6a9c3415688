#include "pageflow.h"

#include <QPainter>

#include <memory>

namespace glassplan {

PageFlow::PageFlow(QSizeF size)
    : m_size(size)
    , m_pages(1)
{
}

QRectF PageFlow::rest() const
{
    return {m_left, m_top, m_size.width() - m_left, m_size.height() - m_top};
}

void PageFlow::newPage()
{
    m_pages.emplace_back();
    moveTo(0, 0);
    m_pageIsEmpty = true;
    if (!m_continuation.isEmpty()) {
        text(m_continuation, 11, true, 1);
        skip(6);
        m_pageIsEmpty = true;
    }
}

void PageFlow::moveTo(double left, double top)
{
    m_left = left;
    m_top = top;
}

QRectF PageFlow::take(double height)
{
    if (height > rest().height() + 1e-6 && !m_pageIsEmpty)
        newPage();
    const QRectF box(rest().topLeft(), QSizeF(rest().width(), height));
    m_top += height;
    m_pageIsEmpty = false;
    return box;
}

void PageFlow::text(const QString &text, int size, bool bold, int mostLines)
{
    const Lettering lettering(size, bold);
    const QStringList lines = lettering.wrapped(text, rest().width(), mostLines);
    const QRectF box = take(lettering.lineHeight() * static_cast<double>(lines.size()));
    add([=](QPainter &painter) {
        painter.setPen(Qt::black);
        lettering.draw(painter, box, lines);
    });
}

void PageFlow::heading(const QString &text, int size)
{
    if (rest().height() < size * 6 && !m_pageIsEmpty)
        newPage();
    if (!m_pageIsEmpty)
        skip(size);
    this->text(text, size, true, 2);
    skip(size * 0.2);
}

void PageFlow::table(const TextTable &table, int textSize, int columns)
{
    const double gutter = textSize * 2.5;
    const double pitch = (rest().width() + gutter) / columns;
    const auto layout = std::make_shared<const TableLayout>(table, pitch - gutter, textSize);
    if (layout->isCramped() && columns > 1) {
        this->table(table, textSize, columns - 1);
        return;
    }
    const std::size_t rows = layout->rowCount();
    const auto endOfColumns = [&](std::size_t first, double room) {
        for (int column = 0; column < columns; ++column)
            first = layout->endOfFitting(first, room);
        return first;
    };
    for (std::size_t first = 0; first < rows;) {
        if (layout->endOfFitting(first, rest().height()) == first && !m_pageIsEmpty)
            newPage();
        // On the table's last page, its columns are made equally long.
        double room = std::min(rest().height(), layout->height(first, rows) + textSize);
        while (columns > 1 && endOfColumns(first, room - textSize) == rows)
            room -= textSize;
        double tallest = 0;
        for (int column = 0; column < columns && first < rows; ++column) {
            const std::size_t end = std::max(first + (column == 0 ? 1 : 0), layout->endOfFitting(first, room));
            if (end == first)
                break;
            const QPointF topLeft = rest().topLeft() + QPointF(pitch * column, 0);
            add([=](QPainter &painter) { layout->paint(painter, topLeft, first, end); });
            tallest = std::max(tallest, layout->height(first, end));
            first = end;
        }
        skip(tallest);
        m_pageIsEmpty = false;
        if (first < rows)
            newPage();
    }
}

} // namespace glassplan
