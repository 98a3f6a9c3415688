#pragma once

#include "patternlabels.h"
#include "scribe.h"

#include <map>

namespace glassplan {

// Where the substrate lies in the painter's units. Its y runs upward.
struct Viewport
{
    QPointF origin; // the substrate's bottom-left corner
    double scale = 1; // So many of the painter's units make a millimetre.

    QPointF map(Length x, Length y) const { return origin + QPointF(x.millimetres(), -y.millimetres()) * scale; }
    QRectF map(const Rect &rect) const { return {map(rect.x, rect.y + rect.height), map(rect.x + rect.width, rect.y)}; }
};

// Sizes are in the painter's units. The defaults suit paper, in points.
struct PatternStyle
{
    int leastText = 6;
    int mostText = 11;
    double hairline = 0.4;
    bool cuts = true;
    std::optional<std::size_t> highlightedStep;
    std::optional<std::size_t> highlightedPlacement;
    QString scaleNote; // It stands beside the scale bar.
};

// Draws one pattern: for the canvas, its thumbnails, the printer and every picture file.
class PatternPainter
{
public:
    // Keyed adds hatching and the panels' keys to a thumbnail, so that it needs no colour.
    // Draft is Full without the scribe sequence, so the pattern may break rules.
    enum class Detail { Thumbnail, Keyed, Draft, Full };

    // It keeps no reference to its arguments.
    PatternPainter(const Job &job, const Pattern &pattern, std::optional<Length> remnant = {},
                   Detail detail = Detail::Full);

    const Substrate &substrate() const { return m_substrate; }
    // "Remnant 25 × 7", or empty if there is none.
    QString remnantText() const;
    // Nothing if the pattern is not guillotine.
    const std::optional<std::vector<ScribeStep>> &steps() const { return m_steps; }

    // The largest view that holds the substrate and its dimensions, in the middle of `area`.
    Viewport fitted(const QRectF &area, const PatternStyle &style) const;
    // The view in the middle of `area` at a given, smaller scale.
    Viewport fitted(const QRectF &area, const PatternStyle &style, double scale) const;
    // The height that the drawing takes when it is this wide.
    double heightFor(double width, const PatternStyle &style) const;

    // Leaves out what lies outside `sight`.
    void paint(QPainter &painter, const Viewport &view, const QRectF &sight, const PatternStyle &style) const;

    std::optional<std::size_t> placementAt(const Viewport &view, QPointF point) const;
    // What a tooltip says of a placement: plain lines.
    QStringList describe(std::size_t placement) const;

private:
    struct Placed
    {
        std::size_t panel = 0;
        Rect rect;
        bool rotated = false;
    };

    QMarginsF margins(const PatternStyle &style) const;
    void paintGlass(QPainter &painter, const Viewport &view, const QRectF &sight, const PatternStyle &style) const;
    void paintPanels(QPainter &painter, const Viewport &view, const QRectF &sight, const PatternStyle &style) const;
    void paintKeys(QPainter &painter, const Viewport &view, const PatternStyle &style) const;
    void paintDetails(QPainter &painter, const Viewport &view, const QRectF &sight, const PatternStyle &style) const;
    std::vector<ShownBlock> shownBlocks(const Viewport &view, const QRectF &sight) const;

    Substrate m_substrate;
    Unit m_unit;
    Length m_gap;
    Detail m_detail;
    std::optional<Rect> m_remnant;
    std::vector<Placed> m_placed;
    std::vector<Block> m_blocks;
    std::map<std::pair<std::size_t, Length>, Caption> m_captions; // The key is a panel and its width as it lies.
    std::optional<std::vector<ScribeStep>> m_steps;
};

} // namespace glassplan
