#pragma once

#include "deadline.h"
#include "instance.h"

// The unbounded two-dimensional knapsack: the most valuable layout of one substrate, with any number
// of each shape. Values are integers, so nothing here rounds.

namespace glassplan {

// A panel lying one way.
struct Shape
{
    std::size_t panel = 0;
    bool rotated = false;
    Coord width = 0;
    Coord height = 0;
    std::int64_t value = 0;
};

// Appends each way that the panel may lie and fits, if it may be made on the substrate.
void addShapes(const Instance &instance, std::size_t substrate, std::size_t panel, std::int64_t value,
               std::vector<Shape> &shapes);

enum class Kernel { Portable, Avx2, Avx512 };

// The kernels that this processor runs, fastest last. All give the same results.
const std::vector<Kernel> &availableKernels();

struct Knapsack
{
    static constexpr std::size_t finest = 15'000; // A side has at most so many cut positions.
    // What tables may take at one time, so that the whole engine keeps within 1 GB.
    static constexpr std::size_t largestTableBytes = 650'000'000;

    std::size_t substrate = 0;
    Coord width = 0;
    Coord height = 0;
    std::vector<Shape> shapes; // Each fits; no layout may be worth 2^62.
    Cuts cuts = Cuts::Guillotine; // For free cuts, pinwheels of guillotine blocks are tried too.
    std::size_t mostPoints = finest; // More cut positions on a side are thinned.
    std::size_t mostBytes = largestTableBytes; // A larger table is thinned too.
    std::array<std::vector<Coord>, 2> hints = {}; // The thinning keeps these lengths on each axis, best first.
    std::uint64_t salt = 0; // It varies the thinning.
    std::int64_t leastValue = 0; // Only layouts worth more are wanted.
    std::size_t mostLayouts = 1;
    Kernel kernel = availableKernels().back();
};

struct KnapsackResult
{
    std::vector<Layout> layouts; // The best comes first; their panel counts differ.
    std::int64_t best = 0; // the value of the best layout found, wanted or not
    bool exact = false; // No layout is worth more.
    std::int64_t cells = 0;
    std::int64_t work = 0; // It is about nanoseconds, but the same on every machine.
};

// Past the deadline the result is empty and not exact.
KnapsackResult solveKnapsack(Knapsack knapsack, const Deadline &deadline);

// No layout, however it is cut, is worth more: every line across the substrate is a one-dimensional knapsack.
std::int64_t freeCutsBound(const Knapsack &knapsack);

// No layout under `knapsack.cuts`, which must not be free, is worth more. For tables too large to
// solve exactly: it shrinks the shapes onto a grid of `mostPoints`.
std::int64_t coarseBound(Knapsack knapsack, const Deadline &deadline);

} // namespace glassplan
