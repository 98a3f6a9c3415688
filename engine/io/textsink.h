#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace glassplan {

// Takes a text piece by piece. A plan's files can be larger than the memory that they may take.
using TextSink = std::function<void(std::string_view)>;
using TextSource = std::function<void(const TextSink &)>;

inline std::string collected(const TextSource &source)
{
    std::string text;
    source([&](std::string_view piece) { text += piece; });
    return text;
}

} // namespace glassplan
