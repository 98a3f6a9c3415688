#include "mainwindow.h"

#include "comparisonview.h"
#include "controls.h"
#include "generationsdialog.h"
#include "icons.h"
#include "inputpane.h"
#include "ordereditor.h"
#include "ownpatterns.h"
#include "patterneditor.h"
#include "periodedits.h"
#include "projectfiles.h"
#include "publisher.h"
#include "resultspane.h"
#include "scenariobar.h"
#include "scenarioresults.h"
#include "whatif.h"
#include "workspace.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolButton>

namespace glassplan {

namespace {

QStringList localFiles(const QMimeData *data)
{
    QStringList paths;
    for (const QUrl &url : data->urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Workspace *workspace)
    : m_workspace(workspace)
    , m_files(new ProjectFiles(workspace, this))
    , m_publisher(new Publisher(workspace, this))
    , m_scenarios(new ScenarioBar(workspace))
    , m_input(new InputPane(&workspace->document))
    , m_editor(new PatternEditor(&workspace->document))
    , m_comparison(new ComparisonView)
    , m_views(new QStackedWidget)
{
    mendPlaceholderColour();
    setWindowIcon(iconNamed("glassplan"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addFileMenu();
    addEditMenu();
    addScenarioMenu();
    addPlanMenu();
    addViewMenu();
    addHelpMenu();
    addToolBar();
    setCentralWidget(newCentre());
    restoreLayout();

    const auto tell = [this](const QString &what) { statusBar()->showMessage(what, 8000); };
    tell({});
    connect(m_files, &ProjectFiles::done, this, tell);
    connect(m_publisher, &Publisher::done, this, tell);
    connect(&workspace->autosave, &Autosave::failed, this,
            [tell](const QString &reason) { tell(tr("Autosave failed, so save your work yourself. %1").arg(reason)); });
    connect(m_files, &ProjectFiles::opened, this, [this] {
        showInput()->showPage(InputPane::OrderPage);
        if (m_workspace->document.isBlank())
            m_input->order()->goTo({Section::Panels, 0, "name"});
    });
    connect(m_files, &ProjectFiles::sweepOpened, this, [this] { setComparing(true); });
    connect(m_input->order(), &OrderEditor::orderPasted, m_files, &ProjectFiles::importText);
    connect(m_scenarios, &ScenarioBar::aboutToSwitch, m_input->order(), &OrderEditor::finishTyping);
    connect(m_scenarios, &QTabBar::tabBarClicked, this, [this] { setComparing(false); });

    followComparison();
    connect(&workspace->document, &Document::changed, this, &MainWindow::refreshCommands);
    connect(&workspace->document, &Document::currentChanged, this, &MainWindow::refreshCommands);
    connect(&workspace->document, &Document::resultsChanged, this, &MainWindow::refreshCommands);
    connect(&workspace->solver, &Solver::stateChanged, this, &MainWindow::refreshCommands);
    refreshCommands();
    m_input->showPage(InputPane::OrderPage);
}

QWidget *MainWindow::newCentre()
{
    auto *splitter = new QSplitter;
    splitter->setObjectName("mainSplit");
    splitter->setHandleWidth(8);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_input);
    splitter->addWidget(newRightPane());
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({fontMetrics().horizontalAdvance('0') * 79, 700});
    m_views->addWidget(splitter);
    m_views->addWidget(m_comparison);

    m_scenarios->addActions({command("duplicateScenario"), command("renameScenario"), command("deleteScenario")});
    auto *line = new QHBoxLayout;
    // A tab grows when it gets an icon, which must not move everything below it.
    line->addStrut(m_scenarios->sizeHint().height() + 2);
    line->addWidget(m_scenarios);
    line->addWidget(buttonFor(command("duplicateScenario")));
    line->addStretch();
    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins(6, 4, 6, 0);
    layout->addLayout(line);
    layout->addWidget(m_views, 1);
    return centre;
}

// The editor takes the place of the results while a pattern is edited.
QWidget *MainWindow::newRightPane()
{
    QAction *examples = newAction(this, tr("Open Example"), "open");
    examples->setMenu(m_files->newExamplesMenu());
    m_results = new ResultsPane(m_workspace, {command("optimise"), command("import"), examples}, command("tradeoff"));
    auto *pane = new QWidget;
    auto *layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->addWidget(m_results);
    layout->addWidget(m_editor);
    m_editor->hide();
    const auto edit = [this](std::size_t index) {
        m_input->showPage(InputPane::PatternsPage);
        m_input->ownPatterns()->goTo(index);
        m_editor->open(index);
        m_results->hide();
        m_editor->show();
        m_editor->setFocus();
    };
    connect(m_results, &ResultsPane::editRequested, this, edit);
    connect(m_input->ownPatterns(), &OwnPatterns::editRequested, this, edit);
    connect(m_input->ownPatterns(), &OwnPatterns::chosen, this, [this](std::size_t index) {
        if (m_editor->isOpen())
            m_editor->open(index);
    });
    connect(m_editor, &PatternEditor::closed, this, [this] {
        m_editor->hide();
        m_results->show();
    });
    return pane;
}

void MainWindow::followComparison()
{
    m_compareSoon.setSingleShot(true);
    m_compareSoon.setInterval(200);
    connect(&m_compareSoon, &QTimer::timeout, this, &MainWindow::refreshComparison);
    connect(m_comparison, &ComparisonView::ticked, this, [this](int id, bool isTicked) {
        if (isTicked)
            m_workspace->notCompared.erase(ScenarioId(id));
        else
            m_workspace->notCompared.insert(ScenarioId(id));
        refreshComparison();
    });
    connect(m_comparison, &ComparisonView::allTicked, this, [this] {
        m_workspace->notCompared.clear();
        refreshComparison();
    });
    connect(m_comparison, &ComparisonView::baselineChosen, this, [this](int id) {
        m_workspace->baseline = ScenarioId(id);
        refreshComparison();
    });
}

void MainWindow::restoreLayout()
{
    const QSettings settings;
    if (!restoreGeometry(settings.value("layout/geometry").toByteArray())) {
        const QSize room = screen()->availableSize();
        resize(QSize(1440, 860).boundedTo(room - QSize(8, 40)));
        if (room.width() < 1440)
            setWindowState(Qt::WindowMaximized);
    }
    for (QSplitter *splitter : findChildren<QSplitter *>()) {
        if (!splitter->objectName().isEmpty())
            splitter->restoreState(settings.value("layout/" + splitter->objectName()).toByteArray());
    }
}

void MainWindow::saveLayout() const
{
    QSettings settings;
    settings.setValue("layout/geometry", saveGeometry());
    for (const QSplitter *splitter : findChildren<QSplitter *>()) {
        if (!splitter->objectName().isEmpty())
            settings.setValue("layout/" + splitter->objectName(), splitter->saveState());
    }
}

void MainWindow::refreshCommands()
{
    const Document &document = m_workspace->document;
    const bool comparing = m_views->currentWidget() == m_comparison;
    const bool hasPlan = document.current().solution != nullptr;
    const QString name = document.path().isEmpty() ? tr("Untitled") : QFileInfo(document.path()).completeBaseName();
    setWindowTitle(QString(name).replace("[*]", "[*][*]") + "[*] – Glassplan");
    setWindowModified(document.isModified());
    command("stop")->setEnabled(m_workspace->solver.isBusy());
    command("deleteScenario")->setEnabled(document.count() > 1);
    for (const char *action : {"print", "preview", "exportPdf"})
        command(action)->setEnabled(hasPlan || comparing);
    for (const char *action : {"exportPlan", "exportPlanFile"})
        command(action)->setEnabled(hasPlan);
    for (const char *action : {"printPeriod", "exportPeriod"})
        command(action)->setVisible(hasPlan && !document.current().solution->plan.job.periods.empty());
    command("rollForward")->setEnabled(mayRollForward(document.current()));
    for (QAction *action : m_input->order()->tableActions())
        action->setEnabled(!comparing);
    if (comparing && !m_compareSoon.isActive())
        m_compareSoon.start();
}

void MainWindow::refreshComparison()
{
    m_comparison->setScenarios(comparedScenarios(*m_workspace));
}

void MainWindow::setComparing(bool comparing)
{
    if (comparing)
        refreshComparison();
    m_views->setCurrentIndex(comparing ? 1 : 0);
    m_publisher->setComparing(comparing);
    command("compare")->setChecked(comparing);
    refreshCommands();
}

void MainWindow::setEnlarged(bool enlarged)
{
    m_input->setHidden(enlarged);
    m_results->setEnlarged(enlarged);
    command("enlarge")->setChecked(enlarged);
    setComparing(false);
}

InputPane *MainWindow::showInput()
{
    setEnlarged(false);
    return m_input;
}

bool MainWindow::isReadyToSolve()
{
    if (problemsOf(m_workspace->document.current()).empty()) {
        m_editor->finish();
        return true;
    }
    // The solver refuses it at once, and the refusal is shown where the answer would be.
    m_workspace->solver.start(m_workspace->document.currentId());
    showInput()->goToFirstProblem();
    return false;
}

void MainWindow::optimise()
{
    if (isReadyToSolve())
        m_workspace->solver.start(m_workspace->document.currentId());
}

void MainWindow::compareGenerations()
{
    if (!isReadyToSolve())
        return;
    Document &document = m_workspace->document;
    GenerationsDialog dialog(document.current().job, this);
    if (dialog.exec() != QDialog::Accepted)
        return;
    std::vector<Scenario> scenarios;
    for (const Substrate &substrate : dialog.chosen())
        scenarios.push_back(onSubstrate(document.current(), substrate));
    compareWith(tr("compare generations"), std::move(scenarios));
}

void MainWindow::compareMethods()
{
    if (!isReadyToSolve())
        return;
    const Scenario &current = m_workspace->document.current();
    std::vector<Scenario> scenarios;
    for (const char *method : {"auto", "ga-csa", "ga-bl", "ga-bf"}) {
        if (method != current.options.method)
            scenarios.push_back(withMethod(current, method));
    }
    compareWith(tr("compare methods"), std::move(scenarios));
}

void MainWindow::compareWith(const QString &text, std::vector<Scenario> scenarios)
{
    Document &document = m_workspace->document;
    const ScenarioId origin = document.currentId();
    for (int index = 0; index < document.count(); ++index)
        m_workspace->notCompared.insert(document.idAt(index));
    m_workspace->notCompared.erase(origin);
    m_workspace->baseline = origin;
    if (!isUpToDate(document.current()))
        m_workspace->solver.start(origin);
    for (const ScenarioId id : document.addScenarios(text, std::move(scenarios)))
        m_workspace->solver.start(id);
    document.setCurrent(origin);
    setComparing(true);
}

void MainWindow::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        QMetaObject::invokeMethod(this, mendPlaceholderColour, Qt::QueuedConnection);
    QMainWindow::changeEvent(event);
}

void MainWindow::resizeEvent(QResizeEvent *event)
{
    QMainWindow::resizeEvent(event);
    fitToolBar();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    m_input->order()->finishTyping();
    event->setAccepted(m_files->maybeSave());
    if (event->isAccepted())
        saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    // The drop is never a move, or the file manager would delete the planner's file.
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!localFiles(event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent *event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    m_input->order()->finishTyping();
    // It is queued, so that a dialog does not hold up the program that the files came from.
    QMetaObject::invokeMethod(
        this, [this, paths = localFiles(event->mimeData())] { m_files->drop(paths); }, Qt::QueuedConnection);
}

} // namespace glassplan
