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
    std::int64_t count = 0;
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
    std::optional<LabelText> key; // It is drawn where the text would be covered.
    QRectF room; // The label may move within this.
    QRectF box;
    bool sole = false; // No other label of its block gives the size.
    bool framed = false; // It lies over several panels.
};

// Labels each panel with its name and size. Where that would crowd the panels or be smaller than
// `leastText`, it labels the block once and the panels with their key.
std::vector<PlacedLabel> placeLabels(const std::vector<ShownBlock> &blocks, int leastText, int mostText);
// A label that one of `covers` would hide in part gives way to the key.
void paintLabels(QPainter &painter, const std::vector<PlacedLabel> &labels, const std::vector<QRectF> &covers,
                 int leastText);

} // namespace glassplan
