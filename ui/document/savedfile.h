#pragma once

#include <QString>

namespace glassplan {

// A project's file as this window last read or wrote it. It goes by the content, since the clocks of a shared folder
// cannot be trusted.
struct SavedFile
{
    static SavedFile asItIs(const QString &path);

    // Whether saving to `target` would overwrite what someone else has saved to this file since.
    bool hasNewerWorkAt(const QString &target) const;
    // "May (2).glassplan" beside "May.glassplan", or the next such name that is free.
    QString freePathBeside() const;

    QString path;
    QByteArray digest; // empty if it could not be read
};

} // namespace glassplan
