#pragma once

#include <QColor>

namespace glassplan {

// The fill of the order's `index`th size, the same everywhere. Black text is legible on it.
QColor panelColour(std::size_t index);

// A strong colour for the `index`th curve or bar of a chart.
QColor seriesColour(std::size_t index);

// "A" for the order's first size, "AA" for its 27th: what tells sizes apart where colour cannot.
QString panelKey(std::size_t index);

} // namespace glassplan
