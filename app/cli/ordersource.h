#pragma once

#include "commandline.h"
#include "job.h"

namespace glassplan {

void addOrderOptions(CommandLine &line);

// Throws an Error if one of those options is set, as a job file would ignore it.
void refuseOrderOptions(const CommandLine &line, const std::string &operand);

// The valid job that the options make of an order in a spreadsheet or text file. Tells on standard
// error how the file was read.
Job jobFromOrder(const CommandLine &line, const std::filesystem::path &path); // throws Error

} // namespace glassplan
