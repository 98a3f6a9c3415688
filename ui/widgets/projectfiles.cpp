#include "projectfiles.h"

#include "controls.h"
#include "filedialogs.h"
#include "importdialog.h"
#include "jobfile.h"
#include "messagetext.h"
#include "orderfile.h"
#include "periodedits.h"
#include "projectfile.h"
#include "rowedits.h"
#include "workspace.h"

#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace glassplan {

namespace {

constexpr int mostRecentFiles = 9;

bool isProjectFile(const QString &path)
{
    return path.endsWith(".glassplan", Qt::CaseInsensitive);
}

void remember(const QString &path)
{
    QSettings settings;
    QStringList recent = settings.value("recent").toStringList();
    recent.removeAll(QFileInfo(path).absoluteFilePath());
    recent.prepend(QFileInfo(path).absoluteFilePath());
    settings.setValue("recent", recent.mid(0, mostRecentFiles));
}

// A sweep leaves a project with all its plans, and each plan beside it.
QStringList filesIn(const QString &path)
{
    if (!QFileInfo(path).isDir())
        return {path};
    const QDir folder(path);
    QStringList files = folder.entryList({"*.glassplan"}, QDir::Files);
    if (files.isEmpty())
        files = folder.entryList({"*.json"}, QDir::Files);
    for (QString &file : files)
        file = folder.filePath(file);
    return files;
}

void appendScenarios(Project &project, Project more)
{
    if (project.scenarios.empty())
        project.current = more.current;
    for (Scenario &scenario : more.scenarios) {
        scenario.name = uniqueName(scenario.name, [&](const std::string &name) {
            return std::ranges::count(project.scenarios, name, &Scenario::name) > 0;
        });
        project.scenarios.push_back(std::move(scenario));
    }
}

QString scenarioFilter()
{
    return ProjectFiles::tr("Projects, jobs and plans (*.glassplan *.json)");
}

} // namespace

ProjectFiles::ProjectFiles(Workspace *workspace, QWidget *window)
    : QObject(window)
    , m_workspace(workspace)
    , m_document(&workspace->document)
    , m_window(window)
{
}

void ProjectFiles::startNew()
{
    if (!maybeSave())
        return;
    m_document->clear();
    Q_EMIT opened();
}

void ProjectFiles::askAndOpen()
{
    const QString both = tr("All that Glassplan reads") + " (*.glassplan *.json " + orderFileFilter().section('(', -1);
    open(askToOpen(m_window, tr("Open"), both + ";;" + scenarioFilter() + ";;" + orderFileFilter(), true));
}

void ProjectFiles::askAndOpenFolder()
{
    if (const QString folder = askForFolder(m_window, tr("Open a Folder of Results")); !folder.isEmpty())
        open({folder});
}

void ProjectFiles::askAndAdd()
{
    add(askToOpen(m_window, tr("Add Scenarios"), scenarioFilter(), true));
}

void ProjectFiles::askAndImport()
{
    importFiles(askToOpen(m_window, tr("Import Order"), orderFileFilter()));
}

void ProjectFiles::importFiles(const QStringList &paths)
{
    for (const QString &path : paths) {
        if (const std::optional<OrderImport> order = importOrderFile(m_window, path, m_document->current()))
            applyImport(*order);
    }
}

void ProjectFiles::importText(const QString &text, bool append)
{
    if (const std::optional<OrderImport> order = importOrderText(m_window, text, m_document->current(), append))
        applyImport(*order);
}

void ProjectFiles::open(const QStringList &paths)
{
    load(paths, true);
}

void ProjectFiles::add(const QStringList &paths)
{
    load(paths, m_document->isBlank());
}

void ProjectFiles::drop(const QStringList &paths)
{
    load(paths, m_document->isBlank() || (paths.size() == 1 && isProjectFile(paths.first())));
}

