#include "json.h"

#include <algorithm>
#include <array>
#include <charconv>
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

bool isContainer(const Json &json)
{
    return json.type() == Json::Type::Array || json.type() == Json::Type::Object;
}

void write(const Json &json, bool indented, std::size_t depth, std::string &out)
{
    if (json.type() == Json::Type::String)
        return writeString(json.text(), out);
    if (!isContainer(json)) {
        out += json.type() == Json::Type::Null ? "null" : json.text();
        return;
    }
    const bool isObject = json.type() == Json::Type::Object;
    const bool broken = indented && std::any_of(json.items().begin(), json.items().end(), isContainer);
    out += isObject ? '{' : '[';
    for (std::size_t index = 0; index < json.items().size(); ++index) {
        if (index > 0)
            out += broken ? "," : ", ";
        if (broken)
            out.append(1, '\n').append(2 * depth + 2, ' ');
        if (isObject) {
            writeString(json.keys()[index], out);
            out += ": ";
        }
        write(json.items()[index], indented, depth + 1, out);
    }
    if (broken)
        out.append(1, '\n').append(2 * depth, ' ');
    out += isObject ? '}' : ']';
}

} // namespace

Json::Json(Type type, std::string text)
    : m_type(type)
    , m_text(std::move(text))
{
}

Json Json::boolean(bool value)
{
    return {Type::Boolean, value ? "true" : "false"};
}

Json Json::number(std::string text)
{
    return {Type::Number, std::move(text)};
}

Json Json::whole(std::int64_t value)
{
    return number(std::to_string(value));
}

Json Json::real(double value)
{
    if (!std::isfinite(value))
        return {};
    std::array<char, 400> buffer{};
    char *first = buffer.data();
    return number({first, std::to_chars(first, first + buffer.size(), value, std::chars_format::fixed).ptr});
}

Json Json::string(std::string text)
{
    return {Type::String, std::move(text)};
}

Json Json::array()
{
    return {Type::Array, {}};
}

Json Json::object()
{
    return {Type::Object, {}};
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
    std::string out;
    write(json, false, 0, out);
    return out;
}

std::string toText(const Json &json)
{
    std::string out;
    write(json, true, 0, out);
    return out + '\n';
}

} // namespace glassplan
