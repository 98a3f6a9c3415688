#include "clustercommands.h"
#include "console.h"
#include "payloads.h"
#include "planfile.h"
#include "solvecommand.h"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace glassplan {

namespace {

constexpr std::size_t mostWaitingLayouts = 2000;

// Where the solver and the relay leave things for each other, so that neither waits for the other.
class ExchangeBuffer
{
public:
    std::vector<Layout> exchange(const DualPrices &news)
    {
        const std::scoped_lock lock(m_mutex);
        if (news != m_prices) {
            m_prices = news;
            ++m_version;
        }
        m_layoutsTaken += std::ssize(m_layouts);
        return std::exchange(m_layouts, {});
    }

    // Returns the prices if they are newer than `version`, which it brings up to date.
    Prices submit(std::vector<Layout> layouts, std::int64_t &version)
    {
        const std::scoped_lock lock(m_mutex);
        std::ranges::move(layouts, std::back_inserter(m_layouts));
        if (m_layouts.size() > mostWaitingLayouts)
            m_layouts.erase(m_layouts.begin(), m_layouts.end() - mostWaitingLayouts);
        return std::exchange(version, m_version) == m_version ? Prices() : Prices{m_prices, {}};
    }

    // Only the thread that calls exchange() may call this.
    std::int64_t layoutsTaken() const { return m_layoutsTaken; }

private:
    std::mutex m_mutex;
    DualPrices m_prices;
    std::int64_t m_version = 0;
    std::vector<Layout> m_layouts;
    std::int64_t m_layoutsTaken = 0;
};

// Answers each island's report with the prices, and with the migrants of the island before it in a ring.
// A slow island simply gets fewer answers.
void relay(Communicator &world, ExchangeBuffer &buffer, const std::stop_token &stop)
{
    const auto islands = static_cast<std::size_t>(world.ranks() - 1);
    std::vector<std::int64_t> versions(islands);
    std::vector<Migrants> migrants(islands);
    while (!stop.stop_requested()) {
        const std::optional<RankMessage> message = world.await();
        if (!message)
            continue;
        const auto island = static_cast<std::size_t>(message->sender - 1);
        Columns columns = readColumns(message->content);
        Prices prices = buffer.submit(std::move(columns.layouts), versions[island]);
        prices.migrants = std::exchange(migrants[island], {});
        if (islands > 1)
            migrants[(island + 1) % islands] = std::move(columns.migrants);
        world.send(message->sender, Tag::Prices, written(prices));
    }
}

// Saves the latest plan on a thread of its own, so that a slow disk does not hold up the search.
class Saver
{
public:
    explicit Saver(std::filesystem::path path)
        : m_path(std::move(path))
        , m_thread([this](const std::stop_token &stop) { work(stop); })
    {
    }

    void save(const Plan &plan)
    {
        const std::scoped_lock lock(m_mutex);
        m_plan = plan;
        m_wake.notify_one();
    }

    // No save is under way after this, or starts.
    void end() { m_thread = {}; }

private:
    std::optional<Plan> next(const std::stop_token &stop)
    {
        std::unique_lock lock(m_mutex);
        m_wake.wait(lock, stop, [this] { return m_plan.has_value(); });
        return stop.stop_requested() ? std::nullopt : std::exchange(m_plan, {});
    }

    void work(const std::stop_token &stop)
    {
        bool failing = false;
        while (const std::optional<Plan> plan = next(stop)) {
            try {
                writePlan(m_path, *plan);
                failing = false;
            } catch (const Error &error) {
                // The search goes on: the next save may succeed.
                if (!std::exchange(failing, true))
                    printMessages(error.messages());
            }
        }
    }

    std::filesystem::path m_path;
    std::mutex m_mutex;
    std::condition_variable_any m_wake;
    std::optional<Plan> m_plan;
    std::jthread m_thread;
};

} // namespace

int solveOnIslands(Communicator &world, const QStringList &arguments)
{
    std::jthread relaying;
    const auto makeWork = [&](const Job &job, const SolveOptions &options, const std::filesystem::path &out) -> Work {
        // Work that overruns its time limit is left behind, so it shares the buffer.
        const auto buffer = std::make_shared<ExchangeBuffer>();
        const bool hasIslands = world.ranks() > 1 && options.method == "auto";
        if (hasIslands) {
            SolveOptions forIslands;
            forIslands.seed = options.seed;
            forIslands.threads = options.threads;
            const QByteArray task = written(Scenario{"island", job, {}, forIslands, {}, {}});
            for (int rank = 1; rank < world.ranks(); ++rank)
                world.send(rank, Tag::Island, task);
            relaying = std::jthread([&world, buffer](const std::stop_token &stop) { relay(world, *buffer, stop); });
        } else if (world.ranks() > 1) {
            printErr("Only the method auto has islands, so rank 0 works alone.\n");
        }
        SolveOptions own = options;
        if (own.threads == 0 && hasIslands)
            own.threads = world.cores();
        return [=, &world](const Observer &supervisor, const PointSink &, const std::stop_token &stop) {
            const auto stamped = [&](Plan plan) {
                plan.statistics.push_back({"ranks", static_cast<double>(world.ranks())});
                plan.statistics.push_back({"layouts_from_islands", static_cast<double>(buffer->layoutsTaken())});
                plan.statistics.push_back({"bytes_sent", static_cast<double>(world.bytesSent())});
                plan.statistics.push_back({"bytes_received", static_cast<double>(world.bytesReceived())});
                return plan;
            };
            Saver saver(out);
            // Work is stopped before it is left behind, so its saves cannot cross the final one.
            const std::stop_callback endSaving(stop, [&] { saver.end(); });
            Observer observer = supervisor;
            observer.betterPlan = [&](const Plan &better) {
                const Plan plan = stamped(better);
                if (!out.empty())
                    saver.save(plan);
                supervisor.betterPlan(plan);
            };
            if (hasIslands)
                observer.exchange = [&](const DualPrices &news) { return buffer->exchange(news); };
            return stamped(solve(job, own, observer, stop));
        };
    };
    return solveWith("mpirun -n N glassplan-cluster", arguments, makeWork);
}

} // namespace glassplan
