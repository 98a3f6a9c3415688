#pragma once

#include "fileformat.h"
#include "length.h"
#include "message.h"

#include <optional>

namespace glassplan {

// Reads the fields of one JSON object. Every fault throws an Error that names the field.
// A field that is null counts as absent.
class JsonReader
{
public:
    // Names a key of this object, or the object itself for an empty key.
    using KeyNamer = std::function<Message(const std::string &key)>;

    JsonReader(const Json &object, KeyNamer nameKey);
    JsonReader(const Json &object, const Message &place);

    const Json *find(const std::string &key, Json::Type type);
    const Json &require(const std::string &key, Json::Type type);

    std::optional<std::string> text(const std::string &key);
    std::optional<bool> boolean(const std::string &key);
    std::optional<std::int64_t> whole(const std::string &key);
    std::optional<double> real(const std::string &key);
    std::optional<Decimal> decimal(const std::string &key);
    std::optional<Length> length(const std::string &key, Unit unit);
    // Empty if the key is absent.
    const std::vector<Json> &list(const std::string &key);

    // The items of a list, or of one of its lists, which must all be text.
    std::vector<std::string> texts(const std::string &key, const Json &list) const;
    // The items of a list, which must all be whole numbers. A fault names the item as a period.
    std::optional<std::vector<std::int64_t>> wholesByPeriod(const std::string &key);
    // Whether the field is there and of this type, which it need not be.
    bool holds(const std::string &key, Json::Type type) const;

    std::string requiredText(const std::string &key);
    std::int64_t requiredWhole(const std::string &key);
    Length requiredLength(const std::string &key, Unit unit);

    // Passes the field's text to `parse`, and adds the place to an Error that it throws.
    template<typename Parse>
    auto parsed(const std::string &key, Json::Type type, Parse parse) -> std::optional<decltype(parse(key))>
    {
        const Json *value = find(key, type);
        try {
            return value ? std::optional(parse(value->text())) : std::nullopt;
        } catch (const Error &error) {
            fail(key, error.messages().front());
        }
    }

    // The index of the field's text among `names`.
    template<typename Names>
    std::optional<std::size_t> choice(const std::string &key, const Names &names)
    {
        return parsed(key, Json::Type::String, [&](const std::string &name) { return indexAmong(names, name); });
    }

    // Checks "format" and "version" where they are given. From then on it reads the object as the newest version has
    // it.
    void migrateTo(const FileFormat &format);
    // Fails on a key that is repeated or was never asked for.
    void rejectOtherKeys() const;

    Message placeOf(const std::string &key) const { return m_nameKey(key); }
    [[noreturn]] void fail(const std::string &key, const Message &cause) const;

private:
    const Json *m_object;
    std::unique_ptr<const Json> m_migrated;
    KeyNamer m_nameKey;
    std::vector<std::string> m_asked;
};

double toDouble(const Json &number); // throws Error

} // namespace glassplan
