#pragma once

#include "payloads.h"

#include <future>
#include <thread>

namespace glassplan {

// Solves a scenario on a thread of its own, so that its rank can go on receiving messages. Destroying it
// stops the work.
class BackgroundSolve
{
public:
    // Uses `cores` threads, unless the scenario says how many.
    BackgroundSolve(Scenario scenario, int cores);

    // Returns the result once, when it is ready.
    std::optional<Result> result();

private:
    std::future<Result> m_result;
    std::jthread m_thread;
};

} // namespace glassplan
