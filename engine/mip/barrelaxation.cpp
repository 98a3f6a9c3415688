#include "barrelaxation.h"

#include "integermodel.h"

#include <cmath>

namespace glassplan {

namespace {

constexpr std::size_t mostBars = 30'000;
constexpr std::int64_t mostSteps = 5'000'000;
constexpr int mostNodes = 300;
// This share of the substrate's side is well above CBC's own tolerances.
constexpr double allowance = 1e-5;

// Lengths in the model are shares of the substrate's side.
class BarModel
{
public:
    // Variable k is the number of rotated panels of the stack's k-th size.
    BarModel(const Instance &instance, const Stack &stack)
        : m_instance(instance)
        , m_stack(stack)
        , m_glass(instance.substrates[stack.substrate])
    {
        m_model.costStep = 1e-4;
        for (const PanelCount &size : stack.counts) {
            const std::vector<bool> ways = orientationsIn(instance.panels[size.panel], m_glass.width, m_glass.height);
            const auto count = static_cast<double>(size.count);
            m_model.add({ways.front() ? count : 0, ways.back() ? count : 0});
            m_left.push_back(size.count);
        }
    }

    // Adds the bars that run along `axis`, with at most `thickness` in all. False if they are too many.
    bool addBars(Axis axis, double thickness)
    {
        const bool across = axis == Axis::X;
        m_items.clear();
        for (std::size_t size = 0; size < m_stack.counts.size(); ++size) {
            const Instance::Panel &panel = m_instance.panels[m_stack.counts[size].panel];
            for (const bool rotated : orientationsIn(panel, m_glass.width, m_glass.height)) {
                const double depth = static_cast<double>(panel.heightWhen(rotated == across))
                    / static_cast<double>(across ? m_glass.height : m_glass.width);
                m_items.push_back({size, panel.widthWhen(rotated == across), m_model.rows.size()});
                m_model.rows.push_back(
                    {{{size, rotated ? -depth : depth}}, rotated ? 0 : depth * static_cast<double>(m_left[size])});
            }
        }
        std::ranges::stable_sort(m_items, std::greater(), &Item::extent);
        m_model.rows.push_back({{}, -infinity, thickness});
        return fill(0, across ? m_glass.width : m_glass.height);
    }

    MipResult solve(const Deadline &deadline) const
    {
        MipSettings settings;
        settings.deadline = deadline;
        settings.nodeLimit = mostNodes;
        settings.cuts = false;
        settings.heuristics = false;
        return solveModel(m_model, settings);
    }

private:
    struct Item
    {
        std::size_t size = 0;
        Coord extent = 0;
        std::size_t row = 0;
        std::int64_t inBar = 0;
    };

    bool fill(std::size_t first, Coord room)
    {
        if (++m_steps > mostSteps || m_model.variables.size() > mostBars)
            return false;
        bool full = true;
        for (std::size_t index = 0; index < m_items.size(); ++index) {
            Item &item = m_items[index];
            if (item.extent > room || m_left[item.size] == 0)
                continue;
            full = false;
            if (index < first)
                continue;
            --m_left[item.size];
            ++item.inBar;
            if (!fill(index, room - item.extent))
                return false;
            --item.inBar;
            ++m_left[item.size];
        }
        if (full)
            addBar();
        return true;
    }

    // Without a limit on the bars' thickness, it is what the model minimises.
    void addBar()
    {
        const std::size_t bar = m_model.add({0, infinity, m_model.rows.back().upper == infinity ? 1.0 : 0.0, false});
        m_model.rows.back().terms.push_back({bar, 1});
        for (const Item &item : m_items) {
            if (item.inBar > 0)
                m_model.rows[item.row].terms.push_back({bar, static_cast<double>(item.inBar)});
        }
    }

    const Instance &m_instance;
    const Stack &m_stack;
    const Instance::Substrate &m_glass;
    IntegerModel m_model;
    std::vector<Item> m_items;
    std::vector<std::int64_t> m_left;
    std::int64_t m_steps = 0;
};

} // namespace

Coord leastLengthByBars(const Instance &instance, const Stack &stack, const Deadline &deadline)
{
    BarModel model(instance, stack);
    const double bound = model.addBars(Axis::X, infinity) ? model.solve(deadline).bound : 0;
    if (!std::isfinite(bound))
        return 0;
    const auto height = static_cast<double>(instance.substrates[stack.substrate].height);
    return static_cast<Coord>(std::ceil((bound - allowance * (2 + bound)) * height));
}

bool barsRuleOut(const Instance &instance, const Stack &stack, const Deadline &deadline)
{
    BarModel model(instance, stack);
    if (!model.addBars(Axis::X, 1 + allowance) || !model.addBars(Axis::Y, 1 + allowance))
        return false;
    return model.solve(deadline).bound == infinity;
}

} // namespace glassplan
