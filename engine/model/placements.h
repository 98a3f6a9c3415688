#pragma once

#include "length.h"

#include <iterator>
#include <vector>

namespace glassplan {

// A panel's bottom-left corner, measured from the substrate's, edge included.
struct Placement
{
    std::size_t panel = 0;
    Length x;
    Length y;
    bool rotated = false;

    bool operator==(const Placement &) const = default;
};

// A list of placements. A plan can have twenty million, so equal panels that follow each other at equal distances are
// kept as one series.
class Placements
{
public:
    struct Series
    {
        Placement first;
        Length dx;
        Length dy;
        std::int64_t count = 1;

        Placement at(std::int64_t index) const
        {
            return {first.panel, first.x + dx * index, first.y + dy * index, first.rotated};
        }
        bool operator==(const Series &) const = default;
    };

    struct Iterator
    {
        using iterator_category = std::input_iterator_tag;
        using value_type = Placement;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = Placement;

        Placement operator*() const { return series->at(index); }
        Iterator &operator++()
        {
            if (++index == series->count)
                *this = {series + 1, 0};
            return *this;
        }
        void operator++(int) { ++*this; }
        bool operator==(const Iterator &) const = default;

        const Series *series = nullptr;
        std::int64_t index = 0;
    };

    Placements() = default;
    Placements(std::initializer_list<Placement> placements);

    void append(const Placement &placement);

    const std::vector<Series> &series() const { return m_series; }
    Iterator begin() const { return {m_series.data(), 0}; }
    Iterator end() const { return {m_series.data() + m_series.size(), 0}; }
    bool empty() const { return m_series.empty(); }
    // These two walk the series.
    std::size_t size() const;
    Placement operator[](std::size_t index) const;

    bool operator==(const Placements &) const = default;

private:
    std::vector<Series> m_series;
};

} // namespace glassplan
