#include "textencoding.h"

#include <algorithm>

#ifdef _WIN32
#include <windows.h>
#else
#include <iconv.h>
#endif

namespace glassplan {

namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

bool isSurrogate(char32_t unit)
{
    return unit >= 0xD800 && unit <= 0xDFFF;
}

std::optional<std::string> fromUtf16(std::string_view bytes, bool bigEndian)
{
    if (bytes.size() % 2 != 0)
        return std::nullopt;
    const auto unitAt = [&](std::size_t at) {
        const auto byte = [&](bool second) { return static_cast<unsigned char>(bytes[at + (second ? 1 : 0)]); };
        return at < bytes.size() ? static_cast<char32_t>(byte(!bigEndian) * 256 + byte(bigEndian)) : U'\0';
    };
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += 2) {
        char32_t character = unitAt(at);
        if (isSurrogate(character)) {
            at += 2;
            if (character >= 0xDC00 || unitAt(at) < 0xDC00 || !isSurrogate(unitAt(at)))
                return std::nullopt;
            character = 0x10000 + ((character - 0xD800) << 10) + (unitAt(at) - 0xDC00);
        }
        appendCharacter(text, character);
    }
    return text;
}

std::optional<std::string> fromUtf8(std::string_view bytes)
{
    for (std::string_view rest = bytes; !rest.empty();) {
        if (!takeCharacter(rest))
            return std::nullopt;
    }
    return std::string(bytes);
}

#ifdef _WIN32
std::optional<std::string> fromCodePage(std::string_view bytes, unsigned page)
{
    std::wstring wide(bytes.size(), L'\0');
    const auto size = static_cast<int>(bytes.size());
    const int count = MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data(), size, wide.data(), size);
    if (count == 0 && size > 0)
        return std::nullopt;
    return fromUtf16({reinterpret_cast<const char *>(wide.data()), 2 * static_cast<std::size_t>(count)}, false);
}
#else
std::optional<std::string> fromCodePage(std::string_view bytes, unsigned page)
{
    iconv_t converter = iconv_open("UTF-8", page == 54936 ? "GB18030" : ("CP" + std::to_string(page)).c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    std::string text(3 * bytes.size(), '\0');
    char *in = const_cast<char *>(bytes.data());
    char *out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    text.resize(text.size() - outLeft);
    return inLeft == 0 ? std::optional(std::move(text)) : std::nullopt;
}
#endif

// Windows' own forms of these encodings, since that is where the files come from. In the order of Encoding.
constexpr std::array<unsigned, encodingNames.size()> codePages{65001, 1200, 1201, 950, 54936, 932, 1252, 949, 1251};

// Windows writes the euro sign in GBK as the one byte 0x80, which GB18030 lacks.
std::string withEuroOfGb18030(std::string_view bytes)
{
    std::string text;
    bool followsLead = false;
    for (const char byte : bytes) {
        text += byte == '\x80' && !followsLead ? std::string_view("\xA2\xE3") : std::string_view(&byte, 1);
        followsLead = !followsLead && static_cast<unsigned char>(byte) > 0x80;
    }
    return text;
}

std::optional<std::string> fromGb18030(std::string_view bytes)
{
#ifdef _WIN32
    // Wine has only GBK, the two-byte part of GB18030, which takes the one-byte euro sign as it stands.
    if (!IsValidCodePage(54936))
        return fromCodePage(bytes, 936);
#endif
    return fromCodePage(withEuroOfGb18030(bytes), 54936);
}

std::string lettersAndDigits(std::string_view name)
{
    std::string kept;
    for (const char character : name) {
        if (character != '-' && character != '_' && character != ' ')
            kept += character >= 'A' && character <= 'Z' ? static_cast<char>(character - 'A' + 'a') : character;
    }
    return kept;
}

} // namespace

std::string encodingName(Encoding encoding)
{
    return encodingNames.at(static_cast<std::size_t>(encoding));
}

Encoding parseEncoding(std::string_view name)
{
    constexpr std::array<std::pair<std::string_view, Encoding>, 7> aliases{{{"utf16", Encoding::Utf16Le},
                                                                            {"gbk", Encoding::Gb18030},
                                                                            {"gb2312", Encoding::Gb18030},
                                                                            {"cp936", Encoding::Gb18030},
                                                                            {"sjis", Encoding::ShiftJis},
                                                                            {"latin1", Encoding::Windows1252},
                                                                            {"iso88591", Encoding::Windows1252}}};
    const std::string wanted = lettersAndDigits(name);
    for (const auto &[alias, encoding] : aliases) {
        if (wanted == alias)
            return encoding;
    }
    for (std::size_t index = 0; index < encodingNames.size(); ++index) {
        if (wanted == lettersAndDigits(encodingNames[index]) || wanted == "cp" + std::to_string(codePages[index]))
            return static_cast<Encoding>(index);
    }
    throw Error(Message("encoding.unknown", "\"%1\" is not one of the encodings: %2.")
                    .arg(std::string(name))
                    .arg(listOf(encodingNames)));
}

std::optional<Encoding> markedEncoding(std::string_view bytes)
{
    if (bytes.starts_with(utf8Mark))
        return Encoding::Utf8;
    if (bytes.starts_with("\xFF\xFE"))
        return Encoding::Utf16Le;
    if (bytes.starts_with("\xFE\xFF"))
        return Encoding::Utf16Be;
    // In UTF-16 every digit and separator has a zero byte, always on the same side.
    const std::string_view start = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < start.size(); ++at)
        zeros.at(at % 2) += start[at] == '\0' ? 1U : 0U;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more < 2 || more * 6 < start.size() || fewer * 5 > more)
        return std::nullopt;
    return zeros[0] > zeros[1] ? Encoding::Utf16Be : Encoding::Utf16Le;
}

std::optional<std::string> decoded(std::string_view bytes, Encoding encoding)
{
    std::optional<std::string> text;
    if (encoding == Encoding::Utf8)
        text = fromUtf8(bytes);
    else if (encoding == Encoding::Utf16Le || encoding == Encoding::Utf16Be)
        text = fromUtf16(bytes, encoding == Encoding::Utf16Be);
    else if (encoding == Encoding::Gb18030)
        text = fromGb18030(bytes);
    else
        text = fromCodePage(bytes, codePages.at(static_cast<std::size_t>(encoding)));
    if (text && text->starts_with(utf8Mark))
        text->erase(0, utf8Mark.size());
    return text;
}

std::optional<char32_t> takeCharacter(std::string_view &text)
{
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (lead < 0x80)
        return lead;
    const std::size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF4 || text.size() < more)
        return std::nullopt;
    char32_t character = lead & (0x3FU >> more);
    for (const char byte : text.substr(0, more)) {
        if ((byte & 0xC0) != 0x80)
            return std::nullopt;
        character = character << 6 | static_cast<char32_t>(byte & 0x3F);
    }
    constexpr std::array<char32_t, 3> least{0x80, 0x800, 0x10000};
    if (character < least.at(more - 1) || character > 0x10FFFF || isSurrogate(character))
        return std::nullopt;
    text.remove_prefix(more);
    return character;
}

void appendCharacter(std::string &text, char32_t character)
{
    const unsigned more = character >= 0x10000 ? 3 : character >= 0x800 ? 2 : character >= 0x80 ? 1 : 0;
    constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads.at(more) | character >> (6 * more));
    for (unsigned left = more; left-- > 0;)
        text += static_cast<char>(0x80 | (character >> (6 * left) & 0x3F));
}

} // namespace glassplan
