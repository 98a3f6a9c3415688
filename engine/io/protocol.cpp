#include "protocol.h"

#include "jsonreader.h"
#include "messagejson.h"
#include "planfile.h"

#include <algorithm>

namespace glassplan {

namespace {

constexpr std::array kindNames{"progress", "batch", "plan", "point", "result", "error"};
constexpr std::array failureNames{"bad-input", "impossible", "not-found", "internal"};

template<typename Enum, typename Names>
Enum named(JsonReader &reader, const char *key, const Names &names)
{
    reader.require(key, Json::Type::String);
    return static_cast<Enum>(reader.parsed(key, Json::Type::String, oneOf(names)).value_or(0));
}

} // namespace

Event Event::of(Progress progress)
{
    Event event;
    event.progress = std::move(progress);
    return event;
}

Event Event::of(Kind kind, Plan plan)
{
    Event event;
    event.kind = kind;
    event.plan = std::move(plan);
    return event;
}

Event Event::of(Kind kind, const Error &error)
{
    Event event;
    event.kind = kind;
    event.failure = error.failure();
    event.messages = error.messages();
    return event;
}

Json toJson(const Event &event)
{
    Json json = Json::object();
    json.add("event", Json::string(kindNames.at(static_cast<std::size_t>(event.kind))));
    if (event.kind == Event::Kind::Progress) {
        const Progress &progress = event.progress;
        json.add("seconds", Json::number(formatNumber(progress.seconds, 4))).add("stage", Json::string(progress.stage));
        if (progress.cost)
            json.add("cost", Json::real(*progress.cost));
        json.add("lower_bound", Json::real(progress.lowerBound));
        if (progress.relaxedCost)
            json.add("relaxed_cost", Json::real(*progress.relaxedCost));
    } else if (event.plan) {
        json.add("plan", toJson(*event.plan));
    } else {
        json.add("failure", Json::string(failureNames.at(static_cast<std::size_t>(event.failure))));
        json.add("messages", toJson(event.messages));
    }
    return json;
}

std::string toLine(const Event &event)
{
    return toLine(toJson(event));
}

Event parseEvent(std::string_view line)
{
    const Json json = parseJson(line);
    JsonReader reader(json, Message::verbatim("event"));
    Event event;
    event.kind = named<Event::Kind>(reader, "event", kindNames);
    if (event.kind == Event::Kind::Progress) {
        event.progress = {reader.real("seconds").value_or(0), reader.requiredText("stage"), reader.real("cost"),
                          reader.real("lower_bound").value_or(0), reader.real("relaxed_cost")};
    } else if (const Json *plan = reader.find("plan", Json::Type::Object)) {
        event.plan = planFromJson(*plan);
    } else {
        event.failure = named<Failure>(reader, "failure", failureNames);
        event.messages = messagesFromJson(reader.list("messages"));
    }
    return event;
}

} // namespace glassplan
