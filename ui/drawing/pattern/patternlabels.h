#pragma once

#include "plan.h"

#include <QRectF>
#include <QString>

#include <memory>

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
    QString name; // with the key
    QString width; // as the panel lies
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

struct LabelBox
{
    QRectF box;
    bool sole = false; // no other label of its block gives the size
};

// Labels each panel with its name and size. Where that would crowd the panels or be smaller than
// `leastText`, it labels the block once and the panels with their key.
class PanelLabels
{
public:
    PanelLabels(const std::vector<ShownBlock> &blocks, int leastText, int mostText);
    ~PanelLabels();

    std::vector<LabelBox> boxes() const;
    // A label that one of `covers` would hide in part gives way to the key.
    void paint(QPainter &painter, const std::vector<QRectF> &covers) const;

private:
    struct Layout;
    std::unique_ptr<Layout> m_layout;
};

} // namespace glassplan
