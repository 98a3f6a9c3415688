#include "planfile.h"

#include "files.h"
#include "jobfile.h"
#include "jsonreader.h"
#include "messagejson.h"
#include "schedulejson.h"
#include "textfolding.h"
#include "totals.h"
#include "validation.h"
#include "verifier.h"

#include <cmath>
#include <map>

namespace glassplan {

namespace {

class PatternReader
{
public:
    PatternReader(const Job &job, Unit unit)
        : m_unit(unit)
    {
        for (const Substrate &substrate : job.substrates)
            m_substrates.emplace(substrate.name, m_substrates.size());
        for (const Panel &panel : job.panels)
            m_panels.emplace(panel.name, m_panels.size());
    }

    std::vector<Pattern> read(const std::vector<Json> &list) const
    {
        std::vector<Pattern> patterns;
        for (const Json &json : list) {
            const Message place = Message("place.pattern", "pattern %1").arg(std::ssize(patterns) + 1);
            JsonReader reader(json, place);
            Pattern &pattern = patterns.emplace_back();
            pattern.substrate = indexOf(reader, "substrate", m_substrates);
            pattern.count = reader.requiredWhole("count");
            pattern.counts = reader.wholesByPeriod("counts").value_or(pattern.counts);
            pattern.existing = reader.boolean("existing").value_or(false);
            pattern.locked = reader.boolean("locked").value_or(false);
            pattern.generator = reader.text("generator").value_or("");
            std::size_t row = 0;
            reader.require("panels", Json::Type::Array).forEachItem([&](const Json &item) {
                JsonReader panel(item, [&](const std::string &key) {
                    return Message("place.field", "%1, %2")
                        .arg(place)
                        .arg(describe(Place{Section::Panels, row, key}, {}));
                });
                pattern.placements.append({indexOf(panel, "name", m_panels), panel.requiredLength("x", m_unit),
                                           panel.requiredLength("y", m_unit),
                                           panel.boolean("rotated").value_or(false)});
                ++row;
            });
        }
        return patterns;
    }

private:
    using Index = std::map<std::string, std::size_t>;

    static std::size_t indexOf(JsonReader &reader, const char *key, const Index &index)
    {
        const std::string name = reader.requiredText(key);
        const auto found = index.find(name);
        if (found == index.end())
            reader.fail(key, Message("plan.unknown-name", "\"%1\" is not in the plan's job.").arg(excerpt(name)));
        return found->second;
    }

