#pragma once

#include "draft.h"
#include "vertex.h"

#include <memory>

namespace glassplan {

// A pattern as the search for few patterns passes it around.
struct Member : ScaledColumn, std::enable_shared_from_this<Member>
{
    Member(const ScaledRows &rows, Column own, std::shared_ptr<const DraftPattern> source)
        : ScaledColumn(rows.scaled(own))
        , column(std::move(own))
        , pattern(std::move(source))
    {
    }

    Column column;
    std::shared_ptr<const DraftPattern> pattern;
};

using Members = std::vector<std::shared_ptr<const Member>>;

// Some patterns, at the counts that their own LP gives them.
struct PatternSet
{
    Members members;
    std::vector<double> amounts;
    double cost = infinity; // It includes the set-ups, and penalties if it is not feasible.
    bool isFeasible = false;
};

} // namespace glassplan
