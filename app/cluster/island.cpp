#include "island.h"

#include "payloads.h"
#include "pricedsearch.h"
#include "random.h"
#include "run.h"

#include <set>
#include <utility>

namespace glassplan {

namespace {

constexpr int generationsInARound = 30;
constexpr std::size_t findsInARound = 12;
constexpr std::size_t mostUnreported = 500;
constexpr std::size_t mostRemembered = 100'000;

class Island
{
public:
    Island(const Scenario &scenario, int rank)
        : m_instance(instanceOf(scenario.job))
    {
        const std::uint64_t seed = Random(scenario.options.seed).stream(static_cast<std::uint64_t>(rank)).next();
        for (std::size_t substrate = 0; substrate < m_instance.substrates.size(); ++substrate)
            m_searches.emplace_back(m_instance, substrate, seed);
    }

    bool hasPrices() const { return !m_prices.ofPanels.empty(); }

    void take(Prices prices)
    {
        for (std::size_t substrate = 0; substrate < prices.migrants.size(); ++substrate)
            m_searches[substrate].immigrate(prices.migrants[substrate]);
        if (!prices.ofPanels.empty())
            m_prices = std::move(prices);
    }

    void breed()
    {
        if (m_reported.size() > mostRemembered)
            m_reported.clear();
        for (std::size_t substrate = 0; substrate < m_searches.size(); ++substrate) {
            for (Layout &layout :
                 m_searches[substrate].evolve(m_prices.ofPanels, generationsInARound, m_prices.leastWorth[substrate],
                                              findsInARound, {0.1, {}})) {
                if (m_unreported.size() < mostUnreported && m_reported.emplace(substrate, panelCounts(layout)).second)
                    m_unreported.push_back(std::move(layout));
            }
        }
    }

    Columns report()
    {
        Columns columns{std::exchange(m_unreported, {}), {}};
        for (const PricedSearch &search : m_searches)
            columns.migrants.push_back(search.emigrant());
        return columns;
    }

private:
    Instance m_instance;
    std::vector<PricedSearch> m_searches;
    Prices m_prices;
    std::vector<Layout> m_unreported;
    std::set<std::pair<std::size_t, std::vector<PanelCount>>> m_reported;
};

void breedUntilShutdown(Communicator &world, Island &island)
{
    for (bool answered = true;;) {
        if (std::exchange(answered, false))
            world.send(0, Tag::Columns, written(island.report()));
        if (const std::optional<RankMessage> message = island.hasPrices() ? world.receive() : world.await()) {
            if (message->tag == Tag::Shutdown)
                return;
            island.take(readPrices(message->content));
            answered = true;
        }
        if (island.hasPrices())
            island.breed();
    }
}

} // namespace

void runIsland(Communicator &world, const QByteArray &task)
{
    const Scenario scenario = readScenario(task);
    Island island(scenario, world.rank());
    onThreads(scenario.options.threads > 0 ? scenario.options.threads : world.cores(),
              [&] { breedUntilShutdown(world, island); });
}

} // namespace glassplan
