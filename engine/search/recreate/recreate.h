#pragma once

#include "deadline.h"
#include "instance.h"
#include "random.h"

// Ruin and recreate on a fixed set of substrates, with no more of a size than is wanted. Each step
// takes a few blocks out and puts missing panels, the largest roughly first, where they fit most
// snugly. Simulated annealing judges the step by the worth of what is missing.

namespace glassplan {

struct Item
{
    double amount = 0; // a fraction makes the last panel worth only that share
    double worth = 0; // It is the worth of one panel.
};

struct PackingTask
{
    std::vector<Item> items; // Each size has one.
    std::vector<Layout> layouts; // It starts from these, which may be empty or hold too much.
    std::int64_t steps = 0;
    // All or nothing: a size gains in worth for as long as it stays out, and waste is gathered.
    bool needsAll = false;
};

struct Packing
{
    std::vector<Layout> layouts; // Each meets the instance's rules, or is empty.
    bool complete = false; // Nothing is missing.
    std::int64_t work = 0; // It counts as in KnapsackResult.
};

Packing recreate(const Instance &instance, PackingTask task, Random random, const Deadline &deadline);
// The same for several tasks at once, each with its own stream of `random`.
std::vector<Packing> recreateAll(const Instance &instance, std::span<const PackingTask> tasks, const Random &random,
                                 const Deadline &deadline);

} // namespace glassplan
