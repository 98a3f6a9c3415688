#pragma once

#include "communicator.h"

#include <QStringList>

namespace glassplan {

// Rank 0's part. Each takes the words after its name, returns the exit status, and may throw an Error.
int solveOnIslands(Communicator &world, const QStringList &arguments);
int sweep(Communicator &world, const QStringList &arguments);

} // namespace glassplan
