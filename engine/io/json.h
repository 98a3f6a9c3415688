#pragma once

#include "textsink.h"

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <vector>

namespace glassplan {

// A JSON value whose numbers keep their decimal text, so that lengths never pass through a double.
class Json
{
public:
    enum class Type { Null, Boolean, Number, String, Array, Object };

    static constexpr std::size_t deepestNesting = 64;

    Json() = default;
    static Json boolean(bool value) { return {Type::Boolean, value ? "true" : "false"}; }
    static Json number(std::string text) { return {Type::Number, std::move(text)}; }
    static Json whole(std::int64_t value) { return number(std::to_string(value)); }
    static Json real(double value);
    static Json string(std::string text) { return {Type::String, std::move(text)}; }
    static Json array() { return {Type::Array, {}}; }
    static Json object() { return {Type::Object, {}}; }
    // An array of objects that are not held as values, which take ten times the room of their text. `source` gives the
    // text of one item at a time, on one line.
    static Json lazyArray(TextSource source);

    Type type() const { return m_type; }
    bool isContainer() const { return m_type == Type::Array || m_type == Type::Object; }
    // A string's content, a number's digits, "true" or "false".
    const std::string &text() const { return m_text; }
    // An array's items, or an object's values in the order of keys().
    const std::vector<Json> &items() const;
    // Visits the items, which a lazy array then does not keep.
    void forEachItem(const std::function<void(const Json &)> &visit) const;
    const TextSource *lazySource() const;
    const std::vector<std::string> &keys() const { return m_keys; }
    const Json *find(std::string_view key) const;

    Json &append(Json item);
    Json &add(std::string key, Json value);

private:
    struct Lazy;

    Json(Type type, std::string text);

    Type m_type = Type::Null;
    std::string m_text;
    std::vector<Json> m_items;
    std::vector<std::string> m_keys;
    std::shared_ptr<Lazy> m_lazy;
};

template<typename Items, typename Convert>
Json arrayOf(const Items &items, Convert convert)
{
    Json array = Json::array();
    for (const auto &item : items)
        array.append(convert(item));
    return array;
}

// Throws an Error with the line and column. The long lists of a long text become lazy arrays.
Json parseJson(std::string_view text);
// For a text too long to hold, in UTF-8. An Error gives the byte.
Json parseJson(std::istream &text);

std::string toLine(const Json &json);
// Indented, but an array or object of plain values stays on one line.
std::string toText(const Json &json);
// These write as toLine() and toText() do, but piece by piece. Each ends with a line break.
void writeLine(const Json &json, const TextSink &sink);
void writeText(const Json &json, const TextSink &sink);

} // namespace glassplan
