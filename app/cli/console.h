#pragma once

#include "message.h"

#include <string_view>
#include <system_error>

namespace glassplan {

// Makes the console take UTF-8. On Windows that outlasts the program, unless it is restored.
void prepareConsole();
void restoreConsole();

void printOut(std::string_view text);
std::error_code outputError(); // It says why printOut() failed, if it ever did.
void printErr(std::string_view text);
void printMessages(const std::vector<Message> &messages); // They go to standard error.
bool errIsTerminal();

// A planner's text with its control characters made harmless to a terminal.
std::string printable(std::string text);

// The first column is aligned left and the others right.
std::string formatTable(const std::vector<std::vector<std::string>> &rows);

int exitStatusOf(Failure failure);

} // namespace glassplan
