// Prints how many cells of the guillotine table each kernel fills in a second, on one thread and on two.

#include "knapsack.h"
#include "random.h"
#include "run.h"
#include "testing.h"

#include <cstdio>

using namespace glassplan;

namespace {

// The job's first substrate, with prices a little off the panels' areas, as the LP's are.
Knapsack knapsackOf(const char *job)
{
    const Instance instance = instanceOf(testing::sharedJob(job));
    Knapsack knapsack{0, instance.substrates[0].width, instance.substrates[0].height, {}};
    Random random(1);
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        const double share = instance.panels[panel].area() / instance.substrates[0].area();
        addShapes(instance, 0, panel, static_cast<std::int64_t>(1e9 * share * (1 + 0.02 * random.real())),
                  knapsack.shapes);
    }
    return knapsack;
}

double cellsPerSecond(const Knapsack &knapsack, int threads)
{
    double best = 0;
    onThreads(threads, [&] {
        for (int spell = 0; spell < 5; ++spell) {
            const Deadline clock;
            const std::int64_t cells = solveKnapsack(knapsack, {}).cells;
            best = std::max(best, static_cast<double>(cells) / clock.elapsed());
        }
    });
    return best;
}

} // namespace

int main()
{
    constexpr std::array names{"portable", "AVX2", "AVX-512"};
    std::printf("%-14s %-24s %10s %10s %7s\n", "job", "million cells a second", "1 thread", "2 threads", "ratio");
    for (const char *job : {"it-g86", "mobile-g6"}) {
        Knapsack knapsack = knapsackOf(job);
        for (const Kernel kernel : availableKernels()) {
            knapsack.kernel = kernel;
            const double one = cellsPerSecond(knapsack, 1);
            const double two = cellsPerSecond(knapsack, 2);
            std::printf("%-14s %-24s %10.1f %10.1f %7.2f\n", job, names.at(static_cast<std::size_t>(kernel)), one / 1e6,
                        two / 1e6, two / one);
        }
    }
}
