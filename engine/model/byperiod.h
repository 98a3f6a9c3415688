#pragma once

#include <algorithm>
#include <cstdint>

#include <vector>

namespace glassplan {

// A count for each of a job's periods: one number that holds in all of them, or a list.
class ByPeriod
{
public:
    ByPeriod(std::int64_t each = 0)
        : m_each(each)
    {
    }

    static ByPeriod listed(std::vector<std::int64_t> counts)
    {
        ByPeriod value;
        value.m_isList = true;
        value.m_list = std::move(counts);
        return value;
    }

    // In a job that is not valid, a list may be too short. It then reads as 0.
    std::int64_t operator[](std::size_t period) const
    {
        return !m_isList ? m_each : (period < m_list.size() ? m_list[period] : 0);
    }

    bool suits(std::size_t periods) const { return !m_isList || m_list.size() == periods; }
    // It is null if one number holds for all.
    const std::vector<std::int64_t> *list() const { return m_isList ? &m_list : nullptr; }

    // These are of the first so many periods.
    std::vector<std::int64_t> first(std::size_t periods) const
    {
        std::vector<std::int64_t> counts = m_isList ? m_list : std::vector(periods, m_each);
        counts.resize(periods);
        return counts;
    }
    std::int64_t total(std::size_t periods) const
    {
        // Sixty of the largest counts that a file can hold would overflow.
        constexpr std::int64_t most = 2'000'000'000'000'000'000;
        std::int64_t sum = 0;
        for (std::size_t period = 0; period < periods; ++period)
            sum = std::clamp(sum + (*this)[period], -most, most);
        return sum;
    }

    template<typename Convert>
    ByPeriod mapped(Convert convert) const
    {
        if (!m_isList)
            return convert(m_each);
        std::vector<std::int64_t> counts(m_list.size());
        std::ranges::transform(m_list, counts.begin(), convert);
        return listed(std::move(counts));
    }

    bool operator==(const ByPeriod &) const = default;

private:
    std::int64_t m_each = 0;
    bool m_isList = false;
    std::vector<std::int64_t> m_list;
};

} // namespace glassplan
