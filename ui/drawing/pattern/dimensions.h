#pragma once

#include "job.h"

#include <QMarginsF>
#include <QRectF>
#include <QString>

class QPainter;

namespace glassplan {

// The room that paintDimensions() takes around the substrate.
QMarginsF dimensionMargins(int textSize);

// What stands outside the substrate's outline: its width and height, the origin with its axes, and a
// scale bar, which stays true when a page is enlarged or shrunk.
void paintDimensions(QPainter &painter, const Substrate &substrate, Unit unit, const QRectF &outline, int textSize,
                     const QString &scaleNote);

} // namespace glassplan
