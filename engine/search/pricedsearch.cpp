#include "pricedsearch.h"

#include "random.h"

#include <tbb/parallel_for.h>

#include <array>
#include <set>

namespace glassplan {

namespace {

// A decoding takes under a microsecond, too little to share out. So the population is split into
// tribes that each breed on one thread for a whole call, and pass their best on between calls.
constexpr std::size_t tribeCount = 4;
constexpr std::size_t tribeSize = PricedSearch::generationSize / tribeCount;
constexpr std::int64_t mostGenes = 32;

struct Individual
{
    std::array<BlockGene, mostGenes> genes;
    double worth = 0;
    std::uint64_t signature = 0; // a hash of the panel counts
};

// What the tribes share during one call.
struct Market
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

std::uint16_t randomPanel(const Market &market, Random &random)
{
    const std::size_t count = market.wanted.size();
    const std::size_t first = random.below(count);
    return market.wanted[std::min(first, random.below(count))];
}

BlockGene randomGene(const Market &market, Random &random)
{
    return {randomPanel(market, random), randomShare(random), randomShare(random), random.chance(0.5),
            random.chance(0.5)};
}

void mutate(std::span<BlockGene> genes, const Market &market, Random &random)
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
        *at = randomGene(market, random);
        break;
    case 4:
        at->panel = randomPanel(market, random);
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

class alignas(128) Tribe
{
public:
    Tribe(const Instance &instance, std::size_t substrate, Random random)
        : m_decoder(instance, substrate)
        , m_random(random)
    {
        m_members.reserve(tribeSize);
    }

    const std::vector<Individual> &members() const { return m_members; }
    const Individual &best() const { return *std::ranges::max_element(m_members, {}, &Individual::worth); }
    void invite(const Individual &guest) { m_guests.push_back(guest); }

    void evolve(const Market &market, int generations, const Deadline &deadline)
    {
        m_guests.insert(m_guests.begin(), m_members.begin(), m_members.end());
        m_members.clear();
        for (Individual &guest : m_guests)
            admit(guest, market);
        m_guests.clear();
        for (int generation = 0; generation < generations && !deadline.passed(); ++generation) {
            for (std::size_t birth = 0; birth < tribeSize; ++birth) {
                Random random = m_random.stream(m_births++);
                const bool founding = m_births <= tribeSize || birth == 0;
                Individual child = founding ? founder(market, random) : offspring(market, random);
                admit(child, market);
            }
        }
    }

    Layout layoutOf(const Individual &individual, const Market &market)
    {
        decode(individual, market);
        return m_decoder.layout();
    }

private:
    void decode(const Individual &individual, const Market &market)
    {
        m_decoder.decode(std::span(individual.genes).first(market.geneCount), market.wanted, market.prices);
    }

    static Individual founder(const Market &market, Random &random)
    {
        Individual child;
        std::generate_n(child.genes.begin(), market.geneCount, [&] { return randomGene(market, random); });
        return child;
    }

    const Individual &parent(Random &random) const
    {
        const Individual &one = m_members[random.below(m_members.size())];
        const Individual &other = m_members[random.below(m_members.size())];
        return one.worth >= other.worth ? one : other;
    }

    Individual offspring(const Market &market, Random &random) const
    {
        Individual child = parent(random);
        if (random.chance(0.3)) {
            const Individual &mate = parent(random);
            const std::size_t from = random.below(market.geneCount);
            std::copy_n(&mate.genes[from], 1 + random.below(market.geneCount - from), &child.genes[from]);
        }
        do
            mutate(std::span(child.genes).first(market.geneCount), market, random);
        while (random.chance(0.4));
        return child;
    }

