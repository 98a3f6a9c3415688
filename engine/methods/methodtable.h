#pragma once

#include <string>

namespace glassplan {

class Run;

// A method offers its plans to the run, and throws an Error if it does not suit the job.
using Method = void (*)(Run &);

Method methodNamed(const std::string &name); // throws Error

} // namespace glassplan
