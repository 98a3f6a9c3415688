#pragma once

#include "deadline.h"
#include "instance.h"

namespace glassplan {

// All panels lie the same way, in the better of the allowed orientations. Empty if none fits.
Layout gridLayout(const Instance &instance, std::size_t substrate, std::size_t panel);
std::int64_t gridCount(const Instance &instance, std::size_t substrate, std::size_t panel);

struct SingleSize
{
    Layout layout;
    std::int64_t most = 0; // No layout under the rules holds more, even with slivers.
    std::int64_t work = 0; // It is about nanoseconds, but the same on every machine.
};

// The best layout of one size that the rules allow and, of those, one with few stages. For free cuts
// it is the best guillotine layout or pinwheel of five guillotine blocks.
SingleSize bestSingleSize(const Instance &instance, std::size_t substrate, std::size_t panel, const Deadline &deadline);

// The rules that bear on one size alone, with all others lifted.
Rules rulesForOneSize(Rules rules);
// How many such panels `batch` cuts from a substrate, which is 0 if none fits. Only the panel's size and rotation
// count. There is no answer if the three make no valid job.
std::optional<std::int64_t> batchCuts(const Substrate &substrate, const Panel &panel, const Rules &rules);

} // namespace glassplan
