#pragma once

#include <QTabBar>

namespace glassplan {

struct Workspace;

// A tab for each scenario, with its state and its number of substrates.
class ScenarioBar : public QTabBar
{
    Q_OBJECT

public:
    explicit ScenarioBar(Workspace *workspace);

    void askForName();
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    // What is being typed belongs to the scenario that is still current.
    void aboutToSwitch();

protected:
    void mousePressEvent(QMouseEvent *event) override;

private:
    void refresh();
    void refreshTab(int index);

    Workspace *m_workspace;
    QMap<QString, QIcon> m_icons;
    bool m_refreshing = false;
};

} // namespace glassplan
