#pragma once

#include "message.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace glassplan {

enum class Encoding { Utf8, Utf16Le, Utf16Be, Big5, Gb18030, ShiftJis, Windows1252, Korean, Windows1251 };

// In the order of Encoding.
inline constexpr std::array<const char *, 9> encodingNames{
    "UTF-8", "UTF-16LE", "UTF-16BE", "Big5", "GB18030", "Shift_JIS", "windows-1252", "EUC-KR", "windows-1251"};

std::string encodingName(Encoding encoding);
// In any letter case; also takes other usual names, such as GBK and cp950. Throws Error.
Encoding parseEncoding(std::string_view name);

// The Unicode encoding that a byte-order mark or the pattern of zero bytes shows.
std::optional<Encoding> markedEncoding(std::string_view bytes);

// The bytes are not text in the encoding that was tried, so another may do.
struct EncodingError : Error
{
    using Error::Error;
};

// UTF-8 without a byte-order mark, or nothing if the bytes are not text in this encoding.
std::optional<std::string> decoded(std::string_view bytes, Encoding encoding);

// Takes the first character off the text. Of bytes that are not UTF-8 it takes one, and returns nothing.
std::optional<char32_t> takeCharacter(std::string_view &text);
void appendCharacter(std::string &text, char32_t character);

} // namespace glassplan
