#pragma once

#include "communicator.h"

namespace glassplan {

// A rank's part in `solve`, until the shutdown: breeds patterns at the latest prices that it has,
// and reports its layouts whenever rank 0 has answered its last report. `task` is the Island message's payload.
void runIsland(Communicator &world, const QByteArray &task);

} // namespace glassplan
