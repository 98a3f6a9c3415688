#include "messagejson.h"

#include "jsonreader.h"

namespace glassplan {

Json toJson(const std::vector<Message> &messages)
{
    Json list = Json::array();
    for (const Message &message : messages) {
        if (message.isVerbatim()) {
            list.append(Json::string(message.text()));
            continue;
        }
        Json json = Json::object()
                        .add("code", Json::string(message.code()))
                        .add("template", Json::string(message.text()))
                        .add("arguments", toJson(message.arguments()))
                        .add("text", Json::string(message.toString()));
        if (const Message titled = message.withTitles(); titled != message)
            json.add("titles", toJson(titled.arguments()));
        list.append(std::move(json));
    }
    return list;
}

std::vector<Message> messagesFromJson(const std::vector<Json> &list)
{
    std::vector<Message> messages;
    for (const Json &json : list) {
        if (json.type() == Json::Type::String) {
            messages.push_back(Message::verbatim(json.text()));
            continue;
        }
        JsonReader reader(json, Message::verbatim("message"));
        Message &message = messages.emplace_back(reader.requiredText("code"), reader.requiredText("template"));
        const std::vector<Message> titles = messagesFromJson(reader.list("titles"));
        for (const Message &argument : messagesFromJson(reader.list("arguments"))) {
            const std::size_t index = message.arguments().size();
            const bool isTerm = argument.isVerbatim() && index < titles.size() && titles[index] != argument;
            message.arg(isTerm ? Message::term(argument.text(), titles[index]) : argument);
        }
    }
    return messages;
}

} // namespace glassplan
