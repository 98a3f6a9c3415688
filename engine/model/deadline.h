#pragma once

#include <algorithm>
#include <chrono>
#include <stop_token>

namespace glassplan {

// When work must end: at a time, or as soon as the planner stops it. Any thread may ask.
class Deadline
{
public:
    Deadline() = default; // It never passes.
    Deadline(double seconds, std::stop_token stop)
        : m_seconds(seconds)
        , m_stop(std::move(stop))
    {
    }

    double elapsed() const { return std::chrono::duration<double>(Clock::now() - m_start).count(); }
    double remaining() const { return m_stop.stop_requested() ? 0 : std::max(0.0, m_seconds - elapsed()); }
    bool passed() const { return remaining() <= 0; }

    // The same start, with only `share` of the time.
    Deadline shortened(double share) const
    {
        Deadline earlier = *this;
        earlier.m_seconds *= share;
        return earlier;
    }

    // The same start and stop, with so many seconds more or less.
    Deadline moved(double seconds) const
    {
        Deadline other = *this;
        other.m_seconds += seconds;
        return other;
    }

private:
    using Clock = std::chrono::steady_clock;

    Clock::time_point m_start = Clock::now();
    double m_seconds = 1e9;
    std::stop_token m_stop;
};

} // namespace glassplan
