#include "protocol.h"

#include "jsonreader.h"
#include "messagejson.h"
#include "planfile.h"

namespace glassplan {

namespace {

constexpr std::array kindNames{"progress", "batch", "plan", "point", "shortfall", "result", "error"};
constexpr std::array failureNames{"bad-input", "impossible", "not-found", "internal"};

template<typename Enum, typename Names>
Enum named(JsonReader &reader, const char *key, const Names &names)
{
    reader.require(key, Json::Type::String);
    return static_cast<Enum>(reader.choice(key, names).value_or(0));
}

} // namespace

Event Event::of(Progress progress)
{
    return {.kind = Kind::Progress, .progress = std::move(progress)};
}

Event Event::of(Kind kind, Plan plan)
{
    return {.kind = kind, .plan = std::move(plan)};
}

Event Event::of(Kind kind, const Error &error)
{
    return {.kind = kind, .failure = error.failure(), .messages = error.messages()};
}

void addProgress(Json &object, const Progress &progress, Json seconds)
{
    object.add("seconds", std::move(seconds)).add("stage", Json::string(progress.stage));
    if (progress.cost)
        object.add("cost", Json::real(*progress.cost));
    object.add("lower_bound", Json::real(progress.lowerBound));
    if (progress.relaxedCost)
        object.add("relaxed_cost", Json::real(*progress.relaxedCost));
}

Progress readProgress(JsonReader &reader)
{
    return {reader.real("seconds").value_or(0), reader.requiredText("stage"), reader.real("cost"),
            reader.real("lower_bound").value_or(0), reader.real("relaxed_cost")};
}

Json toJson(const Event &event)
{
    Json json = Json::object();
    json.add("event", Json::string(kindNames.at(static_cast<std::size_t>(event.kind))));
    if (event.kind == Event::Kind::Progress) {
        addProgress(json, event.progress, Json::number(formatNumber(event.progress.seconds, 4)));
    } else if (event.plan && event.messages.empty()) {
        json.add("plan", toJson(*event.plan));
    } else {
        json.add("failure", Json::string(failureNames.at(static_cast<std::size_t>(event.failure))));
        json.add("messages", toJson(event.messages));
        if (event.plan)
            json.add("plan_beyond_limit", toJson(*event.plan));
    }
    return json;
}

Event parseEvent(std::string_view line)
{
    const Json json = parseJson(line);
    JsonReader reader(json, Message::verbatim("event"));
    Event event;
    event.kind = named<Event::Kind>(reader, "event", kindNames);
    if (event.kind == Event::Kind::Progress) {
        event.progress = readProgress(reader);
    } else if (const Json *plan = reader.find("plan", Json::Type::Object)) {
        event.plan = planFromJson(*plan);
    } else {
        event.failure = named<Failure>(reader, "failure", failureNames);
        event.messages = messagesFromJson(reader.list("messages"));
        if (const Json *beyond = reader.find("plan_beyond_limit", Json::Type::Object))
            event.plan = planFromJson(*beyond);
    }
    return event;
}

} // namespace glassplan
