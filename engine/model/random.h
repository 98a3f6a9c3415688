#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace glassplan {

// SplitMix64. Unlike the standard distributions, it draws the same numbers on every platform.
class Random
{
public:
    explicit Random(std::uint64_t seed)
        : m_state(seed)
    {
    }

    // An independent stream for each `index`, so that threads need not share one.
    Random stream(std::uint64_t index) const { return Random(mixed(mixed(m_state) + mixed(index + increment))); }

    std::uint64_t next() { return mixed(m_state += increment); }
    // From 0 to count - 1.
    std::size_t below(std::size_t count)
    {
        return static_cast<std::size_t>((static_cast<unsigned __int128>(next()) * count) >> 64);
    }
    std::int64_t between(std::int64_t least, std::int64_t most)
    {
        return least + static_cast<std::int64_t>(below(static_cast<std::size_t>(most - least + 1)));
    }
    // From 0 up to 1.
    double real() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    bool chance(double probability) { return real() < probability; }

    template<typename T>
    void shuffle(std::vector<T> &items)
    {
        for (std::size_t count = items.size(); count > 1; --count)
            std::swap(items[count - 1], items[below(count)]);
    }

private:
    static constexpr std::uint64_t increment = 0x9E3779B97F4A7C15;

    static std::uint64_t mixed(std::uint64_t bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    std::uint64_t m_state;
};

} // namespace glassplan
