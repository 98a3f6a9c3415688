#include "jsonreader.h"

#include "textfolding.h"

#include <algorithm>
#include <charconv>

namespace glassplan {

namespace {

Message typeName(Json::Type type)
{
    switch (type) {
    case Json::Type::Boolean:
        return Message("json.boolean", "true or false");
    case Json::Type::Number:
        return Message("json.number", "a number");
    case Json::Type::String:
        return Message("json.string", "text in quotes");
    case Json::Type::Array:
        return Message("json.array", "a list in [ ]");
    case Json::Type::Object:
        return Message("json.object", "an object in { }");
    case Json::Type::Null:
        break;
    }
    return Message::verbatim("null");
}

Message wrongType(Json::Type wanted, const Json &found)
{
    return Message("json.wrong-type", "It must be %1, but is %2.").arg(typeName(wanted)).arg(typeName(found.type()));
}

// A short text is left as it is, since a stray space may be its fault.
std::string quotable(const std::string &text)
{
    return text.size() > 60 ? excerpt(text) : text;
}

std::string joined(const std::vector<std::string> &keys)
{
    std::string list;
    for (const std::string &key : keys)
        list += (list.empty() ? "" : ", ") + quotable(key);
    return list;
}

double parseReal(const std::string &text)
{
    double value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

} // namespace

JsonReader::JsonReader(const Json &object, KeyNamer nameKey)
    : m_object(&object)
    , m_nameKey(std::move(nameKey))
{
    if (object.type() != Json::Type::Object)
        fail({}, wrongType(Json::Type::Object, object));
}

JsonReader::JsonReader(const Json &object, const Message &place)
    : JsonReader(object, [place](const std::string &key) {
        return key.empty() ? place : Message("place.field", "%1, %2").arg(place).arg(key);
    })
{
}

const Json *JsonReader::find(const std::string &key, Json::Type type)
{
    if (std::find(m_asked.begin(), m_asked.end(), key) == m_asked.end())
        m_asked.push_back(key);
    const Json *value = m_object->find(key);
    if (!value || value->type() == Json::Type::Null)
        return nullptr;
    if (value->type() != type)
        fail(key, wrongType(type, *value));
    return value;
}

const Json &JsonReader::require(const std::string &key, Json::Type type)
{
    if (const Json *value = find(key, type))
        return *value;
    // A misspelt key is the usual cause, and would go unreported.
    const std::vector<std::string> &keys = m_object->keys();
    if (keys.empty() || keys.size() > 20 || m_object->find(key))
        fail(key, Message("json.missing", "It is missing."));
    fail(key, Message("json.missing-among", "It is missing. The keys given are: %1.").arg(joined(keys)));
}

std::optional<std::string> JsonReader::text(const std::string &key)
{
    return parsed(key, Json::Type::String, [](const std::string &text) { return text; });
}

std::optional<bool> JsonReader::boolean(const std::string &key)
{
    return parsed(key, Json::Type::Boolean, [](const std::string &text) { return text == "true"; });
}

std::optional<std::int64_t> JsonReader::whole(const std::string &key)
{
    return parsed(key, Json::Type::Number, parseWhole);
}

std::optional<double> JsonReader::real(const std::string &key)
{
    return parsed(key, Json::Type::Number, parseReal);
}

std::optional<Decimal> JsonReader::decimal(const std::string &key)
{
    return parsed(key, Json::Type::Number, parseDecimal);
}

std::optional<Length> JsonReader::length(const std::string &key, Unit unit)
{
    return parsed(key, Json::Type::Number, [unit](const std::string &text) { return parseLength(text, unit); });
}

const std::vector<Json> &JsonReader::list(const std::string &key)
{
    static const std::vector<Json> none;
    const Json *value = find(key, Json::Type::Array);
    return value ? value->items() : none;
}

std::vector<std::string> JsonReader::texts(const std::string &key, const Json &list) const
{
    if (list.type() != Json::Type::Array)
        fail(key, wrongType(Json::Type::Array, list));
    std::vector<std::string> texts;
    for (const Json &item : list.items()) {
        if (item.type() != Json::Type::String)
            fail(key, wrongType(Json::Type::String, item));
        texts.push_back(item.text());
    }
    return texts;
}

std::optional<std::vector<std::int64_t>> JsonReader::wholesByPeriod(const std::string &key)
{
    const Json *list = find(key, Json::Type::Array);
    if (!list)
        return std::nullopt;
    std::vector<std::int64_t> wholes;
    for (const Json &item : list->items()) {
        const Message period = Message("place.period", "period %1").arg(std::ssize(wholes) + 1);
        const Json field = Json::object().add(key, item);
        const auto place
            = [&](const std::string &) { return Message("place.field", "%1, %2").arg(placeOf(key)).arg(period); };
        wholes.push_back(JsonReader(field, place).requiredWhole(key));
    }
    return wholes;
}

bool JsonReader::holds(const std::string &key, Json::Type type) const
{
    const Json *value = m_object->find(key);
    return value && value->type() == type;
}

std::string JsonReader::requiredText(const std::string &key)
{
    return require(key, Json::Type::String).text();
}

std::int64_t JsonReader::requiredWhole(const std::string &key)
{
    require(key, Json::Type::Number);
    return whole(key).value_or(0);
}

Length JsonReader::requiredLength(const std::string &key, Unit unit)
{
    require(key, Json::Type::Number);
    return length(key, unit).value_or(Length());
}

void JsonReader::migrateTo(const FileFormat &format)
{
    if (const std::string found = text("format").value_or(format.name); found != format.name)
        fail("format",
             Message("file.wrong-format", "This is a \"%1\" file, not a \"%2\" file.")
                 .arg(quotable(found))
                 .arg(format.name));
    const std::int64_t version = whole("version").value_or(1);
    if (version > format.version()) {
        fail("version",
             Message("file.newer",
                     "This is version %1 of \"%2\", from a newer Glassplan. This one reads up to version %3.")
                 .arg(version)
                 .arg(format.name)
                 .arg(format.version()));
    }
    if (version < 1)
        fail("version", Message("file.no-such-version", "There is no version %1.").arg(version));
    for (auto step = format.migrations.begin() + (version - 1); step != format.migrations.end(); ++step) {
        if (!*step)
            continue;
        m_migrated = std::make_unique<const Json>((*step)(*m_object));
        m_object = m_migrated.get();
    }
}

void JsonReader::rejectOtherKeys() const
{
    const std::vector<std::string> &keys = m_object->keys();
    for (auto key = keys.begin(); key != keys.end(); ++key) {
        if (std::find(keys.begin(), key, *key) != key)
            fail(*key, Message("json.repeated-key", "The key is given twice."));
        if (std::find(m_asked.begin(), m_asked.end(), *key) != m_asked.end())
            continue;
        fail({},
             Message("json.unknown-key", "The key \"%1\" is unknown. The keys here are: %2.")
                 .arg(quotable(*key))
                 .arg(joined(m_asked)));
    }
}

void JsonReader::fail(const std::string &key, const Message &cause) const
{
    throw Error(located(m_nameKey(key), cause));
}

double toDouble(const Json &number)
{
    if (number.type() != Json::Type::Number)
        throw Error(wrongType(Json::Type::Number, number));
    return parseReal(number.text());
}

} // namespace glassplan
