#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace glassplan {

// The types are written out, since MinGW fails to link an inline array whose type it has deduced.
inline constexpr std::array<const char *, 8> methodNames{"auto",  "batch", "batch-grid", "ga-csa",
                                                         "ga-bl", "ga-bf", "enumerate",  "exact"};
inline constexpr std::array<const char *, 4> formulationNames{"p1a", "p1b", "p2a", "p2b"};

// The defaults are the published ones.
struct GaSettings
{
    std::int64_t population = 50;
    double matingPool = 0.8;
    double crossover = 0.95;
    double mutation = 0.5;
    std::int64_t generations = 0; // 0: until the time limit

    bool operator==(const GaSettings &) const = default;
};

struct SolveOptions
{
    std::string method = "auto";
    double timeLimit = 10; // seconds
    int threads = 0; // 0: all cores
    std::uint64_t seed = 1;
    GaSettings ga;
    std::string formulation = "p2b"; // for `exact`
    bool plainModel = false; // `exact` without warm start, symmetry breaking and extra bounds
    std::vector<std::string> without; // generators that `auto` leaves out

    bool operator==(const SolveOptions &) const = default;
};

} // namespace glassplan