void ProjectFiles::load(const QStringList &paths, bool replace)
{
    QStringList orders;
    QStringList files;
    QStringList faults;
    for (const QString &path : paths) {
        const QStringList found = filesIn(path);
        if (found.isEmpty())
            faults << tr("%1 holds no project, job or plan file.").arg(QDir::toNativeSeparators(path));
        for (const QString &file : found)
            (isOrderFile(toPath(file)) ? orders : files).append(file);
    }
    // The question comes first, since the answer may save to the very file that is then read.
    if (replace && !files.isEmpty() && !maybeSave())
        return;
    // The digest is taken before the reading, so that a save in between counts as a change.
    const SavedFile origin = replace && files.size() == 1 && isProjectFile(files.first())
        ? SavedFile::asItIs(QFileInfo(files.first()).absoluteFilePath())
        : SavedFile();
    Project project;
    QStringList omissions;
    for (const QString &file : std::as_const(files)) {
        try {
            std::vector<Message> leftOut;
            appendScenarios(project, readProject(toPath(file), &leftOut));
            if (!leftOut.empty())
                omissions << messageText(leftOut);
        } catch (const Error &error) {
            faults << messageText(error);
        }
    }
    const bool anyRead = !project.scenarios.empty();
    if (anyRead && replace) {
        // Save must not overwrite a file with less than it holds.
        m_document->reset(std::move(project), omissions.isEmpty() ? origin : SavedFile());
        Q_EMIT opened();
        if (QFileInfo(paths.first()).isDir() && m_document->count() > 1)
            Q_EMIT sweepOpened();
    } else if (anyRead) {
        m_document->addScenarios(tr("add scenarios"), std::move(project.scenarios));
    }
    if (anyRead && paths.size() == 1)
        remember(paths.first());
    importFiles(orders);
    if (!faults.isEmpty())
        showError(m_window, anyRead ? tr("Some files were not opened.") : tr("Nothing was opened."),
                  (faults + omissions).join('\n'));
    else if (!omissions.isEmpty())
        showOmissions(omissions.join('\n'));
}

void ProjectFiles::showOmissions(const QString &omissions)
{
    showError(m_window, tr("All that is sound was opened, as a copy. The file itself is unchanged."), omissions);
}

void ProjectFiles::applyImport(const OrderImport &order)
{
    if ((order.append ? m_document->current().job.panels.size() : 0) + order.panels.size() > limits::sizes) {
        showError(m_window, tr("Nothing was imported."), tr("A job can have at most %1 sizes.").arg(limits::sizes));
        return;
    }
    if (order.periods && order.periods->size() > limits::periods) {
        showError(m_window, tr("Nothing was imported."), tr("A job can have at most %1 periods.").arg(limits::periods));
        return;
    }
    m_document->edit(tr("import order"), [&](Scenario &scenario) {
        if (order.periods)
            rearrangePeriods(scenario, *order.periods);
        if (!order.append) {
            rearrangeRows(scenario, Section::Panels, {});
            scenario.job.rules.neverTogether = order.pairs;
        }
        for (const auto &[panel, quantity] : order.more)
            addCounts(scenario.job.panels.at(panel).quantity, quantity, scenario.job);
        appendPanels(scenario, order.panels);
        scenario.unread.insert(scenario.unread.end(), order.unread.begin(), order.unread.end());
        if (!order.name.empty())
            scenario.job.name = order.name;
    });
    Q_EMIT opened();
    Q_EMIT done(tr("Imported %n size(s).", nullptr, static_cast<int>(order.panels.size() + order.more.size())));
}

bool ProjectFiles::save()
{
    return m_document->path().isEmpty() ? saveAs() : saveTo(m_document->path());
}

bool ProjectFiles::saveAs()
{
    const Scenario &first = m_document->scenario(m_document->idAt(0));
    const QString stem = QString::fromStdString(first.job.name.empty() ? first.name : first.job.name);
    const QString name = m_document->path().isEmpty() ? stem : m_document->path();
    const QString path = askToSave(m_window, tr("Save Project"), {tr("Glassplan project (*.glassplan)")}, name);
    return !path.isEmpty() && saveTo(path);
}

// Returns where to save instead, or nothing if the planner cancels.
QString ProjectFiles::settleConflict()
{
    const QString beside = m_document->file().freePathBeside();
    const std::unique_ptr<QMessageBox> question(plainMessageBox(
        m_window,
        tr("%1 has been changed in another window or by someone else.").arg(QFileInfo(m_document->path()).fileName()),
        tr("Keep Both leaves that file as it is, and saves your work beside it as %1. Replace loses the other changes.")
            .arg(QFileInfo(beside).fileName())));
    QPushButton *keep = question->addButton(tr("&Keep Both"), QMessageBox::AcceptRole);
    const QPushButton *replace = question->addButton(tr("&Replace"), QMessageBox::DestructiveRole);
    question->addButton(QMessageBox::Cancel);
    question->setDefaultButton(keep);
    question->exec();
    // The other planner may have taken that name while the question stood.
    if (question->clickedButton() == keep)
        return m_document->file().freePathBeside();
    return question->clickedButton() == replace ? m_document->path() : QString();
}

