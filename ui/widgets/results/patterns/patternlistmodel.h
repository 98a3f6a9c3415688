#pragma once

#include "plan.h"

#include <QAbstractListModel>
#include <QCache>
#include <QPixmap>

#include <memory>

namespace glassplan {

// Some of a plan's patterns: its own, an alternative's, or all maximal ones.
struct ShownPatterns
{
    std::shared_ptr<const Plan> plan;
    const std::vector<Pattern> *patterns = nullptr; // It points into `plan`.

    const Pattern &at(int row) const { return patterns->at(static_cast<std::size_t>(row)); }
    std::optional<Length> remnantAt(int row) const;
};

// Thumbnails are drawn only when they come into sight.
class PatternListModel : public QAbstractListModel
{
    Q_OBJECT

public:
    explicit PatternListModel(QWidget *view);

    const ShownPatterns &patterns() const { return m_set; }
    void setPatterns(ShownPatterns set);

    // An item is as wide as a thumbnail and its longest usual line.
    static int itemWidth(const QFontMetrics &metrics);

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

    static constexpr QSize thumbnailSize{64, 54};

private:
    QPixmap thumbnail(int row) const;

    QWidget *m_view;
    ShownPatterns m_set;
    mutable QCache<int, QPixmap> m_thumbnails;
};

} // namespace glassplan
