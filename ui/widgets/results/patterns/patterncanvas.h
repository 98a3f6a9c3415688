#pragma once

#include "patternpainter.h"

#include <QWidget>

#include <memory>

namespace glassplan {

// One pattern, with zoom by wheel or keys, pan by dragging, and details under the pointer.
class PatternCanvas : public QWidget
{
    Q_OBJECT

public:
    PatternCanvas();

    // The view stays as it is if the substrate has the same size. Null shows the placeholder.
    void setDrawing(std::shared_ptr<const PatternPainter> drawing);
    void setPlaceholder(const QString &text);
    void setCutsShown(bool shown);
    void setHighlightedStep(std::optional<std::size_t> step);

    void zoomIn();
    void zoomOut();
    void zoomToFit();
    Viewport viewport() const;

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    void zoomAt(QPointF point, double factor);
    void pan(QPointF by);
    QImage picture(double scale) const;
    void hover(std::optional<std::size_t> placement);

    std::shared_ptr<const PatternPainter> m_drawing;
    PatternStyle m_style;
    QString m_placeholder;
    double m_zoom = 1; // At 1, the substrate fits the widget.
    QPointF m_shift; // The substrate's centre is panned by this many millimetres.
    std::optional<QPointF> m_dragged;
};

} // namespace glassplan
