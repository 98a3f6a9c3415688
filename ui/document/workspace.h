#pragma once

#include "autosave.h"
#include "solver.h"

#include <set>

namespace glassplan {

// What outlives a window: a change of language builds a new window on the same workspace.
struct Workspace
{
    Workspace(const QString &enginePath, const QString &autosaveFolder)
        : solver(&document, enginePath)
        , autosave(&document, autosaveFolder)
    {
    }

    Document document;
    Solver solver;
    Autosave autosave;
    std::set<ScenarioId> notCompared;
    ScenarioId baseline = ScenarioId::None;
};

} // namespace glassplan
