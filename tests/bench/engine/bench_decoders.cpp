// Prints how many chromosomes a second each decoder and each genetic algorithm gets through, on one
// thread and on two.

#include "population.h"
#include "pricedsearch.h"
#include "testing.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <cstdio>

using namespace glassplan;

namespace {

// Does some work, and returns how many chromosomes it decoded.
using Step = std::function<std::size_t()>;

// The best of several short spells, which other work on the machine disturbs least.
double rateOf(const Step &step, int threads)
{
    double best = 0;
    tbb::task_arena(threads).execute([&] {
        for (int spell = 0; spell < 5; ++spell) {
            const Deadline clock(0.03, {});
            std::size_t decoded = 0;
            while (!clock.passed())
                decoded += step();
            best = std::max(best, static_cast<double>(decoded) / clock.elapsed());
        }
    });
    return best;
}

// No step is freed before the last is timed: malloc would hand one thread's small blocks to the other, and the
// two would share cache lines.
void print(const char *job, const std::vector<std::pair<const char *, Step>> &steps)
{
    for (const auto &[what, step] : steps) {
        const double one = rateOf(step, 1);
        const double two = rateOf(step, 2);
        std::printf("| %s | %s | %.2f | %.2f | %.2f |\n", job, what, one / 1e6, two / 1e6, two / one);
    }
}

// There are too many chromosomes for the processor to learn their branches.
Step decoding(const Instance &instance, Procedure procedure)
{
    Random random(1);
    std::vector<std::vector<Gene>> chromosomes(procedure == Procedure::CornerSpace ? 20'000 : 2000,
                                               std::vector<Gene>(chromosomeLength(instance, 0)));
    for (std::vector<Gene> &genes : chromosomes)
        std::ranges::generate(genes, [&] { return static_cast<Gene>(random.below(instance.panels.size())); });
    const auto decoders = std::make_shared<tbb::enumerable_thread_specific<std::unique_ptr<Decoder>>>(
        [&instance, procedure] { return makeDecoder(procedure, instance, 0); });
    return [decoders, chromosomes] {
        tbb::parallel_for(tbb::blocked_range<std::size_t>(0, chromosomes.size()), [&](const auto &range) {
            Decoder &decoder = *decoders->local();
            for (std::size_t index = range.begin(); index < range.end(); ++index)
                decoder.decode(chromosomes[index]);
        });
        return chromosomes.size();
    };
}

// The published GA, with every member equally fit in place of CBC's verdict.
Step breeding(const Instance &instance, const GaSettings &settings)
{
    const auto population = std::make_shared<Population>(instance, 0, Procedure::CornerSpace, settings, 1);
    population->breed({});
    return [population] {
        population->select();
        const std::size_t parents = population->members().size();
        population->breed({});
        return population->members().size() - parents;
    };
}

Step searchingAtPrices(const Instance &instance)
{
    std::vector<double> prices;
    prices.reserve(instance.panels.size());
    for (const Instance::Panel &panel : instance.panels)
        prices.push_back(panel.area());
    const auto search = std::make_shared<PricedSearch>(instance, 0, 1);
    return [search, prices] {
        constexpr int generations = 30;
        search->evolve(prices, generations, 0, 10, {});
        return generations * PricedSearch::generationSize;
    };
}

} // namespace

int main()
{
    std::puts("Million chromosomes a second\n\n| job | work | 1 thread | 2 threads | ratio |\n|---|---|---|---|---|");
    for (const char *job : {"tsai8-1", "it-g86"}) {
        const Instance instance = instanceOf(testing::sharedJob(job));
        print(job,
              {{"corner space decoder", decoding(instance, Procedure::CornerSpace)},
               {"bottom-left decoder", decoding(instance, Procedure::BottomLeft)},
               {"best-fit decoder", decoding(instance, Procedure::BestFit)},
               {"breeding in `ga-csa`, population 50", breeding(instance, {})},
               {"breeding in `ga-csa`, population 1,000", breeding(instance, {.population = 1000})},
               {"breeding in `auto`", searchingAtPrices(instance)}});
    }
}
