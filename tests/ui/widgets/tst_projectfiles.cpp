#include "driving.h"
#include "enginerun.h"
#include "projectfile.h"
#include "projectfiles.h"
#include "workspace.h"

#include <QSettings>
#include <QTemporaryDir>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

struct Planner
{
    explicit Planner(const QString &path) { files.open({path}); }

    void orders(std::int64_t quantity)
    {
        workspace.document.edit("quantity", [&](Scenario &scenario) { scenario.job.panels[0].quantity = quantity; });
    }

    QTemporaryDir autosaveFolder;
    Workspace workspace{defaultEnginePath(), autosaveFolder.path()};
    QWidget window;
    ProjectFiles files{&workspace, &window};
};

void click(const QString &text)
{
    whenAsked<QMessageBox>([text](QMessageBox &box) {
        for (QAbstractButton *button : box.buttons()) {
            if (button->text().remove('&') == text)
                button->click();
        }
    });
}

std::int64_t quantityIn(const QString &path)
{
    const Project project = readProject(toPath(path));
    return project.scenarios.at(project.current).job.panels.at(0).quantity[0];
}

} // namespace

class TestProjectFiles : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        QApplication::setOrganizationName("Glassplan");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.path());
    }

    void init() { writeFileAtomically(toPath(m_path), readFile(dataPath("projects/version-1.glassplan"), 1)); }

    void twoWindowsOnOneProjectCanKeepBoth()
    {
        Planner first(m_path);
        Planner second(m_path);
        for (const std::int64_t quantity : {10, 11}) {
            first.orders(quantity);
            QVERIFY(first.files.save());
        }
        second.orders(22);
        click("Cancel");
        QVERIFY(!second.files.save() && second.workspace.document.isModified());
        click("Keep Both");
        QVERIFY(second.files.save());
        QCOMPARE(quantityIn(m_path), 11);
        QCOMPARE(second.workspace.document.path(), m_folder.filePath("May (2).glassplan"));
        QCOMPARE(quantityIn(second.workspace.document.path()), 22);
    }

    void orOneCanReplaceTheOther()
    {
        Planner first(m_path);
        Planner second(m_path);
        first.orders(11);
        QVERIFY(first.files.save());
        second.orders(22);
        click("Replace");
        QVERIFY(second.files.save());
        QCOMPARE(quantityIn(m_path), 22);
        QVERIFY(first.workspace.document.file().hasNewerWorkAt(m_path));
    }

    void aProjectWithAFaultyPlanOpensAsACopy()
    {
        const QString text = QString::fromStdString(readFile(toPath(m_path), 1));
        writeFileAtomically(toPath(m_path), QString(text).replace("\"x\": 90", "\"x\": 80").toStdString());
        const Planner planner(m_path);
        QCOMPARE(planner.workspace.document.count(), 2);
        QVERIFY(planner.workspace.document.path().isEmpty());
        const QString said = planner.window.findChild<QMessageBox *>()->text();
        QVERIFY2(said.contains("Left out: scenario 1") && said.contains("Overlap"), qPrintable(said));
    }

private:
    QTemporaryDir m_folder;
    QString m_path = m_folder.filePath("May.glassplan");
};

QTEST_MAIN(TestProjectFiles)
#include "tst_projectfiles.moc"
