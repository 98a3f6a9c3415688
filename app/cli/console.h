#pragma once

#include "message.h"

#include <string_view>

namespace glassplan {

// Makes the console take UTF-8.
void prepareConsole();

void printOut(std::string_view text);
void printErr(std::string_view text);
void printMessages(const std::vector<Message> &messages); // to standard error
bool errIsTerminal();

// A planner's text with its control characters made harmless to a terminal.
std::string printable(std::string text);

// The first column is aligned left and the others right.
std::string formatTable(const std::vector<std::vector<std::string>> &rows);

int exitStatusOf(Failure failure);

} // namespace glassplan
