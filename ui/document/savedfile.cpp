#include "savedfile.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>

namespace glassplan {

SavedFile SavedFile::asItIs(const QString &path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    const bool isRead = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return {path, isRead ? hash.result().toHex() : QByteArray()};
}

bool SavedFile::hasNewerWorkAt(const QString &target) const
{
    return QFileInfo::exists(target) && QFileInfo(target) == QFileInfo(path) && asItIs(path).digest != digest;
}

QString SavedFile::freePathBeside() const
{
    const QFileInfo file(path);
    const QString stem = file.completeBaseName().remove(QRegularExpression(R"( \(\d+\)\z)"));
    QString free = path;
    for (int number = 2; QFileInfo::exists(free); ++number)
        free = file.dir().filePath(stem + " (" + QString::number(number) + ")." + file.suffix());
    return free;
}

} // namespace glassplan
