#pragma once

#include "message.h"
#include "savedfile.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

namespace glassplan {

class Document;

// Keeps a copy of unsaved work in a folder, and removes it on a clean end. A lock file tells the copy of a running
// program from one that a killed program left.
class Autosave : public QObject
{
    Q_OBJECT

public:
    struct Leftover
    {
        QString file;
        SavedFile origin; // empty if the project was never saved
        QDateTime time;
    };

    Autosave(Document *document, const QString &folder);
    ~Autosave() override;

    std::vector<Leftover> leftovers() const; // newest first
    // Makes the file the open project, still unsaved, and returns what had to be left out. Throws Error.
    std::vector<Message> recover(const Leftover &leftover);
    static void discard(const Leftover &leftover);

Q_SIGNALS:
    void failed(const QString &reason);

private:
    void write();

    Document *m_document;
    QString m_folder;
    QString m_file;
    QLockFile m_lock;
    QTimer m_delay;
    QThreadPool m_writer;
};

} // namespace glassplan
