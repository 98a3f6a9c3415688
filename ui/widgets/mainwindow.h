#pragma once

#include <QMainWindow>
#include <QTimer>

class QStackedWidget;
class QToolBar;

namespace glassplan {

class ComparisonView;
class InputPane;
class PatternEditor;
class ResultsPane;
class ProjectFiles;
class Publisher;
class ScenarioBar;
struct Scenario;
struct Workspace;

// Wires the panes and the commands to a workspace. Its menus are built in mainmenus.cpp.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Workspace *workspace);

    ProjectFiles *files() const { return m_files; }
    void saveLayout() const;

Q_SIGNALS:
    void languageChosen(const QString &code);

protected:
    void changeEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    struct Command
    {
        const char *objectName;
        QString text;
        QKeySequence shortcut = {};
        QString icon = {};
        QString help = {};
    };

    QAction *addCommand(QMenu *menu, const Command &command, const std::function<void()> &perform);
    QAction *command(const char *name) const;
    void addFileMenu();
    void addEditMenu();
    void addScenarioMenu();
    void addPlanMenu();
    void addViewMenu();
    void addHelpMenu();
    void addToolBar();
    void fitToolBar();

    QWidget *newCentre();
    QWidget *newRightPane();
    void followComparison();
    void restoreLayout();
    void refreshCommands();
    void refreshComparison();
    void setComparing(bool comparing);
    void setEnlarged(bool enlarged);
    InputPane *showInput();
    bool isReadyToSolve();
    void optimise();
    void compareGenerations();
    void compareMethods();
    void compareWith(const QString &text, std::vector<Scenario> scenarios);

    Workspace *m_workspace;
    ProjectFiles *m_files;
    Publisher *m_publisher;
    ScenarioBar *m_scenarios;
    InputPane *m_input;
    ResultsPane *m_results = nullptr;
    PatternEditor *m_editor;
    QToolBar *m_toolBar = nullptr;
    ComparisonView *m_comparison;
    QStackedWidget *m_views;
    QTimer m_compareSoon;
};

// The code of the language that the planner picked, or else of the desktop's.
QString chosenLanguage();

} // namespace glassplan
