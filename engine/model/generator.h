#pragma once

#include "message.h"

namespace glassplan {

// What found a pattern.
enum class Generator {
    Genetic,
    Table,
    Bounded,
    Recreate,
    Pinwheel,
    Shelves,
    Batch,
    Existing,
    Listed,
    Island,
    Enumerate,
    Exact,
    WarmStart,
};

struct GeneratorInfo
{
    Generator generator;
    std::string name; // Files and options spell it so.
    bool isOptional; // `auto` can do without it.
    Message title; // It heads the number of a plan's patterns that it found.
};

const std::vector<GeneratorInfo> &generators();
const std::string &generatorName(Generator generator);

} // namespace glassplan
