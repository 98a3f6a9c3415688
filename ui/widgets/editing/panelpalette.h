#pragma once

#include "job.h"

#include <QListWidget>

namespace glassplan {

// The order's panels, to be dragged onto a sketch. It follows the mouse itself, so that the sketch can show the panel
// at its true size and snap it on the way.
class PanelPalette : public QListWidget
{
    Q_OBJECT

public:
    PanelPalette();

    void setJob(const Job &job);

Q_SIGNALS:
    void carried(std::size_t panel, QPoint global);
    void dropped();
    // It was double-clicked, or Enter was pressed.
    void chosen(std::size_t panel);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    QStringList m_texts;
    int m_held = -1;
};

} // namespace glassplan
