#pragma once

#include "driving.h"
#include "enginerun.h"
#include "mainwindow.h"
#include "workspace.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>

namespace glassplan::testing {

// The real window with the real engine, and settings of its own.
struct WindowFixture
{
    void prepare()
    {
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QApplication::setOrganizationName("Glassplan");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.path());
    }

    void open()
    {
        m_workspace = std::make_unique<Workspace>(defaultEnginePath(), m_folder.filePath("autosave"));
        m_window = std::make_unique<MainWindow>(m_workspace.get());
        m_window->showNormal();
        m_window->resize(1366, 700);
        QVERIFY(activate());
        for (const char *name : {"figures", "made", "details", "points"})
            new QAbstractItemModelTester(find<QTableView>(name)->model(), m_window.get());
    }

    void close()
    {
        m_window.reset();
        m_workspace.reset();
    }

    template<typename Widget>
    Widget *find(const char *name) const
    {
        return m_window->findChild<Widget *>(name);
    }

    QString text(const char *label) const { return find<QLabel>(label)->text(); }
    const Job &job() const { return m_workspace->document.current().job; }

    bool activate() const
    {
        m_window->activateWindow();
        return QTest::qWaitForWindowActive(m_window.get());
    }

    bool settles() const
    {
        return QTest::qWaitFor([this] { return !m_workspace->solver.isBusy(); }, patience);
    }

    QTemporaryDir m_folder;
    std::unique_ptr<Workspace> m_workspace;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace glassplan::testing
