#pragma once

#include <QStringList>

class QWidget;

namespace glassplan {

// These start in the folder that was used last, and give nothing if they are cancelled.
QStringList askToOpen(QWidget *parent, const QString &title, const QString &filter, bool several = false);
QString askForFolder(QWidget *parent, const QString &title);
// Each filter reads "Name (*.ending)". The path has one of their endings. `name` may be any text, or a full path.
QString askToSave(QWidget *parent, const QString &title, const QStringList &filters, const QString &name);

} // namespace glassplan
