#pragma once

#include "plan.h"

#include <QRectF>
#include <QStringList>

class QPainter;

namespace glassplan {

// Equal panels that lie the same way in a full grid, one gap apart.
struct Block
{
    std::size_t panel = 0;
    Rect first; // the bottom-left panel
    std::int64_t columns = 1;
    std::int64_t rows = 1;
};

// Every panel is in exactly one block.
std::vector<Block> blocksOf(const Pattern &pattern, const Job &job);

struct Caption
{
    QString key;
    QString keyedName;
    QString width; // The sides are those of the panel as it lies.
    QString height;
};

// A block in the painter's units, with the panels that are in sight.
struct ShownBlock
{
    const Caption *caption = nullptr;
    QRectF bounds;
    std::vector<QRectF> panels;
};

struct LabelText
{
    QStringList lines;
    int size = 0;
    bool turned = false;
    QSizeF unturnedExtent;

    QRectF around(QPointF centre) const
    {
        const QSizeF shown = turned ? unturnedExtent.transposed() : unturnedExtent;
        return {centre - QPointF(shown.width(), shown.height()) / 2, shown};
    }
};

struct PlacedLabel
{
    LabelText text;
    QRectF room; // The label may move within this.
    QRectF box;
    bool spansPanels = false;
};

// All labels of a drawing have one style and one size: the name and the dimensions if every panel has room for them,
// else the key and the dimensions, else the key alone. Panels too small even for that have it once on their block.
std::vector<PlacedLabel> placeLabels(const std::vector<ShownBlock> &blocks, int leastText, int mostText);

// A label moves aside from `covers`, and is left out if it cannot.
void paintLabels(QPainter &painter, const std::vector<PlacedLabel> &labels, const std::vector<QRectF> &covers,
                 int leastText);

} // namespace glassplan
