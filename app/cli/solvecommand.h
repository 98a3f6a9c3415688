#pragma once

#include "supervisor.h"

namespace glassplan {

// `out` is where the plan will be saved; it is empty if it will not be.
using MakeWork = std::function<Work(const Job &, const SolveOptions &, const std::filesystem::path &out)>;

// The solve command of `program`, around any way of finding the plan.
int solveWith(const QString &program, const QStringList &arguments, const MakeWork &makeWork);

} // namespace glassplan
