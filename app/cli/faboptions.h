#pragma once

#include "commandline.h"
#include "job.h"

// An order has only panels. These options give it the substrates and the rules that a job file would.

namespace glassplan {

struct OrderOption
{
    std::string name;
    std::string operand;
    std::string help;
};

std::vector<OrderOption> fabOptions();

// The job has all but its panels.
Job jobFromOptions(const CommandLine &line);
// Applies the options that speak of panels.
void applyToPanels(const CommandLine &line, Job &job);

// The option that sets this key of a substrate or of the rules.
std::string optionFor(const std::string &key);

} // namespace glassplan
