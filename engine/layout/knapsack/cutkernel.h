#pragma once

#include "cutpoints.h"

// The inner loops of the guillotine table. Each works on many parallel lines of the table at once.

namespace glassplan {

// One point of as many parallel lines as fill two cache lines.
template<typename Value>
struct alignas(64) Lanes
{
    static constexpr std::size_t count = 128 / sizeof(Value);

    std::array<Value, count> at;
};

// A cut need only be tried at a point that is worth more than the one before it and than any cut of
// its own: every other part can shrink, or be split further. These points are a line's "parts".
using CutParts = std::vector<std::uint16_t>;

template<typename Value>
struct CutKernel
{
    // Sets each point from `first` up to `end` to its best cut.
    void (*cut)(Lanes<Value> *line, const CutParts &parts, const Remainders &remainders, std::size_t first,
                std::size_t end);
    // Raises each of the `size` points in turn to its best cut and to the point before it.
    void (*close)(Lanes<Value> *line, CutParts &parts, const Remainders &remainders, std::size_t size);
};

template<typename Value>
CutKernel<Value> cutKernel(Kernel kernel);

} // namespace glassplan
