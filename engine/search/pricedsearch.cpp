#include "pricedsearch.h"

#include "random.h"

#include <tbb/parallel_for.h>

#include <array>
#include <set>

namespace glassplan {

namespace {

// A decoding takes under a microsecond, too little to share out. So the population is split into
// subpopulations that each breed on one thread for a whole call, and pass their best on between calls.
constexpr std::size_t subpopulationCount = 4;
constexpr std::size_t subpopulationSize = PricedSearch::generationSize / subpopulationCount;
constexpr std::int64_t mostGenes = 32;

struct Individual
{
    std::array<BlockGene, mostGenes> genes;
    double worth = 0;
    std::uint64_t signature = 0; // a hash of the panel counts
};

// What the subpopulations share during one call.
struct Objective
{
    std::span<const double> prices;
    std::vector<std::uint16_t> wanted; // the sizes with a price, by falling price for their area
    double mixedYield = 1;
    std::size_t geneCount = 0;
};

std::uint8_t randomShare(Random &random)
{
    const std::size_t draw = random.below(768);
    return static_cast<std::uint8_t>(draw < 256 ? draw : (draw < 512 ? 0 : 255));
}

std::uint16_t randomPanel(const Objective &objective, Random &random)
{
    const std::size_t count = objective.wanted.size();
    const std::size_t first = random.below(count);
    return objective.wanted[std::min(first, random.below(count))];
}

BlockGene randomGene(const Objective &objective, Random &random)
{
    return {randomPanel(objective, random), randomShare(random), randomShare(random), random.chance(0.5),
            random.chance(0.5)};
}

void mutate(std::span<BlockGene> genes, const Objective &objective, Random &random)
{
    // The early genes shape the layout; many late ones find no room.
    const auto at = genes.begin() + static_cast<std::ptrdiff_t>(random.below(1 + random.below(genes.size())));
    switch (random.below(8)) {
    case 0:
        std::swap(*at, genes[random.below(genes.size())]);
        break;
    case 1:
        std::rotate(at, at + 1, genes.end());
        break;
    case 2:
        std::rotate(at, genes.end() - 1, genes.end());
        [[fallthrough]];
    case 3:
        *at = randomGene(objective, random);
        break;
    case 4:
        at->panel = randomPanel(objective, random);
        break;
    case 5:
        at->rotated = !at->rotated;
        break;
    case 6:
        at->verticalCut = !at->verticalCut;
        break;
    default:
        at->columns = randomShare(random);
        at->rows = randomShare(random);
    }
}

class alignas(128) Subpopulation
{
public:
    Subpopulation(const Instance &instance, std::size_t substrate, Random random)
        : m_decoder(instance, substrate)
        , m_random(random)
    {
        m_members.reserve(subpopulationSize);
    }

    const std::vector<Individual> &members() const { return m_members; }
    const Individual &best() const { return *std::ranges::max_element(m_members, {}, &Individual::worth); }
    void addMigrant(const Individual &migrant) { m_migrants.push_back(migrant); }

    void evolve(const Objective &objective, int generations, const Deadline &deadline)
    {
        m_migrants.insert(m_migrants.begin(), m_members.begin(), m_members.end());
        m_members.clear();
        for (Individual &migrant : m_migrants)
            admit(migrant, objective);
        m_migrants.clear();
        for (int generation = 0; generation < generations && !deadline.passed(); ++generation) {
            for (std::size_t birth = 0; birth < subpopulationSize; ++birth) {
                Random random = m_random.stream(m_births++);
                const bool founding = m_births <= subpopulationSize || birth == 0;
                Individual child = founding ? founder(objective, random) : offspring(objective, random);
                admit(child, objective);
            }
        }
    }

    Layout layoutOf(const Individual &individual, const Objective &objective)
    {
        decode(individual, objective);
        return m_decoder.layout();
    }

private:
    void decode(const Individual &individual, const Objective &objective)
    {
        m_decoder.decode(std::span(individual.genes).first(objective.geneCount), objective.wanted, objective.prices);
    }

    static Individual founder(const Objective &objective, Random &random)
    {
        Individual child;
        std::generate_n(child.genes.begin(), objective.geneCount, [&] { return randomGene(objective, random); });
        return child;
    }

    const Individual &parent(Random &random) const
    {
        const Individual &one = m_members[random.below(m_members.size())];
        const Individual &other = m_members[random.below(m_members.size())];
        return one.worth >= other.worth ? one : other;
    }

    Individual offspring(const Objective &objective, Random &random) const
    {
        Individual child = parent(random);
        if (random.chance(0.3)) {
            const Individual &mate = parent(random);
            const std::size_t from = random.below(objective.geneCount);
            std::copy_n(&mate.genes[from], 1 + random.below(objective.geneCount - from), &child.genes[from]);
        }
        do
            mutate(std::span(child.genes).first(objective.geneCount), objective, random);
        while (random.chance(0.4));
        return child;
    }

