#pragma once

#include "deadline.h"
#include "decoder.h"
#include "options.h"
#include "random.h"

#include <tbb/enumerable_thread_specific.h>

// The genetic algorithm of Lu and Huang (2015), for one substrate. A chromosome has a gene for each
// panel of the smallest size that the substrate's area would hold, and decodes to one pattern. Binary
// tournaments fill a mating pool, whose pairs breed by two-point crossover and swap mutation. Genes
// of a size beyond its demand are repaired. The best of parents and offspring survive.
//
// The caller supplies the fitness. Each child has its own random stream, so the result does not
// depend on the number of threads.

namespace glassplan {

struct Chromosome
{
    std::vector<Gene> genes;
    Layout layout; // It is empty if it breaks the rule on cuts.
    double fitness = std::numeric_limits<double>::infinity(); // Smaller is better.
};

// 0 if no size fits.
std::size_t chromosomeLength(const Instance &instance, std::size_t substrate);

class Population
{
public:
    // The instance must outlive the population.
    Population(const Instance &instance, std::size_t substrate, Procedure procedure, const GaSettings &settings,
               std::uint64_t seed);

    // Makes and decodes a generation: at first random and distinct chromosomes, then offspring. Those
    // that the deadline leaves no time for have an empty layout.
    void breed(const Deadline &deadline);
    // The last survivors, then the new generation. Set their fitness before select().
    std::span<Chromosome> members() { return std::span(m_members).first(m_living); }
    // Keeps the fittest, best first. Of two that tie, the younger stays.
    void select();

private:
    struct Scratch
    {
        std::unique_ptr<Decoder> decoder;
        std::vector<std::int64_t> left; // So much of each size's demand is left.
    };

    void found();
    void mate(std::size_t child, Random random, Scratch &scratch);
    void repair(std::vector<Gene> &genes, Random &random, Scratch &scratch) const;
    void decode(Chromosome &chromosome, Scratch &scratch) const;
    Scratch &localScratch();

    const Instance &m_instance;
    std::size_t m_substrate;
    Procedure m_procedure;
    GaSettings m_settings;
    Random m_random;
    std::size_t m_length;
    std::size_t m_size;
    std::vector<Gene> m_fitting;
    bool m_needsRepair = false;
    std::uint64_t m_generation = 0;
    std::vector<Chromosome> m_members; // The dead at the end lend their memory to the next offspring.
    std::size_t m_living = 0;
    std::vector<std::size_t> m_pool;
    tbb::enumerable_thread_specific<Scratch> m_scratch;
};

} // namespace glassplan
