#pragma once

#include <QImage>

#include <functional>

class QTableView;
class QWidget;

namespace glassplan {

// Each gives the widget a context menu and Ctrl+C, whose action is named "copy".

// The selected cells, or else all, go to the clipboard with their headers.
void makeCopyable(QTableView *table);
// `draw` gives the picture, with so many dots for each of the widget's pixels.
void addPictureActions(QWidget *widget, const std::function<QImage(double scale)> &draw);
// For a widget that paints itself at any scale.
void addPictureActions(QWidget *widget);

} // namespace glassplan
