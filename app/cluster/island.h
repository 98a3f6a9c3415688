#pragma once

#include "post.h"

namespace glassplan {

// A rank's part in `solve`, until it is dismissed: breeds patterns at the latest prices that it has,
// and reports its finds whenever rank 0 has answered its last report. `task` is the Island letter.
void runIsland(Post &post, const QByteArray &task);

} // namespace glassplan
