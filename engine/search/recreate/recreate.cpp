#include "recreate.h"

#include "gridpacking.h"
#include "sheets.h"

#include <tbb/parallel_for.h>

#include <cmath>

namespace glassplan {

namespace {

template<typename Sheet>
class Search
{
public:
    Search(const Instance &instance, PackingTask task, Random random)
        : m_instance(instance)
        , m_task(std::move(task))
        , m_random(random)
    {
        Coord shortestSide = unlimited;
        for (std::size_t panel = 0; panel < m_task.items.size(); ++panel) {
            m_missing.push_back(static_cast<std::int64_t>(std::ceil(m_task.items[panel].amount - 1e-9)));
            if (m_missing.back() > 0)
                shortestSide = std::min({shortestSide, instance.panels[panel].width, instance.panels[panel].height});
        }
        for (Layout &layout : m_task.layouts)
            load(layout, shortestSide);
        for (std::size_t panel = 0; panel < m_missing.size(); ++panel) {
            if (m_missing[panel] > 0)
                m_out.push_back(panel);
        }
        m_saved = m_bins;
        m_isTouched.assign(m_bins.size(), false);
    }

    Packing run(const Deadline &deadline)
    {
        refill();
        accept();
        double worth = 0;
        double pieces = 1;
        for (const Bin &bin : m_bins) {
            for (const Slot &slot : bin.sheet.layout().slots) {
                worth += m_task.items[slot.panel].worth;
                ++pieces;
            }
        }
        m_scale = worth / pieces;
        std::vector<Bin> best = m_task.needsAll ? std::vector<Bin>() : m_bins;
        double leastLoss = loss();
        for (std::int64_t step = 0; step < m_task.steps && !m_out.empty(); ++step) {
            if (step % 64 == 0 && deadline.passed())
                break;
            takeStep(1 - static_cast<double>(step) / static_cast<double>(m_task.steps));
            if (!m_task.needsAll && loss() < leastLoss) {
                leastLoss = loss();
                best = m_bins;
            }
        }
        Packing result{{}, m_out.empty(), m_work};
        for (const Bin &bin : m_task.needsAll ? m_bins : best)
            result.layouts.push_back(bin.sheet.layout());
        return result;
    }

private:
    struct Size : Oriented
    {
        int count;
    };

    struct Bin
    {
        Sheet sheet;
        std::size_t substrate;
        double area; // It is the substrate's.
        double filled = 0;
        std::vector<Size> sizes; // It is kept only if the rules restrict mixing.
    };

    void load(Layout &layout, Coord shortestSide)
    {
        std::vector<std::int64_t> left = m_missing;
        std::erase_if(layout.slots, [&](const Slot &slot) { return left[slot.panel]-- <= 0; });
        Bin bin{Sheet(m_instance, layout, shortestSide),
                layout.substrate,
                m_instance.substrates[layout.substrate].area(),
                0,
                {}};
        for (const Slot &slot : bin.sheet.layout().slots)
            count(bin, slot.panel, slot.rotated, 1);
        m_bins.push_back(std::move(bin));
        m_work += 1000 + 300 * std::ssize(layout.slots);
    }

    void count(Bin &bin, std::size_t panel, bool rotated, int change)
    {
        m_missing[panel] -= change;
        bin.filled += change * m_instance.panels[panel].area();
        m_work += 30 + static_cast<std::int64_t>(8 * bin.filled / m_instance.panels[panel].area());
        if (!m_instance.rules.restrictsMixing())
            return;
        const auto size
            = std::find_if(bin.sizes.begin(), bin.sizes.end(), [&](const Size &other) { return other.panel == panel; });
        if (size == bin.sizes.end())
            bin.sizes.push_back({{panel, rotated}, 1});
        else if ((size->count += change) == 0)
            bin.sizes.erase(size);
    }

    Bin &touch(std::size_t index)
    {
        if (!m_isTouched[index])
            m_touched.push_back(index);
        m_isTouched[index] = true;
        return m_bins[index];
    }

    bool place(std::size_t panel, bool bySide)
    {
        const Instance::Panel &size = m_instance.panels[panel];
        double bestScore = std::numeric_limits<double>::infinity();
        std::tuple<std::size_t, const Opening *, bool> best{};
        for (std::size_t index = 0; index < m_bins.size(); ++index) {
            const Bin &bin = m_bins[index];
            if (bin.area - bin.filled < size.area() * (1 - 1e-9) || !size.mayBeOn(bin.substrate))
                continue;
            const Ways ways = m_instance.rules.waysBeside(bin.sizes, panel, size.rotate);
            m_work += 3 * std::ssize(bin.sheet.openings());
            for (const Opening &opening : bin.sheet.openings()) {
                for (const bool rotated : {false, true}) {
                    const Coord across = opening.width - size.widthWhen(rotated);
                    const Coord up = opening.height - size.heightWhen(rotated);
                    if ((across | up) < 0 || !ways.allow(rotated))
                        continue;
                    const double fit = bySide
                        ? static_cast<double>(std::min(across, up)) + 0.1 * static_cast<double>(std::max(across, up))
                        : static_cast<double>(opening.width) * static_cast<double>(opening.height);
                    constexpr double noise = 0.5;
                    if (const double score = fit * (1 + noise * m_random.real()); score < bestScore) {
                        bestScore = score;
                        best = {index, &opening, rotated};
                    }
                }
            }
        }
        m_work += 5 + std::ssize(m_bins);
        const auto [index, opening, rotated] = best;
        if (!opening)
            return false;
        Bin &bin = touch(index);
        bin.sheet.insert(*opening, panel, rotated, m_random);
        count(bin, panel, rotated, 1);
        m_log.emplace_back(panel, 1);
        return true;
    }

