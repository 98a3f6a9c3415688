#pragma once

#include "cutkernel.h"

#include <memory>
#include <unordered_map>

// Gilmore and Gomory's recurrence for the best guillotine layout of every rectangle:
//
//     V(x, y) = max(the best shape that fits, V(p, y) + V(x - p, y), V(x, q) + V(x, y - q))
//
// for p ≤ x / 2 and q ≤ y / 2. Both parts of a cut are at least as long as the shortest shape, so the
// rows of a band lower than that do not depend on each other. Each band takes its horizontal cuts
// for many columns at once, and then its vertical cuts for many rows at once.

namespace glassplan {

class GuillotineTable
{
public:
    // The knapsack must outlive the table.
    explicit GuillotineTable(const Knapsack &knapsack);

    // Returns false if the deadline cut it short.
    bool fill(const Deadline &deadline);

    const CutPoints &xs() const { return m_xs; }
    const CutPoints &ys() const { return m_ys; }
    std::int64_t work() const;

    // The arguments are the points' indices.
    std::int64_t at(std::size_t x, std::size_t y) const
    {
        return m_narrow ? cell(m_narrow.get(), x, y) : cell(m_wide.get(), x, y);
    }

    // Appends a best layout of the cell with its corner at (left, bottom), and returns the space that it takes.
    Box build(std::size_t x, std::size_t y, Coord left, Coord bottom, std::vector<Slot> &slots);

private:
    struct Step
    {
        const Shape *shape = nullptr; // Without one, the step is a cut.
        Axis axis = Axis::X;
        std::size_t longer = 0; // the cells on the two sides of the cut
        std::size_t shorter = 0;
    };

    template<typename Value>
    Value &cell(Lanes<Value> *cells, std::size_t x, std::size_t y) const
    {
        return cells[x / Lanes<Value>::count * m_ys.size() + y].at[x % Lanes<Value>::count];
    }

    template<typename Value>
    bool fillAs(std::unique_ptr<Lanes<Value>[]> &cells, const Deadline &deadline);
    template<typename Value>
    void closeRows(Lanes<Value> *cells, std::size_t first, std::size_t end, std::vector<std::uint8_t> &raised) const;
    Step stepAt(std::size_t x, std::size_t y) const;

    const Knapsack &m_knapsack;
    std::size_t m_mostPoints;
    CutPoints m_xs;
    CutPoints m_ys;
    Remainders m_xRemainders;
    Remainders m_yRemainders;
    std::vector<std::pair<std::size_t, std::size_t>> m_shapeCells; // the least cell that holds each shape
    std::unique_ptr<Lanes<std::int32_t>[]> m_narrow; // It is twice as fast, where the values fit.
    std::unique_ptr<Lanes<std::int64_t>[]> m_wide;
    std::unordered_map<std::size_t, Step> m_steps;
};

// Whether the table takes no more than so many bytes, with all the points that the knapsack allows.
bool isTableWithin(const Knapsack &knapsack, std::size_t bytes);
// The most points on each side that keep any table of the knapsack within its limits.
std::size_t pointsThatFit(const Knapsack &knapsack);

// The substrate's area times the best value for an area, rounded up.
std::int64_t areaBound(const Knapsack &knapsack);

} // namespace glassplan
