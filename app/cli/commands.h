#pragma once

#include <QStringList>

namespace glassplan {

// Each takes the words after its name, returns the exit status, and may throw an Error.
int solveCommand(const QStringList &arguments);
int compareCommand(const QStringList &arguments);
int tradeoffCommand(const QStringList &arguments);
int sizesCommand(const QStringList &arguments);
int checkCommand(const QStringList &arguments);
int exportCommand(const QStringList &arguments);

} // namespace glassplan