    // No two members cut the same panels, or the best would soon fill the subpopulation.
    void admit(Individual &individual, const Objective &objective)
    {
        decode(individual, objective);
        const Tally &tally = m_decoder.tally();
        individual.worth = 0;
        individual.signature = 0;
        for (const auto &[panel, rotated] : tally.sizes()) {
            individual.worth += objective.prices[panel] * static_cast<double>(tally.count(panel));
            individual.signature += Random(panel).next() * static_cast<std::uint64_t>(tally.count(panel));
        }
        if (tally.sizes().size() > 1)
            individual.worth *= objective.mixedYield;

        const auto twin = std::ranges::find(m_members, individual.signature, &Individual::signature);
        if (twin != m_members.end())
            *twin = individual;
        else if (m_members.size() < subpopulationSize)
            m_members.push_back(individual);
        else if (Individual &worst = *std::ranges::min_element(m_members, {}, &Individual::worth);
                 individual.worth >= worst.worth)
            worst = individual;
    }

    BlockDecoder m_decoder;
    Random m_random;
    std::uint64_t m_births = 0;
    std::vector<Individual> m_members;
    std::vector<Individual> m_migrants;
};

} // namespace

struct PricedSearch::State
{
    Objective objectiveAt(std::span<const double> prices) const
    {
        Objective objective{prices, {}, instance.mixedYield.toDouble(), geneCount};
        for (std::size_t panel = 0; panel < prices.size(); ++panel) {
            if (prices[panel] > 0 && mostUsable(instance, panel) > 0 && instance.holds(substrate, panel))
                objective.wanted.push_back(static_cast<std::uint16_t>(panel));
        }
        std::ranges::stable_sort(objective.wanted, std::greater(),
                                 [&](std::size_t panel) { return prices[panel] / instance.panels[panel].area(); });
        return objective;
    }

    std::vector<const Individual *> bestFirst() const
    {
        std::vector<const Individual *> all;
        for (const Subpopulation &subpopulation : subpopulations)
            for (const Individual &member : subpopulation.members())
                all.push_back(&member);
        std::ranges::stable_sort(all, std::greater(), &Individual::worth);
        return all;
    }

    const Instance &instance;
    std::size_t substrate;
    std::size_t geneCount;
    std::vector<Subpopulation> subpopulations;
    std::size_t calls = 0;
};

PricedSearch::PricedSearch(const Instance &instance, std::size_t substrate, std::uint64_t seed)
{
    const std::int64_t genes = std::clamp<std::int64_t>(mostPanelsByArea(instance, substrate) + 2, 4, mostGenes);
    m_state = std::make_unique<State>(State{instance, substrate, static_cast<std::size_t>(genes), {}});
    for (std::size_t subpopulation = 0; subpopulation < subpopulationCount; ++subpopulation)
        m_state->subpopulations.emplace_back(instance, substrate,
                                             Random(seed).stream(substrate * subpopulationCount + subpopulation));
}

PricedSearch::PricedSearch(PricedSearch &&other) noexcept = default;
PricedSearch::~PricedSearch() = default;

std::vector<Layout> PricedSearch::evolve(std::span<const double> prices, int generations, double leastWorth,
                                         std::size_t most, const Deadline &deadline)
{
    const Objective objective = m_state->objectiveAt(prices);
    if (objective.wanted.empty())
        return {};
    std::vector<Subpopulation> &subpopulations = m_state->subpopulations;
    tbb::parallel_for(std::size_t(0), subpopulationCount, [&](std::size_t subpopulation) {
        subpopulations[subpopulation].evolve(objective, generations, deadline);
    });
    if (const Subpopulation &sender = subpopulations[m_state->calls % subpopulationCount]; !sender.members().empty())
        subpopulations[(m_state->calls + 1) % subpopulationCount].addMigrant(sender.best());
    ++m_state->calls;

    std::vector<Layout> layouts;
    std::set<std::uint64_t> seen;
    for (const Individual *individual : m_state->bestFirst()) {
        if (layouts.size() == most || individual->worth <= std::max(leastWorth, 0.0))
            break;
        if (seen.insert(individual->signature).second)
            layouts.push_back(subpopulations.front().layoutOf(*individual, objective));
    }
    return layouts;
}

std::vector<BlockGene> PricedSearch::emigrant() const
{
    const std::vector<const Individual *> all = m_state->bestFirst();
    if (all.empty())
        return {};
    return {all.front()->genes.data(), all.front()->genes.data() + m_state->geneCount};
}

void PricedSearch::immigrate(std::span<const BlockGene> genes)
{
    if (genes.size() != m_state->geneCount)
        return;
    Individual migrant;
    std::ranges::copy(genes, migrant.genes.begin());
    m_state->subpopulations[m_state->calls % subpopulationCount].addMigrant(migrant);
}

} // namespace glassplan
