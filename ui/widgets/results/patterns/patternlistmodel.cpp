#include "patternlistmodel.h"

#include "patternpainter.h"
#include "totals.h"
#include "wording.h"

#include <QIcon>
#include <QPainter>
#include <QWidget>

namespace glassplan {

std::optional<Length> ShownPatterns::remnantAt(int row) const
{
    return patterns == &plan->patterns ? remnantOf(*plan, static_cast<std::size_t>(row)) : std::nullopt;
}

PatternListModel::PatternListModel(QWidget *view)
    : QAbstractListModel(view)
    , m_view(view)
    , m_thumbnails(600)
{
}

void PatternListModel::setPatterns(ShownPatterns set)
{
    beginResetModel();
    m_set = std::move(set);
    m_thumbnails.clear();
    endResetModel();
}

int PatternListModel::itemWidth(const QFontMetrics &metrics)
{
    int text = 0;
    for (const QString &line : {substratesText(888'888), tr("%1 used").arg(percentText(1))})
        text = std::max(text, metrics.horizontalAdvance(line));
    return thumbnailSize.width() + text;
}

int PatternListModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() || !m_set.patterns ? 0 : static_cast<int>(m_set.patterns->size());
}

QVariant PatternListModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Job &job = m_set.plan->job;
    const Pattern &pattern = m_set.at(index.row());
    if (role == Qt::DecorationRole) {
        // The colours stay true in a selected row.
        QIcon icon(thumbnail(index.row()));
        icon.addPixmap(thumbnail(index.row()), QIcon::Selected);
        return icon;
    }
    if (role == Qt::DisplayRole) {
        const QString share = percentText(utilisationOf(pattern, job));
        QStringList lines{tr("Pattern %1").arg(index.row() + 1),
                          pattern.count > 0 ? substratesText(pattern.count)
                                            : panelsText(std::ssize(pattern.placements)),
                          pattern.existing ? tr("%1, existing").arg(share) : tr("%1 used").arg(share)};
        if (job.substrates.size() > 1)
            lines.insert(1, nameText(job.substrates[pattern.substrate].name));
        return lines.join(u'\n');
    }
    if (role == Qt::ToolTipRole) {
        return "<p>" + substrateText(job.substrates[pattern.substrate], job.unit).toHtmlEscaped() + "<br>"
            + contentsText(pattern, job).toHtmlEscaped() + "</p>";
    }
    return {};
}

QPixmap PatternListModel::thumbnail(int row) const
{
    const double ratio = m_view->devicePixelRatioF();
    if (const QPixmap *kept = m_thumbnails.object(row); kept && kept->devicePixelRatio() == ratio)
        return *kept;
    QPixmap pixmap(thumbnailSize * ratio);
    pixmap.setDevicePixelRatio(ratio);
    pixmap.fill(Qt::transparent);
    const PatternPainter drawing(m_set.plan->job, m_set.at(row), m_set.remnantAt(row),
                                 PatternPainter::Detail::Thumbnail);
    PatternStyle style;
    style.hairline = 1 / ratio;
    const QRectF area({}, thumbnailSize);
    QPainter painter(&pixmap);
    drawing.paint(painter, drawing.fitted(area, style), area, style);
    painter.end();
    m_thumbnails.insert(row, new QPixmap(pixmap));
    return pixmap;
}

} // namespace glassplan
