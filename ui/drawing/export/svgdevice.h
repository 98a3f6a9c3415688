#pragma once

#include "textsink.h"

#include <QSizeF>
#include <QString>

#include <functional>

class QPainter;

namespace glassplan {

// What `paint` draws, in points, as an SVG file in which text stays text. It knows shapes, solid
// colours and text, which is all that the painters here use. Qt's own generator is in a module that
// the Windows build lacks.
void writeSvg(QSizeF size, const QString &title, const std::function<void(QPainter &)> &paint, const TextSink &sink);

} // namespace glassplan
