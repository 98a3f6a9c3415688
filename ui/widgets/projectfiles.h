#pragma once

#include <QObject>

class QMenu;

namespace glassplan {

class Document;
struct OrderImport;
struct Workspace;

// Opening, importing and saving, with the questions that keep work from being lost.
class ProjectFiles : public QObject
{
    Q_OBJECT

public:
    ProjectFiles(Workspace *workspace, QWidget *window);

    void startNew();
    void askAndOpen();
    void askAndOpenFolder();
    // An order is imported. Projects, jobs, plans and folders of them replace the open project, all as its scenarios.
    void open(const QStringList &paths);
    // Works like open(), but the open project stays, and gains the scenarios.
    void add(const QStringList &paths);
    void askAndAdd();
    // A single project file is opened, and all else is added.
    void drop(const QStringList &paths);
    void askAndImport();
    void importText(const QString &text, bool append);

    // These return false if the planner cancels or the save fails.
    bool save();
    bool saveAs();
    bool maybeSave();

    void offerRecovery();
    QMenu *newRecentMenu();
    QMenu *newExamplesMenu();

Q_SIGNALS:
    void done(const QString &what);
    void opened();
    void sweepOpened(); // It follows opened() if a folder of several results was opened.

private:
    void load(const QStringList &paths, bool replace);
    void importFiles(const QStringList &paths);
    void applyImport(const OrderImport &order);
    void showOmissions(const QString &omissions);
    QString settleConflict();
    bool saveTo(const QString &wanted);

    Workspace *m_workspace;
    Document *m_document;
    QWidget *m_window;
};

} // namespace glassplan
