#include "filedialogs.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace glassplan {

namespace {

QString lastFolder()
{
    const QString folder = QSettings().value("folder").toString();
    return !folder.isEmpty() && QDir(folder).exists()
        ? folder
        : QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
}

QStringList run(QFileDialog &dialog)
{
    dialog.resize(QSize(820, 500).boundedTo(dialog.parentWidget()->window()->size()));
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QSettings().setValue("folder", QFileInfo(dialog.selectedFiles().first()).absolutePath());
    return dialog.selectedFiles();
}

QString endingOf(const QString &filter)
{
    return filter.section("*.", -1).chopped(1);
}

} // namespace

QStringList askToOpen(QWidget *parent, const QString &title, const QString &filter, bool several)
{
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return run(dialog);
}

QString askForFolder(QWidget *parent, const QString &title)
{
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return run(dialog).value(0);
}

QString askToSave(QWidget *parent, const QString &title, const QStringList &filters, const QString &name)
{
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(endingOf(filters.first()));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString &filter) { dialog.setDefaultSuffix(endingOf(filter)); });
    static const QRegularExpression forbidden(QStringLiteral(R"([\\/:*?"<>|\x00-\x1f])"));
    const QFileInfo known(name);
    dialog.selectFile(known.isAbsolute() && known.isFile()
                          ? name
                          : QString(name).replace(forbidden, "_").left(80) + '.' + dialog.defaultSuffix());
    QString path = run(dialog).value(0);
    const auto hasEnding
        = [&](const QString &filter) { return path.endsWith('.' + endingOf(filter), Qt::CaseInsensitive); };
    if (path.isEmpty() || std::any_of(filters.begin(), filters.end(), hasEnding))
        return path;

    // Qt takes the "5" of "G8.5" for an ending and adds none, so it has not asked about replacing this file either.
    QString completed = path + '.' + endingOf(dialog.selectedNameFilter());
    if (!QFileInfo::exists(completed))
        return completed;
    QMessageBox question(QMessageBox::Warning, title,
                         QCoreApplication::translate("FileDialogs", "%1 already exists. Replace it?")
                             .arg(QFileInfo(completed).fileName()),
                         QMessageBox::Yes | QMessageBox::No, parent);
    question.setTextFormat(Qt::PlainText);
    return question.exec() == QMessageBox::Yes ? completed : QString();
}

} // namespace glassplan
