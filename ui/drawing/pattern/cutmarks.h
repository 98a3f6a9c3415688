#pragma once

#include "patternlabels.h"

#include <QLineF>

#include <vector>

namespace glassplan {

// A step of the scribe sequence in the painter's units, with the cuts that are in sight.
struct ShownStep
{
    std::size_t number = 0;
    bool early = false; // It belongs to the first stage, or to a trim before it.
    bool highlighted = false;
    std::vector<QLineF> cuts;
};

// `weight` is the width of the thinnest line.
void paintCutLines(QPainter &painter, const std::vector<ShownStep> &steps, double weight);

struct CutNumber
{
    QString text;
    QRectF box;
    QLineF stub; // This stretch of its cut is drawn heavily, to show which of two crossing cuts is meant.
    bool highlighted = false;
};

// Puts each step's number on its cuts, clear of the other numbers and, where it can, of the labels.
// A step with no room left for its number goes without.
std::vector<CutNumber> placeCutNumbers(const std::vector<ShownStep> &steps, const std::vector<PlacedLabel> &labels,
                                       QSizeF glass, int textSize);
void paintCutNumbers(QPainter &painter, const std::vector<CutNumber> &numbers, int textSize);

} // namespace glassplan
