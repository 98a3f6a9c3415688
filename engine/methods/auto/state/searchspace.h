#pragma once

#include "batchlayouts.h"
#include "generator.h"

namespace glassplan {

// Where the search may look. Only the schedule changes it.
struct SearchSpace
{
    Instance instance; // It is the job's, except that free cuts start as guillotine ones.
    const BatchLayouts &batch;
    std::vector<std::string> without;

    bool mayUse(Generator generator) const { return std::ranges::count(without, generatorName(generator)) == 0; }
};

} // namespace glassplan
