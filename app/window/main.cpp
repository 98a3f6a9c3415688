#include "enginerun.h"
#include "languages.h"
#include "mainwindow.h"
#include "projectfiles.h"
#include "workspace.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QProxyStyle>
#include <QStandardPaths>

using namespace glassplan;

namespace {

// The icons that some styles put on OK and Cancel do not go with ours.
class PlainButtons : public QProxyStyle
{
public:
    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *result) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, result);
    }
};

// Every text is set as its widget is built, so a new language gets a new window.
void openWindow(Workspace &workspace, std::unique_ptr<MainWindow> &window)
{
    if (window)
        window->saveLayout();
    installLanguage(chosenLanguage());
    const std::unique_ptr<MainWindow> former = std::exchange(window, std::make_unique<MainWindow>(&workspace));
    QObject::connect(
        window.get(), &MainWindow::languageChosen, qApp, [&] { openWindow(workspace, window); }, Qt::QueuedConnection);
    window->show();
}

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Glassplan");
    QApplication::setApplicationName("Glassplan");
    QApplication::setApplicationVersion(GLASSPLAN_VERSION);
    QApplication::setDesktopFileName("glassplan");
    QApplication::setStyle(new PlainButtons);

    QCommandLineParser parser;
    parser.setApplicationDescription("Plans how to cut display panels from glass substrates.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", "Projects, jobs, plans, orders, or a folder of results.", "[FILE...]");
    parser.process(application);

    installLanguage(chosenLanguage());
    Workspace workspace(defaultEnginePath(),
                        QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/autosave");
    std::unique_ptr<MainWindow> window;
    openWindow(workspace, window);
    QTimer::singleShot(0, window.get(), [&] {
        window->files()->offerRecovery();
        // Recovered work is newer than the file that it came from.
        QStringList paths = parser.positionalArguments();
        paths.removeIf(
            [&](const QString &path) { return QFileInfo(path).absoluteFilePath() == workspace.document.path(); });
        window->files()->add(paths);
    });
    return QApplication::exec();
}
