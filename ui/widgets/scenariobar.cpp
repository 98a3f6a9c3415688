#include "scenariobar.h"

#include "answerwording.h"
#include "controls.h"
#include "icons.h"
#include "tooltip.h"
#include "totals.h"
#include "workspace.h"

#include <QInputDialog>
#include <QMouseEvent>
#include <QScopedValueRollback>

namespace glassplan {

ScenarioBar::ScenarioBar(Workspace *workspace)
    : m_workspace(workspace)
{
    setObjectName("scenarios");
    setAccessibleName(tr("Scenarios"));
    setMovable(true);
    setExpanding(false);
    setDrawBase(false);
    setElideMode(Qt::ElideNone);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    for (const char *name : {"done", "stale", "problem", "optimise"})
        m_icons.insert(name, iconNamed(name));

    Document *document = &workspace->document;
    const auto refreshOne = [this, document](ScenarioId id) { refreshTab(document->indexOf(id)); };
    connect(document, &Document::listChanged, this, &ScenarioBar::refresh);
    connect(document, &Document::currentChanged, this, &ScenarioBar::refresh);
    connect(document, &Document::edited, this, refreshOne);
    connect(document, &Document::resultsChanged, this, refreshOne);
    connect(&workspace->solver, &Solver::stateChanged, this, refreshOne);
    connect(this, &QTabBar::currentChanged, this, [this, document](int index) {
        if (m_refreshing)
            return;
        const auto id = ScenarioId(tabData(index).toInt());
        Q_EMIT aboutToSwitch();
        document->setCurrent(id);
    });
    connect(this, &QTabBar::tabMoved, document, &Document::moveScenario);
    connect(this, &QTabBar::tabBarDoubleClicked, this, [this](int index) {
        if (index >= 0)
            QMetaObject::invokeMethod(this, &ScenarioBar::askForName, Qt::QueuedConnection);
    });
    refresh();
}

// Qt keeps room for the scroll buttons even beside one short tab.
QSize ScenarioBar::minimumSizeHint() const
{
    return QTabBar::minimumSizeHint().boundedTo(sizeHint());
}

void ScenarioBar::mousePressEvent(QMouseEvent *event)
{
    // The context menu acts on the current scenario, which must then be the one under the pointer.
    if (const int index = tabAt(event->position().toPoint()); index >= 0 && event->button() == Qt::RightButton)
        setCurrentIndex(index);
    QTabBar::mousePressEvent(event);
}

void ScenarioBar::askForName()
{
    Document &document = m_workspace->document;
    document.renameCurrent(QInputDialog::getText(this, tr("Rename Scenario"), tr("Name of the scenario:"),
                                                 QLineEdit::Normal, QString::fromStdString(document.current().name)));
}

void ScenarioBar::refresh()
{
    const QScopedValueRollback refreshing(m_refreshing, true);
    const Document &document = m_workspace->document;
    while (count() > document.count())
        removeTab(count() - 1);
    while (count() < document.count())
        addTab({});
    for (int index = 0; index < count(); ++index)
        refreshTab(index);
    setCurrentIndex(document.indexOf(document.currentId()));
}

void ScenarioBar::refreshTab(int index)
{
    if (index < 0 || index >= count())
        return;
    const ScenarioId id = m_workspace->document.idAt(index);
    const Scenario &scenario = m_workspace->document.scenario(id);
    const RunState &state = m_workspace->solver.state(id);
    const QString name = nameText(scenario.name);
    QString text = fontMetrics().elidedText(name, Qt::ElideMiddle, fontMetrics().horizontalAdvance('0') * 28);
    QString icon;
    QString remark = tr("Not optimised yet");
    if (state.phase != RunState::Phase::Idle) {
        icon = "optimise";
        remark = tr("Optimising…");
    } else if (state.failure) {
        icon = "problem";
        remark = tr("The last run failed");
    } else if (isUpToDate(scenario)) {
        icon = "done";
        remark = headlineText(scenario.solution->plan);
        text += " · " + countText(totalsOf(scenario.solution->plan).substrates);
    } else if (scenario.solution) {
        icon = "stale";
        remark = tr("Out of date");
    }
    setTabData(index, static_cast<int>(id));
    if (withoutMnemonic(text) != tabText(index))
        setTabText(index, withoutMnemonic(text));
    if (m_icons.value(icon).cacheKey() != tabIcon(index).cacheKey())
        setTabIcon(index, m_icons.value(icon));
    setTabToolTip(index, toolTipOf(name + '\n' + remark));
    setAccessibleTabName(index, name + ", " + remark);
}

} // namespace glassplan
