#include "population.h"

#include <tbb/parallel_for.h>

#include <cmath>
#include <set>

namespace glassplan {

namespace {

// A tiny job has fewer different chromosomes than the population has members.
constexpr int triesForDistinct = 20;

} // namespace

std::size_t chromosomeLength(const Instance &instance, std::size_t substrate)
{
    const Instance::Substrate &glass = instance.substrates[substrate];
    Wide most = 0;
    for (const Instance::Panel &panel : instance.panels) {
        if (panel.mayBeOn(substrate) && panel.fitsIn(glass.width, glass.height))
            most = std::max(most, Wide(glass.width) * glass.height / (Wide(panel.width) * panel.height));
    }
    return static_cast<std::size_t>(most);
}

Population::Population(const Instance &instance, std::size_t substrate, Procedure procedure, const GaSettings &settings,
                       std::uint64_t seed)
    : m_instance(instance)
    , m_substrate(substrate)
    , m_procedure(procedure)
    , m_settings(settings)
    , m_random(Random(seed).stream(substrate))
    , m_length(chromosomeLength(instance, substrate))
    , m_size(static_cast<std::size_t>(settings.population))
{
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        if (instance.holds(substrate, panel)) {
            m_fitting.push_back(static_cast<Gene>(panel));
            m_needsRepair |= instance.panels[panel].demand < static_cast<std::int64_t>(m_length);
        }
    }
    const long long pairs = std::llround(settings.matingPool * static_cast<double>(m_size) / 2);
    m_pool.resize(2 * static_cast<std::size_t>(std::max(pairs, 1LL)));
    m_members.resize(m_size + m_pool.size(), {std::vector<Gene>(m_length), {substrate, {}}});
}

void Population::breed(const Deadline &deadline)
{
    if (m_length == 0)
        return;
    const std::size_t first = m_living;
    const Random generation = m_random.stream(++m_generation);
    if (first == 0) {
        found();
    } else {
        Random random = generation;
        // The survivors stand best first.
        for (std::size_t &winner : m_pool) {
            winner = random.below(m_size);
            winner = std::min(winner, random.below(m_size));
        }
        m_living += m_pool.size();
    }
    const std::size_t genesInATask = 400;
    const tbb::blocked_range<std::size_t> all(first, m_living, 1 + genesInATask / m_length);
    tbb::parallel_for(
        all,
        [&](const tbb::blocked_range<std::size_t> &range) {
            Scratch &scratch = localScratch();
            const bool late = deadline.passed();
            for (std::size_t index = range.begin(); index < range.end(); ++index) {
                if (first > 0)
                    mate(index - first, generation, scratch);
                if (late)
                    m_members[index].layout.slots.clear();
                else
                    decode(m_members[index], scratch);
            }
        },
        tbb::simple_partitioner());
}

Population::Scratch &Population::localScratch()
{
    Scratch &scratch = m_scratch.local();
    if (!scratch.decoder)
        scratch
            = {makeDecoder(m_procedure, m_instance, m_substrate), std::vector<std::int64_t>(m_instance.panels.size())};
    return scratch;
}

void Population::found()
{
    std::set<std::vector<Gene>> seen;
    for (; m_living < m_size; ++m_living) {
        std::vector<Gene> &genes = m_members[m_living].genes;
        Random random = m_random.stream(0).stream(m_living);
        for (int tries = 0; tries < triesForDistinct; ++tries) {
            std::ranges::generate(genes, [&] { return m_fitting[random.below(m_fitting.size())]; });
            repair(genes, random, localScratch());
            // Repair empties the last genes. Left there, they would make most swaps push a panel to the end.
            random.shuffle(genes);
            if (seen.insert(genes).second)
                break;
        }
    }
}

void Population::mate(std::size_t child, Random random, Scratch &scratch)
{
    std::vector<Gene> &genes = m_members[m_size + child].genes;
    genes = m_members[m_pool[child]].genes;
    // The two children of a pair draw the same cut points, and so get opposite parts.
    Random ofPair = random.stream(m_pool.size() + child / 2);
    if (ofPair.chance(m_settings.crossover)) {
        const std::size_t one = ofPair.below(m_length + 1);
        const std::size_t other = ofPair.below(m_length + 1);
        const Gene *partner = m_members[m_pool[child ^ 1]].genes.data();
        std::copy(partner + std::min(one, other), partner + std::max(one, other), genes.data() + std::min(one, other));
    }
    Random own = random.stream(child);
    if (own.chance(m_settings.mutation)) {
        const std::size_t one = own.below(m_length);
        std::swap(genes[one], genes[own.below(m_length)]);
    }
    repair(genes, own, scratch);
}

void Population::repair(std::vector<Gene> &genes, Random &random, Scratch &scratch) const
{
    if (!m_needsRepair)
        return;
    const auto empty = static_cast<Gene>(m_instance.panels.size());
    for (const Gene panel : m_fitting)
        scratch.left[panel] = m_instance.panels[panel].demand;
    for (Gene &gene : genes) {
        if (gene != empty && scratch.left[gene] > 0)
            --scratch.left[gene];
        else
            gene = empty;
    }
    // The sizes that are still wanted take the empty places, from a random one on.
    std::size_t size = random.below(m_fitting.size());
    std::size_t exhausted = 0;
    const std::size_t start = random.below(m_length);
    for (std::size_t step = 0; step < m_length && exhausted < m_fitting.size(); ++step) {
        Gene &gene = genes[(start + step) % m_length];
        for (; gene == empty && exhausted < m_fitting.size(); size = (size + 1) % m_fitting.size()) {
            std::int64_t &left = scratch.left[m_fitting[size]];
            exhausted = left > 0 ? 0 : exhausted + 1;
            if (left > 0) {
                --left;
                gene = m_fitting[size];
            }
        }
    }
}

void Population::decode(Chromosome &chromosome, Scratch &scratch) const
{
    const std::span<const Slot> slots = scratch.decoder->decode(chromosome.genes);
    chromosome.layout.slots.assign(slots.begin(), slots.end());
    const bool safe = m_instance.rules.cuts == Cuts::Free
        || (m_instance.rules.cuts == Cuts::Guillotine && scratch.decoder->knownGuillotine());
    if (!safe && !canBeCut(boxesOf(chromosome.layout, m_instance), m_instance.rules.cuts))
        chromosome.layout.slots.clear();
}

void Population::select()
{
    const std::span<Chromosome> living = members();
    std::rotate(living.begin(), living.begin() + static_cast<std::ptrdiff_t>(std::min(m_size, m_living)), living.end());
    std::ranges::stable_sort(living, {}, &Chromosome::fitness);
    m_living = std::min(m_size, m_living);
}

} // namespace glassplan
