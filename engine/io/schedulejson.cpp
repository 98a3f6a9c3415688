#include "schedulejson.h"

namespace glassplan {

namespace {

// An object with a list for each row of the job that has one.
template<typename Row, typename Value>
Json listsByName(const std::vector<Row> &rows, const std::vector<std::vector<Value>> &lists, Json (*convert)(Value))
{
    Json json = Json::object();
    for (std::size_t row = 0; row < lists.size(); ++row) {
        if (!lists[row].empty())
            json.add(rows[row].name, arrayOf(lists[row], convert));
    }
    return json;
}

JsonReader readerOf(const Json &object, const char *name)
{
    return {object, [name](const std::string &key) {
                return key.empty() ? Message::verbatim(name) : Message("place.field", "%1, %2").arg(name).arg(key);
            }};
}

void readUnsold(const Json &json, Plan &plan)
{
    JsonReader reader = readerOf(json, "unsold");
    for (const Panel &panel : plan.job.panels) {
        plan.unsold.push_back(reader.holds(panel.name, Json::Type::Number)
                                  ? std::vector(periodCount(plan.job), reader.requiredWhole(panel.name))
                                  : reader.wholesByPeriod(panel.name).value_or(std::vector<std::int64_t>()));
    }
    reader.rejectOtherKeys();
}

void readWorthOfCapacity(const Json &json, Plan &plan)
{
    JsonReader reader = readerOf(json, "worth_of_1000_substrates");
    for (const Substrate &substrate : plan.job.substrates) {
        const std::vector<Json> &list = reader.list(substrate.name);
        if (!list.empty()
            && (list.size() != periodCount(plan.job)
                || std::ranges::count(list, Json::Type::Number, &Json::type) != std::ssize(list)))
            reader.fail(substrate.name, Message("plan.worth-form", "It must have a number for each period."));
        std::ranges::transform(list, std::back_inserter(plan.worthOfCapacity.emplace_back()), toDouble);
    }
}

PeriodsAlone readPeriodsAlone(const Json &json, const Job &job)
{
    JsonReader reader = readerOf(json, "periods_alone");
    if (const std::optional<std::size_t> failed = reader.choice("fails_in", job.periods))
        return {.failedPeriod = failed};
    return {{}, toDouble(reader.require("cost", Json::Type::Number)), reader.requiredWhole("patterns")};
}

} // namespace

void addSchedule(Json &json, const Plan &plan, const Totals &totals)
{
    const Job &job = plan.job;
    if (!isScheduled(job))
        return;
    json.add("cost_parts",
             Json::object()
                 .add("glass", Json::real(totals.glassCost))
                 .add("setups", Json::real(totals.setupCost))
                 .add("holding", Json::real(totals.holdingCost))
                 .add("lateness", Json::real(totals.lateCost))
                 .add("unsold", Json::real(totals.unsoldValue)));
    if (hasPrices(job)) {
        json.add("revenue", Json::real(totals.revenue)).add("margin", Json::real(totals.margin));
        json.add("unsold", listsByName(job.panels, plan.unsold, Json::whole));
    }
    if (!plan.worthOfCapacity.empty())
        json.add("worth_of_1000_substrates", listsByName(job.substrates, plan.worthOfCapacity, Json::real));
    if (const std::optional<PeriodsAlone> &alone = plan.periodsAlone) {
        json.add(
            "periods_alone",
            alone->failedPeriod
                ? Json::object().add("fails_in", Json::string(job.periods[*alone->failedPeriod]))
                : Json::object().add("cost", Json::real(alone->cost)).add("patterns", Json::whole(alone->patterns)));
    }
}

void readSchedule(JsonReader &reader, Plan &plan)
{
    if (const Json *json = reader.find("unsold", Json::Type::Object))
        readUnsold(*json, plan);
    if (const Json *json = reader.find("worth_of_1000_substrates", Json::Type::Object))
        readWorthOfCapacity(*json, plan);
    if (const Json *json = reader.find("periods_alone", Json::Type::Object))
        plan.periodsAlone = readPeriodsAlone(*json, plan.job);
}

} // namespace glassplan
