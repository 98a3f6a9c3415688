#pragma once

#include "json.h"
#include "plan.h"
#include "progress.h"

namespace glassplan {

class JsonReader;

// One line of `--progress json`. A run ends with one Result or one Error.
struct Event
{
    enum class Kind {
        Progress,
        Batch, // the batch plan to compare with, or in `messages` why there is none; both if it has too many patterns
        Plan, // a better plan
        Point, // `tradeoff`: the best plan so far for its number of patterns; it replaces those that it beats
        Shortfall, // The order cannot be met, and this plan delivers most. Its job has the quantities that it delivers.
        Result,
        Error,
    };

    Kind kind = Kind::Progress;
    Progress progress = {};
    std::optional<Plan> plan = {};
    Failure failure = Failure::Internal;
    std::vector<Message> messages = {};

    static Event of(Progress progress);
    static Event of(Kind kind, Plan plan);
    static Event of(Kind kind, const Error &error);
};

Json toJson(const Event &event);
// A plan in the event has passed the verifier. Throws Error.
Event parseEvent(std::string_view line);

// Events and project files hold progress under the same keys, but only events round its seconds.
void addProgress(Json &object, const Progress &progress, Json seconds);
Progress readProgress(JsonReader &reader); // throws Error

} // namespace glassplan
