// bench_utilisation SECONDS SEED JOB...
//
// Runs the published GA on one thread with each decoder, with the utilisation of the first substrate as
// its fitness. Prints a line for each job and method: the CPU seconds to 90% and to 95% ("-" if it did
// not get there), and the best utilisation.

#include "files.h"
#include "jobfile.h"
#include "population.h"

#include <tbb/task_arena.h>

#include <cstdio>
#include <ctime>

using namespace glassplan;

namespace {

std::string race(const Instance &instance, Procedure procedure, std::uint64_t seed, double seconds)
{
    constexpr std::array marks{0.90, 0.95};
    const auto elapsed = [start = std::clock()] { return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC; };
    Population population(instance, 0, procedure, {}, seed);
    std::string line;
    std::size_t reached = 0;
    double best = 0;
    while (reached < marks.size() && elapsed() < seconds) {
        population.breed({});
        for (Chromosome &member : population.members()) {
            double area = 0;
            for (const Slot &slot : member.layout.slots)
                area += instance.panels[slot.panel].area();
            member.fitness = -area;
            best = std::max(best, area / instance.substrates[0].area());
        }
        population.select();
        for (; reached < marks.size() && best >= marks[reached]; ++reached)
            line += '\t' + std::to_string(elapsed());
    }
    for (; reached < marks.size(); ++reached)
        line += "\t-";
    return line + '\t' + std::to_string(best);
}

void raceOn(const char *path, std::uint64_t seed, double seconds)
{
    const Instance instance = instanceOf(readJob(pathFromUtf8(path)));
    for (const auto &[method, procedure] :
         {std::pair("ga-csa", Procedure::CornerSpace), {"ga-bl", Procedure::BottomLeft}, {"ga-bf", Procedure::BestFit}})
        std::printf("%s\t%s%s\n", path, method, race(instance, procedure, seed, seconds).c_str());
}

} // namespace

int main(int argc, char **argv)
{
    if (argc < 4) {
        std::puts("Usage: bench_utilisation SECONDS SEED JOB...");
        return 2;
    }
    try {
        for (const char *path : std::span(argv + 3, argv + argc))
            tbb::task_arena(1).execute([&] { raceOn(path, std::stoull(argv[2]), std::stod(argv[1])); });
    } catch (const std::exception &error) {
        static_cast<void>(std::fprintf(stderr, "%s\n", error.what()));
        return 2;
    }
}