    Unit m_unit;
    Index m_substrates;
    Index m_panels;
};

// `names` holds each panel's name as JSON text.
Json placementsToJson(const Placements &placements, std::shared_ptr<const std::vector<std::string>> names, Unit unit)
{
    return Json::lazyArray([placements, names = std::move(names), unit](const TextSink &sink) {
        std::string line;
        for (const Placement &placement : placements) {
            line.assign(R"({"name": )").append((*names)[placement.panel]);
            line.append(R"(, "x": )").append(formatLength(placement.x, unit));
            line.append(R"(, "y": )").append(formatLength(placement.y, unit));
            sink(line.append(placement.rotated ? R"(, "rotated": true})" : R"(, "rotated": false})"));
        }
    });
}

Json patternsToJson(const std::vector<Pattern> &patterns, const Job &job)
{
    const Unit unit = fileUnit(job);
    const auto names = std::make_shared<std::vector<std::string>>();
    for (const Panel &panel : job.panels)
        names->push_back(toLine(Json::string(panel.name)));
    Json list = Json::array();
    for (const Pattern &pattern : patterns) {
        Json json = Json::object();
        json.add("substrate", Json::string(job.substrates[pattern.substrate].name))
            .add("count", Json::whole(pattern.count));
        if (!pattern.counts.empty())
            json.add("counts", arrayOf(pattern.counts, Json::whole));
        if (pattern.existing)
            json.add("existing", Json::boolean(true));
        if (pattern.locked)
            json.add("locked", Json::boolean(true));
        if (!pattern.generator.empty())
            json.add("generator", Json::string(pattern.generator));
        json.add("panels", placementsToJson(pattern.placements, names, unit));
        list.append(std::move(json));
    }
    return list;
}

Json costOfMoreToJson(const Plan &plan)
{
    Json json = Json::object();
    for (std::size_t panel = 0; panel < plan.job.panels.size(); ++panel) {
        if (const std::optional<CostRange> range = costOfMore(plan, panel)) {
            json.add(plan.job.panels[panel].name,
                     std::isinf(range->least)
                         ? Json::object().add("impossible", Json::boolean(true))
                         : Json::object().add("least", Json::real(range->least)).add("most", Json::real(range->most)));
        }
    }
    return json;
}

std::vector<std::optional<CostRange>> readCostOfMore(const Json &json, const Job &job)
{
    const Message place = Message::verbatim("cost_of_1000_more");
    JsonReader byName(json, place);
    std::vector<std::optional<CostRange>> ranges(job.panels.size());
    for (std::size_t panel = 0; panel < ranges.size(); ++panel) {
        const Json *found = byName.find(job.panels[panel].name, Json::Type::Object);
        if (!found)
            continue;
        JsonReader range(*found, Message("place.field", "%1, %2").arg(place).arg(job.panels[panel].name));
        const bool isImpossible = range.boolean("impossible").value_or(false);
        const auto limit = [&](const char *key) {
            return isImpossible ? HUGE_VAL : toDouble(range.require(key, Json::Type::Number));
        };
        ranges[panel] = {limit("least"), limit("most")};
    }
    return ranges;
}

void addExtras(Json &json, const Plan &plan)
{
    if (plan.usedLength)
        json.add("used_length", Json::number(formatLength(*plan.usedLength, fileUnit(plan.job))));
    if (!plan.glassCostPerThousand.empty()) {
        Json costs = Json::object();
        for (std::size_t panel = 0; panel < plan.job.panels.size(); ++panel)
            costs.add(plan.job.panels[panel].name, Json::real(plan.glassCostPerThousand[panel]));
        json.add("glass_cost_per_1000", std::move(costs));
    }
    if (!plan.costOfThousandMore.empty())
        json.add("cost_of_1000_more", costOfMoreToJson(plan));
    if (const std::optional<FreeOptimum> &free = plan.freeOptimum)
        json.add("without_locks",
                 Json::object().add("cost", Json::real(free->cost)).add("lower_bound", Json::real(free->lowerBound)));
    if (!plan.statistics.empty()) {
        Json statistics = Json::object();
        for (const Statistic &statistic : plan.statistics)
            statistics.add(statistic.key, Json::real(statistic.value));
        json.add("statistics", std::move(statistics));
    }
    if (!plan.notes.empty())
        json.add("notes", toJson(plan.notes));
    if (!plan.lean.empty())
        json.add("lean_plan", patternsToJson(plan.lean, plan.job));
    if (!plan.allPatterns.empty())
        json.add("all_patterns", patternsToJson(plan.allPatterns, plan.job));
    if (!plan.alternatives.empty()) {
        const auto toList = [&](const std::vector<Pattern> &patterns) { return patternsToJson(patterns, plan.job); };
        json.add("alternatives", arrayOf(plan.alternatives, toList));
    }
}

void readExtras(JsonReader &reader, const PatternReader &patterns, Unit unit, Plan &plan)
{
    plan.usedLength = reader.length("used_length", unit);
    if (const Json *json = reader.find("glass_cost_per_1000", Json::Type::Object)) {
        JsonReader costs(*json, Message::verbatim("glass_cost_per_1000"));
        for (const Panel &panel : plan.job.panels)
            plan.glassCostPerThousand.push_back(toDouble(costs.require(panel.name, Json::Type::Number)));
    }
    if (const Json *json = reader.find("cost_of_1000_more", Json::Type::Object))
        plan.costOfThousandMore = readCostOfMore(*json, plan.job);
    if (const Json *json = reader.find("without_locks", Json::Type::Object)) {
        JsonReader free(*json, Message::verbatim("without_locks"));
        plan.freeOptimum = {toDouble(free.require("cost", Json::Type::Number)), free.real("lower_bound").value_or(0)};
    }
    if (const Json *json = reader.find("statistics", Json::Type::Object)) {
        for (std::size_t index = 0; index < json->keys().size(); ++index)
            plan.statistics.push_back({json->keys()[index], toDouble(json->items()[index])});
    }
    plan.notes = messagesFromJson(reader.list("notes"));
    plan.lean = patterns.read(reader.list("lean_plan"));
    plan.allPatterns = patterns.read(reader.list("all_patterns"));
    for (const Json &alternative : reader.list("alternatives"))
        plan.alternatives.push_back(patterns.read(alternative.items()));
}

std::vector<Message> misstatements(JsonReader &reader, const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    std::vector<Message> faults;
    const auto compare = [&](const char *key, double actual) {
        if (const double stated = reader.real(key).value_or(actual); std::abs(stated - actual) > 1e-12 * actual) {
            faults.push_back(Message("verify.total", "Totals: %1 is %2, but the patterns add up to %3.")
                                 .arg(key)
                                 .arg(formatNumber(stated, 6))
                                 .arg(formatNumber(actual, 6)));
        }
    };
    compare("substrates_used", static_cast<double>(totals.substrates));
    compare("cost", totals.cost);
    if (reader.boolean("proven_optimal").value_or(false) && !totals.provenOptimal)
        faults.push_back(Message("verify.proof", "Bound: proven_optimal is true, but lower_bound is below the cost."));
    return faults;
}

} // namespace

Plan planFromJson(const Json &json)
{
    JsonReader reader(json, [](const std::string &key) { return Message::verbatim(key.empty() ? "plan" : key); });
    reader.migrateTo(planFormat);
    Plan plan;
    const Json &job = reader.require("job", Json::Type::Object);
    plan.job = jobFromJson(job);
    validate(plan.job);
    const Unit unit = parseUnitWord(JsonReader(job, Message::verbatim("job")).text("unit").value_or("mm"));
    plan.method = reader.text("method").value_or("");
    plan.lowerBound = reader.real("lower_bound").value_or(0);
    plan.seconds = reader.real("seconds").value_or(0);
    const PatternReader patterns(plan.job, unit);
    plan.patterns = patterns.read(reader.require("patterns", Json::Type::Array).items());
    readSchedule(reader, plan);
    readExtras(reader, patterns, unit, plan);

    std::vector<Message> faults = planFaults(plan);
    if (faults.empty())
        faults = misstatements(reader, plan);
    if (!faults.empty())
        throw PlanRejected(std::move(faults));
    return plan;
}

Json toJson(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    Json json = planFormat.header(neededVersion(plan.job));
    json.add("method", Json::string(plan.method)).add("substrates_used", Json::whole(totals.substrates));
    json.add("cost", Json::real(totals.cost)).add("lower_bound", Json::real(plan.lowerBound));
    json.add("proven_optimal", Json::boolean(totals.provenOptimal));
    json.add("seconds", Json::number(formatNumber(plan.seconds, 3)));
    json.add("job", toJson(plan.job)).add("patterns", patternsToJson(plan.patterns, plan.job));
    addSchedule(json, plan, totals);
    addExtras(json, plan);
    return json;
}

Plan readPlan(const std::filesystem::path &path)
{
    const Json json = readJsonFile(path);
    try {
        return planFromJson(json);
    } catch (const PlanRejected &rejected) {
        throw PlanRejected(inFile(path, rejected).messages());
    } catch (const Error &error) {
        throw inFile(path, error);
    }
}

void writePlan(const std::filesystem::path &path, const Plan &plan)
{
    writeJsonFile(path, toJson(plan));
}

} // namespace glassplan
