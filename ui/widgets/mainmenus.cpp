#include "controls.h"
#include "help.h"
#include "inputpane.h"
#include "languages.h"
#include "mainwindow.h"
#include "ordereditor.h"
#include "ownpatterns.h"
#include "patterneditor.h"
#include "periodedits.h"
#include "projectfiles.h"
#include "publisher.h"
#include "resultspane.h"
#include "scenariobar.h"
#include "sizedialog.h"
#include "workspace.h"

#include <QCheckBox>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace glassplan {

QAction *MainWindow::addCommand(QMenu *menu, const Command &command, const std::function<void()> &perform)
{
    QAction *action = newAction(this, command.text, command.icon, command.shortcut, command.help);
    action->setObjectName(command.objectName);
    // A cell that is still being typed counts, as it does in a spreadsheet.
    connect(action, &QAction::triggered, this, [this, perform] {
        m_input->order()->finishTyping();
        perform();
    });
    menu->addAction(action);
    return action;
}

QAction *MainWindow::command(const char *name) const
{
    return findChild<QAction *>(name, Qt::FindDirectChildrenOnly);
}

void MainWindow::addFileMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&File"));
    connect(menu, &QMenu::aboutToShow, m_input->order(), &OrderEditor::finishTyping);
    addCommand(menu, {"new", tr("&New"), QKeySequence::New, "new"}, [this] { m_files->startNew(); });
    addCommand(menu, {"open", tr("&Open…"), QKeySequence::Open, "open"}, [this] { m_files->askAndOpen(); });
    menu->addMenu(m_files->newRecentMenu());
    menu->addMenu(m_files->newExamplesMenu());
    addCommand(menu, {"openFolder", tr("Open a &Folder of Results…")}, [this] { m_files->askAndOpenFolder(); });
    addCommand(menu,
               {"import", tr("&Import Order…"), Qt::CTRL | Qt::Key_I, "import",
                tr("Reads the panels from an Excel or CSV file.")},
               [this] { m_files->askAndImport(); });
    menu->addSeparator();
    addCommand(menu, {"save", tr("&Save"), QKeySequence::Save, "save"}, [this] { m_files->save(); });
    addCommand(menu, {"saveAs", tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] { m_files->saveAs(); });
    menu->addSeparator();
    addCommand(menu,
               {"exportPdf", tr("Export P&DF…"), Qt::CTRL | Qt::Key_E, "pdf",
                tr("A summary and a floor sheet for each pattern, or the comparison while that is shown.")},
               [this] { m_publisher->exportPdf(); });
    addCommand(menu, {"exportPeriod", tr("Export PDF of One Period…")}, [this] { m_publisher->exportPeriod(); });
    addCommand(menu, {"exportPlan", tr("&Export as Excel, CSV, DXF or Picture…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E},
               [this] { m_publisher->exportPlan(); });
    addCommand(menu, {"exportJobFile", tr("Export &Job File…")}, [this] { m_publisher->saveJobFile(); });
    addCommand(menu, {"exportPlanFile", tr("Export P&lan File…")}, [this] { m_publisher->savePlanFile(); });
    menu->addSeparator();
    addCommand(menu, {"pageSetup", tr("Page Set-&up…")}, [this] { m_publisher->setUpPage(); });
    addCommand(menu, {"preview", tr("Print Pre&view…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P},
               [this] { m_publisher->preview(); });
    addCommand(menu, {"print", tr("&Print…"), QKeySequence::Print, "print"}, [this] { m_publisher->print(); });
    addCommand(menu, {"printPeriod", tr("Prin&t One Period…")}, [this] { m_publisher->printPeriod(); });
    menu->addSeparator();
    addCommand(menu, {"quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q}, [this] { close(); });
}

void MainWindow::addEditMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Edit"));
    QUndoStack *stack = m_workspace->document.undoStack();
    QAction *undo = addCommand(menu, {"undo", tr("&Undo"), QKeySequence::Undo, "undo"}, [stack] { stack->undo(); });
    QAction *redo = addCommand(menu, {"redo", tr("&Redo"), Qt::CTRL | Qt::Key_Y, "redo"}, [stack] { stack->redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    const auto refresh = [=] {
        undo->setEnabled(stack->canUndo());
        redo->setEnabled(stack->canRedo());
        undo->setText(tr("&Undo %1").arg(stack->undoText()).trimmed());
        redo->setText(tr("&Redo %1").arg(stack->redoText()).trimmed());
    };
    connect(&m_workspace->document, &Document::changed, this, refresh);
    refresh();
    menu->addSeparator();
    menu->addActions(m_input->order()->tableActions());
}

void MainWindow::addScenarioMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Scenario"));
    Document *document = &m_workspace->document;
    addCommand(menu,
               {"duplicateScenario", tr("&Duplicate Scenario"), Qt::CTRL | Qt::Key_T, "add",
                tr("Makes a copy to change and compare: what if…?")},
               [this, document] {
                   document->duplicateCurrent();
                   setComparing(false);
               })
        ->setIconText(tr("What if…"));
    addCommand(menu, {"renameScenario", tr("&Rename Scenario…"), Qt::CTRL | Qt::Key_R},
               [this] { m_scenarios->askForName(); });
    addCommand(menu, {"deleteScenario", tr("De&lete Scenario"), {}, "delete"},
               [document] { document->removeCurrent(); });
    addCommand(menu, {"addScenarios", tr("&Add Scenarios from Files…")}, [this] { m_files->askAndAdd(); });
    menu->addSeparator();
    addCommand(menu, {"periods", tr("Peri&ods…"), {}, "periods"}, [this] {
        showInput()->showPage(InputPane::OrderPage);
        m_input->order()->editPeriods();
    });
    addCommand(
        menu,
        {"rollForward",
         tr("Roll &Forward"),
         {},
         {},
         tr("Makes the next period's scenario, with the stock, the backlog and the patterns that the first leaves.")},
        [this, document] {
            if (!mayRollForward(document->current()))
                return;
            document->addScenarios(tr("roll forward"), {rolledForward(document->current())});
            setComparing(false);
        });
    menu->addSeparator();
    const auto step = [document](int by) {
        return [document, by] {
            const int index = document->indexOf(document->currentId()) + by + document->count();
            document->setCurrent(document->idAt(index % document->count()));
        };
    };
    addCommand(menu, {"nextScenario", tr("&Next Scenario"), Qt::CTRL | Qt::Key_PageDown}, step(1));
    addCommand(menu, {"previousScenario", tr("&Previous Scenario"), Qt::CTRL | Qt::Key_PageUp}, step(-1));
    menu->addSeparator();
    addCommand(
        menu,
        {"compare", tr("&Compare Scenarios"), Qt::Key_F7, "compare", tr("Sets the scenarios against a baseline.")},
        [this] { setComparing(command("compare")->isChecked()); })
        ->setCheckable(true);
    addCommand(menu,
               {"compareGenerations",
                tr("Compare &Generations…"),
                {},
                "generations",
                tr("Plans this order on each substrate generation, to compare glass area and cost.")},
               [this] { compareGenerations(); });
    addCommand(menu, {"compareMethods", tr("Compare &Methods")}, [this] { compareMethods(); });
}

void MainWindow::addPlanMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Plan"));
    Solver *solver = &m_workspace->solver;
    addCommand(menu,
               {"optimise", tr("&Optimise"), Qt::Key_F5, "optimise", tr("Finds the plan that needs the least glass.")},
               [this] { optimise(); });
    addCommand(menu,
               {"optimiseAll", tr("Optimise &All"), Qt::CTRL | Qt::Key_F5, "optimise-all",
                tr("Optimises every scenario whose plan is missing or out of date.")},
               [solver] { solver->startAll(); });
    addCommand(menu, {"stop", tr("&Stop"), Qt::SHIFT | Qt::Key_F5, "stop", tr("Keeps the best plan so far.")},
               [solver] { solver->stopAll(); });
    QAction *live = addCommand(
        menu, {"live", tr("Optimise as You &Type"), {}, {}, tr("Optimises again after each change.")}, [this, solver] {
            QSettings().setValue("optimiseAsYouType", command("live")->isChecked());
            solver->setSolvesAsYouType(command("live")->isChecked());
        });
    live->setCheckable(true);
    live->setChecked(QSettings().value("optimiseAsYouType").toBool());
    solver->setSolvesAsYouType(live->isChecked());
    menu->addSeparator();
    addCommand(menu,
               {"tradeoff", tr("Trace the Trade-off &Curve"), Qt::Key_F6, "tradeoff",
                tr("Finds the least cost for each number of patterns.")},
               [this, solver] {
                   if (!isReadyToSolve())
                       return;
                   solver->start(m_workspace->document.currentId(), Task::Tradeoff);
                   setComparing(false);
                   m_results->showTradeoff();
               });
    addCommand(menu, {"drawPattern", tr("&Draw a Pattern"), {}, "edit"},
               [this] { showInput()->ownPatterns()->addEmpty(); });
    addCommand(menu,
               {"sizeStudy",
                tr("Si&ze Study…"),
                {},
                "diagonal",
                tr("Shows which diagonals cut well, and what each product has to spare.")},
               [this] { SizeDialog(m_workspace->document.current().job, this).exec(); });
    addCommand(menu, {"firstProblem", tr("Go to First &Problem"), Qt::Key_F8},
               [this] { showInput()->goToFirstProblem(); });
}

void MainWindow::addViewMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&View"));
    const auto page = [this](InputPane::Page index) { return [this, index] { showInput()->showPage(index); }; };
    addCommand(menu, {"showOrder", tr("&Order"), Qt::CTRL | Qt::Key_1}, page(InputPane::OrderPage));
    addCommand(menu, {"showRules", tr("&Rules"), Qt::CTRL | Qt::Key_2}, page(InputPane::RulesPage));
    addCommand(menu, {"showOwn", tr("Existing &Patterns"), Qt::CTRL | Qt::Key_5}, page(InputPane::PatternsPage));
    addCommand(menu, {"showAdvanced", tr("&Advanced"), Qt::CTRL | Qt::Key_3}, page(InputPane::AdvancedPage));
    addCommand(menu, {"showResults", tr("Re&sults"), Qt::CTRL | Qt::Key_4}, [this] {
        m_editor->finish();
        setComparing(false);
        m_results->showPatterns();
    });
    addCommand(menu, {"enlarge", tr("&Enlarge the Results"), Qt::Key_F9}, [this] {
        setEnlarged(command("enlarge")->isChecked());
    })->setCheckable(true);
    menu->addSeparator();
    // The title is not translated, so that it can be found from any language.
    QMenu *choices = menu->addMenu(QStringLiteral("&Language / 語言 / 语言"));
    for (const Language &language : languages()) {
        QAction *choice = addCommand(choices, {"language", language.name}, [this, code = language.code] {
            QSettings().setValue("language", code);
            Q_EMIT languageChosen(code);
        });
        choice->setCheckable(true);
        choice->setChecked(language.code == chosenLanguage());
    }
}

void MainWindow::addHelpMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Help"));
    addCommand(menu, {"keys", tr("&Keys"), Qt::Key_F1}, [this] { showKeys(this); });
    addCommand(menu, {"about", tr("&About Glassplan")}, [this] { showAbout(this); });
}

void MainWindow::addToolBar()
{
    QToolBar *bar = QMainWindow::addToolBar(tr("Commands"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    m_toolBar = bar;
    const auto add = [&](std::initializer_list<const char *> names, Qt::ToolButtonStyle style) {
        for (const char *name : names) {
            bar->addAction(command(name));
            static_cast<QToolButton *>(bar->widgetForAction(command(name)))->setToolButtonStyle(style);
        }
    };
    add({"new", "open", "save", "undo", "redo"}, Qt::ToolButtonIconOnly);
    bar->addSeparator();
    add({"import"}, Qt::ToolButtonTextBesideIcon);
    bar->addSeparator();
    add({"optimise", "optimiseAll", "stop"}, Qt::ToolButtonTextBesideIcon);
    auto *live = new QCheckBox(tr("As you type"));
    live->setToolTip(command("live")->toolTip());
    live->setAccessibleName(command("live")->iconText());
    live->setFocusPolicy(Qt::NoFocus);
    live->setChecked(command("live")->isChecked());
    connect(live, &QCheckBox::clicked, command("live"), &QAction::trigger);
    connect(command("live"), &QAction::toggled, live, &QCheckBox::setChecked);
    bar->addWidget(live);
    bar->addSeparator();
    add({"compare", "compareGenerations"}, Qt::ToolButtonTextBesideIcon);
    bar->addSeparator();
    add({"exportPdf", "print"}, Qt::ToolButtonTextBesideIcon);
}

// Where the bar is too long, the commands that are least used lose their text first, so that none is hidden.
void MainWindow::fitToolBar()
{
    const std::array names{"compareGenerations", "optimiseAll", "exportPdf", "import", "print", "stop", "compare"};
    const auto style = [this](const char *name, Qt::ToolButtonStyle style) {
        static_cast<QToolButton *>(m_toolBar->widgetForAction(command(name)))->setToolButtonStyle(style);
    };
    for (const char *name : names)
        style(name, Qt::ToolButtonTextBesideIcon);
    for (const char *name : names) {
        if (m_toolBar->sizeHint().width() > width())
            style(name, Qt::ToolButtonIconOnly);
    }
}

QString chosenLanguage()
{
    return QSettings().value("language", systemLanguage()).toString();
}

} // namespace glassplan
