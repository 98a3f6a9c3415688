#include "report.h"

#include "lettering.h"
#include "wording.h"

#include <QDate>
#include <QLocale>
#include <QPagedPaintDevice>
#include <QPainter>

namespace glassplan {

namespace {

constexpr double footerHeight = 20;

void paintFooter(QPainter &painter, QSizeF size, const Report &report, std::size_t page, std::size_t pages)
{
    const Lettering lettering(7);
    const QRectF line(0, size.height() - 11, size.width(), 11);
    const QString right = "Glassplan    " + report.stamp + "    " + Words::tr("Page %1 of %2").arg(page).arg(pages);
    painter.setPen(QPen(Qt::black, 0.4));
    painter.drawLine(line.topLeft(), line.topRight());
    lettering.draw(painter, line, lettering.elided(report.title, size.width() - lettering.width(right) - 20));
    lettering.draw(painter, line, right, Qt::AlignRight);
}

} // namespace

QString timeOfPrinting()
{
    return QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm");
}

QPageLayout defaultPageLayout()
{
    const QLocale::Territory territory = QLocale::system().territory();
    const bool letter = territory == QLocale::UnitedStates || territory == QLocale::Canada;
    return {QPageSize(letter ? QPageSize::Letter : QPageSize::A4), QPageLayout::Portrait, QMarginsF(12, 12, 12, 12),
            QPageLayout::Millimeter};
}

bool paintReport(const Report &report, QPagedPaintDevice &device)
{
    const QSizeF paper = device.pageLayout().paintRect(QPageLayout::Point).size();
    // On paper that is too small to lay anything out on, the pages are shrunk.
    const double shrink = std::min(1.0, std::min(paper.width(), paper.height()) / 400);
    QPainter painter;
    if (shrink <= 0 || !painter.begin(&device))
        return false;
    const QSizeF size = paper / shrink;
    const std::vector<Page> pages = report.paginate(size - QSizeF(0, footerHeight));
    const QPageRanges ranges = device.pageRanges();
    bool first = true;
    for (std::size_t index = 0; index < pages.size(); ++index) {
        if (!ranges.isEmpty() && !ranges.contains(static_cast<int>(index) + 1))
            continue;
        if (!std::exchange(first, false) && !device.newPage())
            return false;
        painter.save();
        painter.scale(device.logicalDpiX() * shrink / 72, device.logicalDpiY() * shrink / 72);
        for (const PaintCommand &command : pages[index])
            command(painter);
        paintFooter(painter, size, report, index + 1, pages.size());
        painter.restore();
    }
    return painter.end();
}

} // namespace glassplan
