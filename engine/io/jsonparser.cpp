#include "json.h"
#include "message.h"
#include "textencoding.h"

#include <nlohmann/json.hpp>
#include <zlib.h>

#include <algorithm>
#include <istream>

namespace glassplan {

namespace {

// Far more than any file of ours needs, and few enough to be refused at once.
constexpr std::int64_t mostItems = 500'000;
// As values, a text of this length takes about 200 MB.
constexpr std::size_t longTextBytes = 20 << 20;
// A shorter list gains little from being packed.
constexpr std::size_t longListItems = 32;

bool isLongListOfRecords(const Json &json)
{
    const auto isRecord = [](const Json &item) {
        return item.type() == Json::Type::Object && std::ranges::none_of(item.items(), &Json::isContainer);
    };
    return json.type() == Json::Type::Array && json.items().size() >= longListItems
        && std::ranges::all_of(json.items(), isRecord);
}

// The list as compressed text, which for placements is a hundredth of their room as values.
Json packed(const Json &list)
{
    const std::string text = collected([&](const TextSink &sink) {
        for (const Json &item : list.items())
            writeLine(item, sink);
    });
    const auto length = static_cast<uLong>(text.size());
    uLong packedLength = compressBound(length);
    std::vector<Bytef> bytes(packedLength);
    if (compress2(bytes.data(), &packedLength, reinterpret_cast<const Bytef *>(text.data()), length, Z_BEST_SPEED)
        != Z_OK)
        throw std::bad_alloc();
    bytes.resize(packedLength);
    bytes.shrink_to_fit();
    return Json::lazyArray([bytes = std::move(bytes), length](const TextSink &sink) {
        std::string lines(length, '\0');
        uLong room = length;
        if (uncompress(reinterpret_cast<Bytef *>(lines.data()), &room, bytes.data(), static_cast<uLong>(bytes.size()))
            != Z_OK)
            throw std::bad_alloc();
        for (std::string_view rest = lines; !rest.empty(); rest.remove_prefix(rest.find('\n') + 1))
            sink(rest.substr(0, rest.find('\n')));
    });
}

Message positionIn(std::string_view text, std::size_t offset)
{
    const std::string_view before = text.substr(0, offset);
    const char lineEnd = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    const std::string_view line = before.substr(before.rfind(lineEnd) + 1);
    const auto column = std::count_if(line.begin(), line.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
    return Message("place.line", "line %1, column %2")
        .arg(std::count(before.begin(), before.end(), lineEnd) + 1)
        .arg(column + 1);
}

// The slips of those who edit a file by hand.
std::optional<Message> slipAt(std::string_view text, std::size_t offset)
{
    const std::string_view rest = text.substr(offset);
    const std::size_t before = text.substr(0, offset).find_last_not_of(" \t\r\n");
    const auto startsWithAny = [&](std::initializer_list<std::string_view> starts) {
        return std::ranges::any_of(starts, [&](std::string_view start) { return rest.starts_with(start); });
    };
    if (startsWithAny({"]", "}"}) && before != std::string_view::npos && text[before] == ',')
        return Message("json.last-comma", "JSON allows no comma after the last item.");
    if (startsWithAny({"//", "/*", "#"}))
        return Message("json.comment", "JSON allows no comments.");
    if (startsWithAny({"'", "“", "”", "‘"}))
        return Message("json.quotes", "JSON needs straight double quotes.");
    if (startsWithAny({"，", "：", "\u00A0", "\u3000"}))
        return Message("json.wide-sign", "Here is a full-width sign or a no-break space. Type the plain one.");
    if (startsWithAny({"NaN", "Inf"}))
        return Message("number.malformed", "\"%1\" is not a number.").arg(rest.starts_with('N') ? "NaN" : "Infinity");
    return std::nullopt;
}

Message causeOf(const std::string &report, bool atEnd)
{
    if (atEnd)
        return Message("json.cut-off", "The JSON ends too early. The file may be cut off.");
    if (report.find("UTF-8") != std::string::npos)
        return Message("json.encoding", "The text is not UTF-8. Save the file as UTF-8.");
    if (report.find("overflow") != std::string::npos)
        return Message("json.overflow", "The number is too large.");
    const std::size_t dash = report.find(" - ");
    const std::string detail = dash == std::string::npos ? report : report.substr(dash + 3);
    return Message("json.syntax", "This is not valid JSON (%1).").arg(detail.substr(0, detail.find("; last read")));
}

class Builder : public nlohmann::json_sax<nlohmann::json>
{
public:
    explicit Builder(std::string_view text)
        : m_text(text)
    {
    }
    explicit Builder(const std::istream &stream)
        : m_stream(&stream)
    {
    }

    Json take() { return std::move(m_result); }

    bool null() override { return put({}); }
    bool boolean(bool value) override { return put(Json::boolean(value)); }
    bool number_integer(std::int64_t value) override { return put(Json::whole(value)); }
    bool number_unsigned(std::uint64_t value) override { return put(Json::number(std::to_string(value))); }
    bool number_float(double, const std::string &text) override
    {
        // The lexer writes the C locale's decimal sign into the text.
        std::string digits = text;
        std::replace(digits.begin(), digits.end(), ',', '.');
        return put(Json::number(std::move(digits)));
    }
    bool string(std::string &text) override { return put(Json::string(std::move(text))); }
    bool binary(binary_t &) override { return false; }
    bool start_object(std::size_t) override { return open(Json::object()); }
    bool start_array(std::size_t) override { return open(Json::array()); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }
    bool key(std::string &key) override
    {
        m_open.back().key = std::move(key);
        return true;
    }
    bool parse_error(std::size_t position, const std::string &, const nlohmann::json::exception &error) override
    {
        if (m_stream) {
            throw Error(located(Message("place.byte", "byte %1").arg(static_cast<std::int64_t>(position)),
                                causeOf(error.what(), m_stream->eof())));
        }
        const std::size_t offset = std::min(position - 1, m_text.size());
        const Message cause = slipAt(m_text, offset).value_or(causeOf(error.what(), position > m_text.size()));
        throw Error(located(positionIn(m_text, offset), cause));
    }

private:
    struct OpenContainer
    {
        Json container;
        std::string key;
    };

    bool open(Json container)
    {
        if (m_open.size() == Json::deepestNesting) {
            throw Error(Message("json.too-deep", "The JSON is nested deeper than the limit of %1 levels.")
                            .arg(static_cast<std::int64_t>(Json::deepestNesting)));
        }
        m_open.push_back({std::move(container), {}});
        return true;
    }

    bool close()
    {
        Json container = std::move(m_open.back().container);
        m_open.pop_back();
        const bool isLong = m_stream || m_text.size() > longTextBytes;
        return put(isLong && isLongListOfRecords(container) ? packed(container) : std::move(container));
    }

    bool put(Json value)
    {
        if (!m_open.empty() && std::ssize(m_open.back().container.items()) == mostItems)
            throw Error(
                Message("json.too-long", "A list in the JSON has more than the limit of %1 items.").arg(mostItems));
        if (m_open.empty())
            m_result = std::move(value);
        else if (OpenContainer &parent = m_open.back(); parent.container.type() == Json::Type::Object)
            parent.container.add(std::move(parent.key), std::move(value));
        else
            parent.container.append(std::move(value));
        return true;
    }

    std::string_view m_text;
    const std::istream *m_stream = nullptr; // If it is set, it is read instead of the text.
    std::vector<OpenContainer> m_open;
    Json m_result;
};

} // namespace

Json parseJson(std::string_view text)
{
    // Notepad and PowerShell add a byte-order mark, or write UTF-16.
    std::optional<std::string> utf8;
    if (const std::optional<Encoding> encoding = markedEncoding(text); encoding == Encoding::Utf8) {
        text.remove_prefix(3);
    } else if (encoding) {
        utf8 = decoded(text, *encoding);
        if (!utf8)
            throw Error(Message("json.utf16", "The UTF-16 text is damaged or cut off."));
        text = *utf8;
    }
    if (text.find_first_not_of(" \t\r\n") == std::string_view::npos)
        throw Error(Message("json.empty", "The file is empty."));
    // The lexer would take a zero byte for the end of the text.
    if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos)
        throw Error(located(positionIn(text, zero),
                            Message("json.zero-byte", "There is a zero byte. The file is damaged, or is not JSON.")));
    Builder builder(text);
    nlohmann::json::sax_parse(text.begin(), text.end(), &builder);
    return builder.take();
}

Json parseJson(std::istream &text)
{
    Builder builder(text);
    nlohmann::json::sax_parse(text, &builder);
    return builder.take();
}

} // namespace glassplan
