#pragma once

#include "comparison.h"

#include <QRectF>

class QPainter;

namespace glassplan {

double chartHeight(std::size_t pairs, int textSize);

// Level bars from zero: batch hollow above mixed filled, each with its figure.
void paintChart(QPainter &painter, const QRectF &area, const BarChart &chart, int textSize);

} // namespace glassplan