bool ProjectFiles::saveTo(const QString &wanted)
{
    const QString path = m_document->file().hasNewerWorkAt(wanted) ? settleConflict() : wanted;
    if (path.isEmpty())
        return false;
    try {
        m_document->save(path);
    } catch (const Error &error) {
        showError(
            m_window,
            tr("The project was not saved. Your work is still open, and any earlier file is unharmed. Try Save As."),
            messageText(error));
        return false;
    }
    remember(path);
    Q_EMIT done(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

bool ProjectFiles::maybeSave()
{
    if (!m_document->isModified())
        return true;
    const std::unique_ptr<QMessageBox> question(plainMessageBox(
        m_window, tr("Save the project first?"), tr("It has changes or plans that will be lost otherwise.")));
    question->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    question->setDefaultButton(QMessageBox::Save);
    const int answer = question->exec();
    return answer == QMessageBox::Save ? save() : answer == QMessageBox::Discard;
}

void ProjectFiles::offerRecovery()
{
    for (const Autosave::Leftover &leftover : m_workspace->autosave.leftovers()) {
        const QString time = leftover.time.toString("yyyy-MM-dd HH:mm");
        const std::unique_ptr<QMessageBox> question(plainMessageBox(
            m_window, tr("Glassplan did not close properly. Recover the unsaved work?"),
            leftover.origin.path.isEmpty()
                ? tr("It is a new project, last changed at %1.").arg(time)
                : tr("It is %1, last changed at %2.").arg(QDir::toNativeSeparators(leftover.origin.path), time)));
        QPushButton *recover = question->addButton(tr("&Recover"), QMessageBox::AcceptRole);
        const QPushButton *discard = question->addButton(tr("&Discard"), QMessageBox::DestructiveRole);
        question->addButton(tr("Ask Next Time"), QMessageBox::RejectRole);
        question->setDefaultButton(recover);
        question->exec();
        if (question->clickedButton() == discard)
            Autosave::discard(leftover);
        if (question->clickedButton() != recover)
            continue;
        try {
            if (const std::vector<Message> leftOut = m_workspace->autosave.recover(leftover); !leftOut.empty())
                showOmissions(messageText(leftOut));
        } catch (const Error &error) {
            showError(m_window, tr("The work could not be recovered."), messageText(error));
        }
        return;
    }
}

QMenu *ProjectFiles::newRecentMenu()
{
    auto *menu = new QMenu(tr("Open &Recent"), m_window);
    menu->setObjectName("recent");
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString &path : QSettings().value("recent").toStringList().mid(0, mostRecentFiles)) {
            const QString shown = menu->fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, 500);
            menu->addAction('&' + QString::number(menu->actions().size() + 1) + ' ' + withoutMnemonic(shown), this,
                            [this, path] { open({path}); });
        }
        if (menu->isEmpty())
            menu->addAction(tr("No recent files"))->setEnabled(false);
    });
    return menu;
}

QMenu *ProjectFiles::newExamplesMenu()
{
    const QList<std::pair<QString, QString>> examples{
        {"tv-typical", tr("TV order under a typical fab's rules")},
        {"tv-months", tr("Six months of TV panels on one line")},
        {"tsai3-a", tr("Three TV sizes (Tsai et al. 2009)")},
        {"mmg-65-32", tr("65 and 32 inch on one substrate")},
        {"tv-g85", tr("TV order on Gen 8.5")},
        {"tv-g105", tr("TV order on Gen 10.5")},
        {"tv-two-sizes", tr("At most two sizes on a substrate")},
        {"three-lines", tr("Three lines, with costs and yields")},
        {"it-g86", tr("Monitors and notebooks on Gen 8.6")},
        {"tsai8-1", tr("Eight sizes (Tsai et al. 2009)")},
        {"lu-order5", tr("Order 5 (Lu and Huang 2015)")},
        {"huang-1", tr("A few pieces (Huang et al. 2020)")},
    };
    auto *menu = new QMenu(tr("Open E&xample"), m_window);
    menu->setObjectName("examples");
    for (const auto &example : examples) {
        menu->addAction(example.second, this, [this, example] {
            QFile file(":/examples/" + example.first + ".json");
            if (!file.open(QIODevice::ReadOnly) || !maybeSave())
                return;
            Scenario scenario;
            scenario.name = example.first.toStdString();
            scenario.job = jobFromJson(parseJson(file.readAll().toStdString()));
            m_document->reset({{scenario}, 0});
            Q_EMIT opened();
        });
    }
    return menu;
}

} // namespace glassplan
