#pragma once

#include "patterncanvas.h"
#include "sketch.h"

#include <array>

namespace glassplan {

// A sketch whose panels are chosen and moved with the mouse and the keys. It shows a move as it goes, and reports the
// result.
class SketchCanvas : public PatternCanvas
{
    Q_OBJECT

public:
    SketchCanvas();

    // The selection stays, as far as there are such panels.
    void setSketch(const Sketch &sketch);
    // These two follow a move that is under way. There must be a sketch.
    const Sketch &sketch() const { return m_shown ? *m_shown : *m_sketch; }
    const Sketch::Check &check() const { return m_check; }

    const Sketch::Selection &selection() const { return m_selection; }
    void select(Sketch::Selection selection);

    // A panel of the order is being dragged in, and is now at this point of the screen.
    void carry(std::size_t panel, QPoint global);
    // Ends a drag.
    void drop();

Q_SIGNALS:
    // The sketch or the selection has changed, if only for the moment.
    void shownChanged();
    // Successive edits with the same key are one step of undo.
    void edited(const glassplan::Sketch &sketch, const QString &undoText, const QString &mergeKey);

protected:
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void display(std::shared_ptr<const Sketch> moved);
    void dragBy(Sketch from, QPointF by);
    void nudge(const QKeyEvent &event);
    // A point on another part stands for the same place on the first.
    QPointF onFirstPart(QPointF point) const;
    std::optional<std::size_t> panelAt(QPointF point) const;

    std::shared_ptr<const Sketch> m_sketch;
    std::shared_ptr<const Sketch> m_shown; // It is null unless a move is under way.
    Sketch::Check m_check;
    Sketch::Selection m_selection;
    std::optional<QPointF> m_pressed;
    std::optional<QRectF> m_band; // It is being drawn around panels to choose them.
    std::array<std::optional<Length>, 2> m_guides;
};

} // namespace glassplan
