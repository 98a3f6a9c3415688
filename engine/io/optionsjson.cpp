#include "optionsjson.h"

#include "jsonreader.h"

namespace glassplan {

SolveOptions optionsFromJson(const Json &json)
{
    JsonReader reader(json, Message::verbatim("options"));
    SolveOptions options;
    for (const SolveOption &option : optionTable()) {
        std::vector<std::string> texts;
        if (option.holds<bool>()) {
            texts.resize(reader.boolean(option.key).value_or(false) ? 1 : 0);
        } else if (option.holds<std::vector<std::string>>()) {
            std::ranges::transform(reader.list(option.key), std::back_inserter(texts), &Json::text);
        } else if (const Json *value
                   = reader.find(option.key, option.holds<std::string>() ? Json::Type::String : Json::Type::Number)) {
            texts = {value->text()};
        }
        try {
            for (const std::string &text : texts)
                option.read(text, options);
        } catch (const Error &error) {
            reader.fail(option.key, error.messages().front());
        }
    }
    reader.rejectOtherKeys();
    return options;
}

Json toJson(const SolveOptions &options)
{
    Json json = Json::object();
    for (const SolveOption &option : optionTable()) {
        const std::vector<std::string> texts = option.texts(options);
        if (option.holds<bool>()) {
            json.add(option.key, Json::boolean(!texts.empty()));
        } else if (!option.holds<std::vector<std::string>>()) {
            json.add(option.key, option.holds<std::string>() ? Json::string(texts[0]) : Json::number(texts[0]));
        } else if (!texts.empty()) {
            json.add(option.key, arrayOf(texts, Json::string));
        }
    }
    return json;
}

} // namespace glassplan