    // No two members cut the same panels, or the best would soon fill the tribe.
    void admit(Individual &individual, const Market &market)
    {
        decode(individual, market);
        const Tally &tally = m_decoder.tally();
        individual.worth = 0;
        individual.signature = 0;
        for (const std::size_t panel : tally.sizes()) {
            individual.worth += market.prices[panel] * static_cast<double>(tally.count(panel));
            individual.signature += Random(panel).next() * static_cast<std::uint64_t>(tally.count(panel));
        }
        if (tally.sizes().size() > 1)
            individual.worth *= market.mixedYield;

        const auto twin = std::ranges::find(m_members, individual.signature, &Individual::signature);
        if (twin != m_members.end())
            *twin = individual;
        else if (m_members.size() < tribeSize)
            m_members.push_back(individual);
        else if (Individual &worst = *std::ranges::min_element(m_members, {}, &Individual::worth);
                 individual.worth >= worst.worth)
            worst = individual;
    }

    BlockDecoder m_decoder;
    Random m_random;
    std::uint64_t m_births = 0;
    std::vector<Individual> m_members;
    std::vector<Individual> m_guests;
};

} // namespace

struct PricedSearch::State
{
    Market marketAt(std::span<const double> prices) const
    {
        Market market{prices, {}, instance.mixedYield.toDouble(), geneCount};
        const Instance::Substrate &glass = instance.substrates[substrate];
        for (std::size_t panel = 0; panel < prices.size(); ++panel) {
            const Instance::Panel &size = instance.panels[panel];
            if (prices[panel] > 0 && size.demand > 0 && size.fitsIn(glass.width, glass.height))
                market.wanted.push_back(static_cast<std::uint16_t>(panel));
        }
        std::ranges::stable_sort(market.wanted, std::greater(),
                                 [&](std::size_t panel) { return prices[panel] / instance.panels[panel].area(); });
        return market;
    }

    std::vector<const Individual *> bestFirst() const
    {
        std::vector<const Individual *> all;
        for (const Tribe &tribe : tribes)
            for (const Individual &member : tribe.members())
                all.push_back(&member);
        std::ranges::stable_sort(all, std::greater(), &Individual::worth);
        return all;
    }

    const Instance &instance;
    std::size_t substrate;
    std::size_t geneCount;
    std::vector<Tribe> tribes;
    std::size_t calls = 0;
};

PricedSearch::PricedSearch(const Instance &instance, std::size_t substrate, std::uint64_t seed)
{
    const std::int64_t genes = std::clamp<std::int64_t>(mostPanelsByArea(instance, substrate) + 2, 4, mostGenes);
    m_state = std::make_unique<State>(State{instance, substrate, static_cast<std::size_t>(genes), {}});
    for (std::size_t tribe = 0; tribe < tribeCount; ++tribe)
        m_state->tribes.emplace_back(instance, substrate, Random(seed).stream(substrate * tribeCount + tribe));
}

PricedSearch::PricedSearch(PricedSearch &&other) noexcept = default;
PricedSearch::~PricedSearch() = default;

std::vector<Layout> PricedSearch::evolve(std::span<const double> prices, int generations, double leastWorth,
                                         std::size_t most, const Deadline &deadline)
{
    const Market market = m_state->marketAt(prices);
    if (market.wanted.empty())
        return {};
    std::vector<Tribe> &tribes = m_state->tribes;
    tbb::parallel_for(std::size_t(0), tribeCount,
                      [&](std::size_t tribe) { tribes[tribe].evolve(market, generations, deadline); });
    if (const Tribe &sender = tribes[m_state->calls % tribeCount]; !sender.members().empty())
        tribes[(m_state->calls + 1) % tribeCount].invite(sender.best());
    ++m_state->calls;

    std::vector<Layout> layouts;
    std::set<std::uint64_t> seen;
    for (const Individual *individual : m_state->bestFirst()) {
        if (layouts.size() == most || individual->worth <= std::max(leastWorth, 0.0))
            break;
        if (seen.insert(individual->signature).second)
            layouts.push_back(tribes.front().layoutOf(*individual, market));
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
    Individual guest;
    std::ranges::copy(genes, guest.genes.begin());
    m_state->tribes[m_state->calls % tribeCount].invite(guest);
}

} // namespace glassplan
