#pragma once

#include "textencoding.h"

namespace glassplan {

struct DecodedText
{
    std::string text; // UTF-8
    Encoding encoding = Encoding::Utf8;
    bool guessed = false; // Nothing in the file states its code page.
};

// Decodes a file in the given encoding, or else in the one that it is marked with or most likely has.
DecodedText decodeText(std::string_view bytes, std::optional<Encoding> encoding); // throws Error

} // namespace glassplan
