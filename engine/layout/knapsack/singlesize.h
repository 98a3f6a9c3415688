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

// How many panels `batch` cuts from a substrate. The three must make a valid job, but the panel need not fit.
std::int64_t batchCuts(const Substrate &substrate, const Panel &panel, const Rules &rules);

} // namespace glassplan
