#pragma once

#include "deadline.h"

#include <cstdint>
#include <functional>
#include <limits>
#include <vector>

namespace glassplan {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

// A mixed-integer model to minimise.
struct IntegerModel
{
    struct Variable
    {
        double lower = 0;
        double upper = infinity;
        double cost = 0;
        bool integer = true;
        int priority = 1000; // Lower is branched on first.
    };

    struct Term
    {
        std::size_t variable = 0;
        double coefficient = 0;
    };

    struct Row
    {
        std::vector<Term> terms; // No variable occurs twice.
        double lower = -infinity;
        double upper = infinity;
    };

    std::size_t add(const Variable &variable)
    {
        variables.push_back(variable);
        return variables.size() - 1;
    }

    std::vector<Variable> variables;
    std::vector<Row> rows;
    double costStep = 1; // the least difference in cost that matters
};

struct MipSettings
{
    Deadline deadline;
    // Unlike the deadline, this ends the search at the same point on every machine.
    int nodeLimit = std::numeric_limits<int>::max();
    double cutoff = infinity; // Only cheaper solutions are wanted.
    double goodEnough = -infinity; // A solution this cheap ends the search.
    double allowedGap = 0; // A solution within this share of the bound ends it too.
    std::vector<double> start; // It is a feasible solution, or empty.
    bool cuts = true;
    bool heuristics = true;
    std::function<void(const std::vector<double> &values)> onSolution;
};

struct MipResult
{
    std::vector<double> values; // They are empty if there is no solution.
    double cost = infinity;
    double bound = -infinity; // It is proven that no solution is cheaper. It is infinite if there is none.
    bool wasCutShort = true; // One of the settings ended the search; an end of its own is no proof either.
    std::int64_t nodes = 0;
};

// Runs CBC, and keeps of its verdict what proof.h allows. Calls from several threads take turns.
MipResult solveModel(const IntegerModel &model, const MipSettings &settings);

} // namespace glassplan
