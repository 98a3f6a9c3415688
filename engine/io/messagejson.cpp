#include "messagejson.h"

#include "jsonreader.h"

namespace glassplan {

Json toJson(const std::vector<Message> &messages)
{
    Json list = Json::array();
    for (const Message &message : messages) {
        if (message.code().empty()) {
            list.append(Json::string(message.text()));
            continue;
        }
        list.append(Json::object()
                        .add("code", Json::string(message.code()))
                        .add("template", Json::string(message.text()))
                        .add("arguments", toJson(message.arguments()))
                        .add("text", Json::string(message.toString())));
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
        for (Message &argument : messagesFromJson(reader.list("arguments")))
            message.arg(std::move(argument));
    }
    return messages;
}

} // namespace glassplan
