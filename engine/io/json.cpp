#include "json.h"

#include "decimal.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

void writeString(const std::string &text, std::string &out)
{
    out += '"';
    for (const char character : text) {
        const auto byte = static_cast<unsigned char>(character);
        if (byte < 0x20) {
            constexpr std::string_view digits = "0123456789abcdef";
            out += "\\u00";
            out += digits[byte / 16U];
            out += digits[byte % 16U];
            continue;
        }
        if (character == '"' || character == '\\')
            out += '\\';
        out += character;
    }
    out += '"';
}

class JsonWriter
{
public:
    JsonWriter(bool indented, const TextSink &sink)
        : m_indented(indented)
        , m_sink(sink)
    {
    }

    void writeAll(const Json &json)
    {
        write(json, 0);
        m_sink(m_out += '\n');
    }

private:
    void write(const Json &json, std::size_t depth)
    {
        if (json.type() == Json::Type::String)
            return writeString(json.text(), m_out);
        if (!json.isContainer()) {
            m_out += json.type() == Json::Type::Null ? "null" : json.text();
            return;
        }
        const bool isObject = json.type() == Json::Type::Object;
        const bool multiline
            = m_indented && (json.lazySource() || std::ranges::any_of(json.items(), &Json::isContainer));
        m_out += isObject ? '{' : '[';
        std::size_t index = 0;
        if (json.lazySource()) {
            (*json.lazySource())([&](std::string_view item) {
                startItem(index++, multiline, depth);
                m_out += item;
            });
        }
        for (; !json.lazySource() && index < json.items().size(); ++index) {
            startItem(index, multiline, depth);
            if (isObject) {
                writeString(json.keys()[index], m_out);
                m_out += ": ";
            }
            write(json.items()[index], depth + 1);
        }
        if (multiline)
            m_out.append(1, '\n').append(2 * depth, ' ');
        m_out += isObject ? '}' : ']';
    }

    void startItem(std::size_t index, bool multiline, std::size_t depth)
    {
        constexpr std::size_t pieceBytes = 1 << 20;
        if (m_out.size() > pieceBytes) {
            m_sink(m_out);
            m_out.clear();
        }
        if (index > 0)
            m_out += multiline ? "," : ", ";
        if (multiline)
            m_out.append(1, '\n').append(2 * depth + 2, ' ');
    }

    bool m_indented;
    const TextSink &m_sink;
    std::string m_out;
};

} // namespace

struct Json::Lazy
{
    TextSource source;
    std::vector<Json> items = {}; // They are parsed when items() is first called.
};

Json::Json(Type type, std::string text)
    : m_type(type)
    , m_text(std::move(text))
{
}

Json Json::real(double value)
{
    return std::isfinite(value) ? number(formatExactly(value)) : Json();
}

Json Json::lazyArray(TextSource source)
{
    Json json = array();
    json.m_lazy = std::make_shared<Lazy>(Lazy{std::move(source)});
    return json;
}

const std::vector<Json> &Json::items() const
{
    if (m_lazy && m_lazy->items.empty())
        forEachItem([&](const Json &item) { m_lazy->items.push_back(item); });
    return m_lazy ? m_lazy->items : m_items;
}

void Json::forEachItem(const std::function<void(const Json &)> &visit) const
{
    if (m_lazy)
        m_lazy->source([&](std::string_view item) { visit(parseJson(item)); });
    else
        std::ranges::for_each(m_items, visit);
}

const TextSource *Json::lazySource() const
{
    return m_lazy ? &m_lazy->source : nullptr;
}

const Json *Json::find(std::string_view key) const
{
    const auto found = std::find(m_keys.begin(), m_keys.end(), key);
    return found == m_keys.end() ? nullptr : &m_items[static_cast<std::size_t>(found - m_keys.begin())];
}

Json &Json::append(Json item)
{
    m_items.push_back(std::move(item));
    return *this;
}

Json &Json::add(std::string key, Json value)
{
    m_keys.push_back(std::move(key));
    return append(std::move(value));
}

std::string toLine(const Json &json)
{
    std::string line = collected([&](const TextSink &sink) { writeLine(json, sink); });
    line.pop_back();
    return line;
}

std::string toText(const Json &json)
{
    return collected([&](const TextSink &sink) { writeText(json, sink); });
}

void writeLine(const Json &json, const TextSink &sink)
{
    JsonWriter(false, sink).writeAll(json);
}

void writeText(const Json &json, const TextSink &sink)
{
    JsonWriter(true, sink).writeAll(json);
}

} // namespace glassplan