    void refill()
    {
        const double spread = m_random.real();
        const bool byDensity = !m_task.needsAll && m_random.chance(0.5);
        m_order.clear();
        for (const std::size_t panel : m_out) {
            const double key = m_task.items[panel].worth / (byDensity ? m_instance.panels[panel].area() : 1);
            m_order.emplace_back(-key * (1 + (byDensity ? 0.3 : 2) * spread * m_random.real()), panel);
        }
        std::sort(m_order.begin(), m_order.end());
        m_work += 20 * std::ssize(m_order);
        const bool bySide = m_random.chance(0.5);
        // Now and then a size holds back on the first pass, so that others get their turn.
        for (const double goOn : {m_random.chance(0.5) ? 0.6 : 1.0, 1.0}) {
            std::erase_if(m_order, [&](const std::pair<double, std::size_t> &entry) {
                while (m_missing[entry.second] > 0 && place(entry.second, bySide)) {
                    if (!m_random.chance(goOn))
                        return false;
                }
                return true;
            });
        }
        std::erase_if(m_out, [&](std::size_t panel) { return m_missing[panel] == 0; });
    }

    void ruin()
    {
        constexpr std::size_t mostBins = 3;
        constexpr std::size_t mostHoles = 3;
        constexpr std::size_t mostPanels = 6; // One hole loses at most so many.
        for (std::size_t left = 1 + m_random.below(std::min(mostBins, m_bins.size())); left > 0; --left) {
            Bin &bin = touch(m_random.below(m_bins.size()));
            m_removed.clear();
            for (std::size_t times = 1 + m_random.below(mostHoles); times > 0; --times)
                bin.sheet.ruin(mostPanels, m_random, m_removed);
            for (const Grid &grid : m_removed) {
                const std::size_t panel = grid.panel;
                if (m_missing[panel] == 0)
                    m_out.push_back(panel);
                count(bin, panel, false, -1);
                m_log.emplace_back(panel, -1);
            }
        }
    }

    double loss() const
    {
        double loss = 0;
        for (const std::size_t panel : m_out) {
            const Item &item = m_task.items[panel];
            loss
                += item.worth * (static_cast<double>(m_missing[panel]) - (std::ceil(item.amount - 1e-9) - item.amount));
        }
        return loss;
    }

    // Waste is of more use on one substrate than spread over all.
    double gathering() const
    {
        double gain = 0;
        for (const std::size_t index : m_touched) {
            const double before = 1 - m_saved[index].filled / m_saved[index].area;
            const double after = 1 - m_bins[index].filled / m_bins[index].area;
            gain += after * after - before * before;
        }
        return gain;
    }

    void takeStep(double timeLeft)
    {
        const double before = loss();
        m_savedOut = m_out;
        ruin();
        refill();
        const double temperature = m_task.needsAll ? 0.02 : 0.1 * timeLeft;
        const double gain = (before - loss()) / m_scale + (m_task.needsAll ? 2 * gathering() : 0);
        if (m_out.empty() || gain > -temperature * m_random.real())
            accept();
        else
            undo();
        // A panel that stays out grows in worth, until it pushes others out.
        if (m_task.needsAll) {
            for (const std::size_t panel : m_out)
                m_task.items[panel].worth += 0.001 * m_scale;
        }
    }

    void copyTouched(const std::vector<Bin> &from, std::vector<Bin> &to)
    {
        for (const std::size_t index : m_touched) {
            to[index] = from[index];
            m_isTouched[index] = false;
        }
        m_touched.clear();
        m_log.clear();
    }

    void accept() { copyTouched(m_bins, m_saved); }

    void undo()
    {
        for (const auto &[panel, change] : m_log)
            m_missing[panel] += change;
        m_out = m_savedOut;
        copyTouched(m_saved, m_bins);
    }

    const Instance &m_instance;
    PackingTask m_task;
    Random m_random;
    double m_scale = 1; // the worth of an average panel
    std::int64_t m_work = 0;
    std::vector<Bin> m_bins;
    std::vector<std::int64_t> m_missing;
    std::vector<std::size_t> m_out; // the sizes with panels missing

    // What it takes to undo a step.
    std::vector<Bin> m_saved;
    std::vector<std::size_t> m_savedOut;
    std::vector<std::size_t> m_touched;
    std::vector<bool> m_isTouched;
    std::vector<std::pair<std::size_t, int>> m_log;

    std::vector<std::pair<double, std::size_t>> m_order;
    std::vector<Grid> m_removed;
};

} // namespace

Packing recreate(const Instance &instance, PackingTask task, Random random, const Deadline &deadline)
{
    if (suitsGrids(instance, task))
        return recreateInGrids(instance, std::move(task), random, deadline);
    // Keeping the maximal rectangles of many panels costs more than it gains.
    const bool fewPanels = std::all_of(task.layouts.begin(), task.layouts.end(),
                                       [](const Layout &layout) { return layout.slots.size() <= 60; });
    if (instance.rules.cuts == Cuts::Free && fewPanels)
        return Search<FreeSheet>(instance, std::move(task), random).run(deadline);
    return Search<SlicedSheet>(instance, std::move(task), random).run(deadline);
}

std::vector<Packing> recreateAll(const Instance &instance, std::span<const PackingTask> tasks, const Random &random,
                                 const Deadline &deadline)
{
    std::vector<Packing> results(tasks.size());
    tbb::parallel_for(std::size_t(0), tasks.size(), [&](std::size_t index) {
        results[index] = recreate(instance, tasks[index], random.stream(index), deadline);
    });
    return results;
}

} // namespace glassplan
