#pragma once

#include "post.h"

#include <QStringList>

namespace glassplan {

// Rank 0's part. Each takes the words after its name, returns the exit status, and may throw an Error.
int solveOnIslands(Post &post, const QStringList &arguments);
int sweep(Post &post, const QStringList &arguments);

} // namespace glassplan
