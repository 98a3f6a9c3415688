#include "methodtable.h"

#include "auto.h"
#include "batch.h"
#include "enumerate.h"
#include "exact.h"
#include "genetic.h"

#include <map>

namespace glassplan {

Method methodNamed(const std::string &name)
{
    static const std::map<std::string, Method> methods{
        {"auto", solveAuto},
        {"batch", solveBatch},
        {"batch-grid", solveBatchGrid},
        {"ga-csa", [](Run &run) { solveGenetic(run, Procedure::CornerSpace); }},
        {"ga-bl", [](Run &run) { solveGenetic(run, Procedure::BottomLeft); }},
        {"ga-bf", [](Run &run) { solveGenetic(run, Procedure::BestFit); }},
        {"enumerate", solveEnumerate},
        {"exact", solveExact},
    };
    if (const auto found = methods.find(name); found != methods.end())
        return found->second;
    std::string known;
    for (const auto &method : methods)
        known += (known.empty() ? "" : ", ") + method.first;
    throw Error(Message("method.unknown", "\"%1\" is not a method. The methods are: %2.").arg(name).arg(known));
}

} // namespace glassplan
