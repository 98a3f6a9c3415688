#pragma once

#include "json.h"
#include "message.h"

namespace glassplan {

// A message is {"code", "template", "arguments", "text"}, and a verbatim one is a plain string.
Json toJson(const std::vector<Message> &messages);
std::vector<Message> messagesFromJson(const std::vector<Json> &list); // throws Error

} // namespace glassplan
