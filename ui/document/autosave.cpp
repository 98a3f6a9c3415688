#include "autosave.h"

#include "document.h"
#include "files.h"
#include "messagetext.h"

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

void removeCopy(const QString &file)
{
    QFile::remove(file);
    QFile::remove(originOf(file));
}

} // namespace

Autosave::Autosave(Document *document, const QString &folder, QObject *parent)
    : QObject(parent)
    , m_document(document)
    , m_folder(folder)
    , m_file(folder + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".glassplan")
    , m_lock(lockOf(m_file))
{
    m_writer.setMaxThreadCount(1);
    m_delay.setSingleShot(true);
    m_delay.setInterval(delayMilliseconds);
    connect(&m_delay, &QTimer::timeout, this, &Autosave::write);
    connect(document, &Document::changed, this, [this] {
        // Not restarted, or steady typing would put the copy off for ever.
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
    m_writer.start([this, project = m_document->project(), origin = m_document->path()] {
        try {
            writeFileAtomically(toPath(originOf(m_file)), origin.toStdString());
            writeProject(toPath(m_file), project);
            QMetaObject::invokeMethod(this, &Autosave::written);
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
        QFile origin(originOf(copy.filePath()));
        found.push_back({copy.filePath(), origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : "",
                         copy.lastModified()});
    }
    return found;
}

void Autosave::recover(const Leftover &leftover)
{
    m_document->reset(readProject(toPath(leftover.file)), leftover.projectPath);
    m_document->markModified();
    // The old copy goes only when the new one is there.
    m_writer.waitForDone();
    write();
    m_writer.waitForDone();
    if (QFile::exists(m_file))
        discard(leftover);
}

void Autosave::discard(const Leftover &leftover)
{
    removeCopy(leftover.file);
}

} // namespace glassplan
