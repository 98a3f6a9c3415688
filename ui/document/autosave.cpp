#include "autosave.h"

#include "document.h"
#include "files.h"
#include "messagetext.h"
#include "projectfile.h"

#include <QDir>
#include <QUuid>

namespace glassplan {

namespace {

constexpr int delayMilliseconds = 1000;

QString lockOf(const QString &file)
{
    return file + ".lock";
}

QString originOf(const QString &file)
{
    return file + ".origin";
}

QString digestOf(const QString &file)
{
    return file + ".digest";
}

QByteArray contentOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void removeCopy(const QString &file)
{
    QFile::remove(file);
    QFile::remove(originOf(file));
    QFile::remove(digestOf(file));
}

} // namespace

Autosave::Autosave(Document *document, const QString &folder)
    : m_document(document)
    , m_folder(folder)
    , m_file(folder + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".glassplan")
    , m_lock(lockOf(m_file))
{
    m_writer.setMaxThreadCount(1);
    m_delay.setSingleShot(true);
    m_delay.setInterval(delayMilliseconds);
    connect(&m_delay, &QTimer::timeout, this, &Autosave::write);
    connect(document, &Document::changed, this, [this] {
        // The timer is not restarted, or steady typing would put the copy off for ever.
        if (!m_delay.isActive())
            m_delay.start();
    });
}

Autosave::~Autosave()
{
    m_writer.waitForDone();
    removeCopy(m_file);
}

void Autosave::write()
{
    if (m_writer.activeThreadCount() > 0) {
        m_delay.start();
        return;
    }
    if (!m_document->isModified()) {
        removeCopy(m_file);
        return;
    }
    if (!m_lock.isLocked() && QDir().mkpath(m_folder))
        m_lock.tryLock();
    m_writer.start([this, project = m_document->project(), origin = m_document->file()] {
        try {
            writeFileAtomically(toPath(originOf(m_file)), origin.path.toStdString());
            writeFileAtomically(toPath(digestOf(m_file)), origin.digest.toStdString());
            writeProject(toPath(m_file), project);
        } catch (const Error &error) {
            QMetaObject::invokeMethod(this, [this, error] { Q_EMIT failed(messageText(error)); });
        }
    });
}

std::vector<Autosave::Leftover> Autosave::leftovers() const
{
    std::vector<Leftover> found;
    for (const QFileInfo &copy : QDir(m_folder).entryInfoList({"*.glassplan"}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockOf(copy.filePath()));
        lock.setStaleLockTime(0); // only a dead owner frees it, never its age
        if (!lock.tryLock())
            continue;
        const SavedFile origin{QString::fromUtf8(contentOf(originOf(copy.filePath()))),
                               contentOf(digestOf(copy.filePath()))};
        found.push_back({copy.filePath(), origin, copy.lastModified()});
    }
    return found;
}

std::vector<Message> Autosave::recover(const Leftover &leftover)
{
    std::vector<Message> leftOut;
    Project project = readProject(toPath(leftover.file), &leftOut);
    m_document->reset(std::move(project), leftOut.empty() ? leftover.origin : SavedFile());
    m_document->markModified();
    // The old copy goes only when the new one is there, and has all of it.
    m_writer.waitForDone();
    write();
    m_writer.waitForDone();
    if (QFile::exists(m_file) && leftOut.empty())
        discard(leftover);
    return leftOut;
}

void Autosave::discard(const Leftover &leftover)
{
    removeCopy(leftover.file);
}

} // namespace glassplan
