#include "generator.h"

#include <algorithm>

namespace glassplan {

const std::vector<GeneratorInfo> &generators()
{
    using enum Generator;
    static const std::vector<GeneratorInfo> table{
        {Genetic, "ga", true, Message("generator", "Patterns from the genetic algorithm")},
        {Table, "dp", true, Message("generator", "Patterns from the exact layout search")},
        {Bounded, "bounded", true, Message("generator", "Patterns fitted to the rest of the order")},
        {Recreate, "recreate", true, Message("generator", "Patterns from repacking substrates")},
        {Pinwheel, "pinwheel", true, Message("generator", "Patterns with interlocking panels")},
        {Shelves, "shelves", false, Message("generator", "Patterns of plain rows")},
        {Batch, "batch", false, Message("generator", "Patterns taken from batch")},
        {Existing, "existing", false, Message("generator", "Patterns that the fab already has")},
        {Listed, "census", false, Message("generator", "Patterns from the full list")},
        {Island, "island", false, Message("generator", "Patterns from other computers")},
        {Enumerate, "enumerate", false, Message("generator", "Patterns from the full list")},
        {Exact, "exact", false, Message("generator", "Patterns from the exact model")},
        {WarmStart, "warm-start", false, Message("generator", "Patterns from the starting plan")},
    };
    return table;
}

const std::string &generatorName(Generator generator)
{
    return std::ranges::find(generators(), generator, &GeneratorInfo::generator)->name;
}

} // namespace glassplan
