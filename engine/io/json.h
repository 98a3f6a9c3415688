#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace glassplan {

// A JSON value whose numbers keep their decimal text, so that lengths never pass through a double.
class Json
{
public:
    enum class Type { Null, Boolean, Number, String, Array, Object };

    static constexpr std::size_t deepestNesting = 64;

    Json() = default;
    static Json boolean(bool value);
    static Json number(std::string text);
    static Json whole(std::int64_t value);
    static Json real(double value);
    static Json string(std::string text);
    static Json array();
    static Json object();

    Type type() const { return m_type; }
    // A string's content, a number's digits, "true" or "false".
    const std::string &text() const { return m_text; }
    // An array's items, or an object's values in the order of keys().
    const std::vector<Json> &items() const { return m_items; }
    const std::vector<std::string> &keys() const { return m_keys; }
    const Json *find(std::string_view key) const;

    Json &append(Json item);
    Json &add(std::string key, Json value);

private:
    Json(Type type, std::string text);

    Type m_type = Type::Null;
    std::string m_text;
    std::vector<Json> m_items;
    std::vector<std::string> m_keys;
};

// Throws an Error with the line and column.
Json parseJson(std::string_view text);

std::string toLine(const Json &json);
// Indented, but an array or object of plain values stays on one line.
std::string toText(const Json &json);

} // namespace glassplan
