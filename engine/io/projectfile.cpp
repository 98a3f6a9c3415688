#include "projectfile.h"

#include "files.h"
#include "jobfile.h"
#include "jsonreader.h"
#include "messagejson.h"
#include "optionsjson.h"
#include "planfile.h"
#include "protocol.h"
#include "textfolding.h"
#include "tradeoff.h"

#include <algorithm>

namespace glassplan {

namespace {

constexpr std::array sectionNames{"job", "substrates", "panels", "rules"};

UnreadCell readUnread(const Json &json, const Job &job)
{
    JsonReader reader(json, Message::verbatim("unread_cells"));
    const auto section = Section(reader.choice("section", sectionNames).value_or(0));
    const auto row = static_cast<std::size_t>(reader.requiredWhole("row"));
    const std::size_t rows
        = section == Section::Panels ? job.panels.size() : (section == Section::Substrates ? job.substrates.size() : 1);
    if (row >= rows)
        reader.fail("row", Message("project.no-row", "There is no such row."));
    return {section, row, reader.requiredText("key"), reader.requiredText("text")};
}

Json toJson(const UnreadCell &cell)
{
    return Json::object()
        .add("section", Json::string(sectionNames.at(static_cast<std::size_t>(cell.section))))
        .add("row", Json::whole(static_cast<std::int64_t>(cell.row)))
        .add("key", Json::string(cell.key))
        .add("text", Json::string(cell.text));
}

Json toJson(const Progress &progress)
{
    Json json = Json::object();
    addProgress(json, progress, Json::real(progress.seconds));
    return json;
}

template<typename Item>
void addList(Json &json, const char *key, const std::vector<Item> &items)
{
    if (!items.empty())
        json.add(key, arrayOf(items, [](const Item &item) { return toJson(item); }));
}

// A project is read part by part, so that a faulty part need not take the others with it. The fault is added to
// `leftOut`, or thrown if that is null.
void readPart(const Message &place, std::vector<Message> *leftOut, const std::function<void()> &read)
{
    try {
        read();
    } catch (const Error &error) {
        std::vector<Message> messages;
        for (const Message &message : error.messages())
            messages.push_back(located(place, message));
        if (!leftOut)
            throw Error(std::move(messages));
        leftOut->push_back(Message("project.left-out", "Left out: %1").arg(messages.front()));
    }
}

Message placeOfScenario(const Json &json, std::int64_t number)
{
    Message place = Message("place.scenario", "scenario %1").arg(number);
    const Json *name = json.find("name");
    return name ? Message("place.named", "%1 (\"%2\")").arg(place).arg(excerpt(name->text())) : place;
}

void readResults(JsonReader &reader, std::vector<Message> *leftOut, const Message &place, Scenario &scenario)
{
    const auto part = [&](const Message &name, const std::function<void()> &read) {
        readPart(Message("place.field", "%1, %2").arg(place).arg(name), leftOut, read);
    };
    Solution solution;
    part(Message("place.plan", "its plan"), [&] {
        if (const Json *plan = reader.find("plan", Json::Type::Object))
            solution.plan = planFromJson(*plan);
    });
    const bool hasPlan = !solution.plan.job.panels.empty();
    part(Message("place.batch", "its batch plan"), [&] {
        const Json *json = reader.find("batch", Json::Type::Object);
        if (!json || !hasPlan)
            return;
        Plan batch = planFromJson(*json);
        if (!isSameProblem(solution.plan.job, batch.job))
            throw Error(Message("project.other-batch", "It is for another job than the plan."));
        solution.batch = std::move(batch);
    });
    part(Message::verbatim("why_no_batch"),
         [&] { solution.whyNoBatch = messagesFromJson(reader.list("why_no_batch")); });
    part(Message("place.progress", "the curve of its search"), [&] {
        std::vector<Progress> curve;
        for (const Json &json : reader.list("progress")) {
            JsonReader point(json, Message::verbatim("progress"));
            curve.push_back(readProgress(point));
        }
        solution.progress = std::move(curve);
    });
    if (hasPlan)
        scenario.solution = std::make_shared<const Solution>(std::move(solution));

    const std::vector<Json> *points = nullptr;
    part(Message::verbatim("tradeoff"), [&] { points = &reader.list("tradeoff"); });
    std::vector<Plan> tradeoff;
    for (std::size_t index = 0; points && index < points->size(); ++index) {
        part(Message("place.point", "point %1 of its trade-off curve").arg(static_cast<std::int64_t>(index) + 1),
             [&] { tradeoff.push_back(planFromJson((*points)[index])); });
    }
    if (!tradeoff.empty())
        scenario.tradeoff = std::make_shared<const std::vector<Plan>>(std::move(tradeoff));
}

// Throws if the name, the job or its unread cells are faulty, since nothing else makes sense without them.
Scenario readInput(JsonReader &reader)
{
    Scenario scenario;
    scenario.name = reader.requiredText("name");
    scenario.job = jobFromJson(reader.require("job", Json::Type::Object));
    if (scenario.job.panels.size() > limits::sizes || scenario.job.substrates.size() > limits::substrates
        || scenario.job.periods.size() > limits::periods)
        validate(scenario.job);
    for (const Json &cell : reader.list("unread_cells"))
        scenario.unread.push_back(readUnread(cell, scenario.job));
    return scenario;
}

Origin readOrigin(const Json &json)
{
    JsonReader reader(json, Message::verbatim("named_after"));
    return {reader.requiredText("name"), jobFromJson(reader.require("job", Json::Type::Object)),
            reader.requiredText("method")};
}

std::optional<Scenario> readScenario(const Json &json, const Message &place, std::vector<Message> *leftOut)
{
    std::optional<JsonReader> reader;
    std::optional<Scenario> scenario;
    readPart(place, leftOut, [&] {
        scenario = readInput(reader.emplace(
            json, [](const std::string &key) { return Message::verbatim(key.empty() ? "scenario" : key); }));
    });
    if (!reader || !scenario)
        return std::nullopt;
    readPart(place, leftOut, [&] {
        if (const Json *options = reader->find("options", Json::Type::Object))
            scenario->options = optionsFromJson(*options);
    });
    readPart(place, leftOut, [&] {
        if (const Json *origin = reader->find("named_after", Json::Type::Object))
            scenario->origin = std::make_shared<const Origin>(readOrigin(*origin));
    });
    readResults(*reader, leftOut, place, *scenario);
    readPart(place, leftOut, [&] { reader->rejectOtherKeys(); });
    return scenario;
}

Json scenarioToJson(const Scenario &scenario)
{
    Json json = Json::object();
    json.add("name", Json::string(scenario.name)).add("job", toJson(scenario.job));
    addList(json, "unread_cells", scenario.unread);
    json.add("options", toJson(scenario.options));
    if (const Origin *origin = scenario.origin.get()) {
        json.add("named_after",
                 Json::object()
                     .add("name", Json::string(origin->name))
                     .add("method", Json::string(origin->method))
                     .add("job", toJson(origin->job)));
    }
    if (const Solution *solution = scenario.solution.get()) {
        json.add("plan", toJson(solution->plan));
        // A batch plan that breaks the limit on patterns is not one of this job's, and is soon made again.
        if (solution->batch && !breaksPatternLimit(*solution->batch, solution->plan.job))
            json.add("batch", toJson(*solution->batch));
        if (!solution->batch && !solution->whyNoBatch.empty())
            json.add("why_no_batch", toJson(solution->whyNoBatch));
        addList(json, "progress", solution->progress);
    }
    if (scenario.tradeoff)
        addList(json, "tradeoff", *scenario.tradeoff);
    return json;
}

Scenario scenarioOfJobOrPlan(const Json &json, std::uintmax_t bytes)
{
    Scenario scenario;
    if (planFormat.isNamedIn(json)) {
        Solution solution;
        solution.plan = planFromJson(json);
        scenario.job = solution.plan.job;
        if (std::ranges::count(methods(), solution.plan.method, &MethodInfo::name) == 0)
            solution.plan.method = scenario.options.method;
        scenario.options.method = solution.plan.method;
        scenario.solution = std::make_shared<const Solution>(std::move(solution));
        return scenario;
    }
    if (bytes > jobFileMegabytes * 1024 * 1024)
        throw tooLarge(jobFileMegabytes);
    scenario.job = jobFromJson(json);
    validate(scenario.job);
    return scenario;
}

} // namespace

Project projectFromJson(const Json &json, std::vector<Message> *leftOut)
{
    JsonReader reader(json, [](const std::string &key) { return Message::verbatim(key.empty() ? "project" : key); });
    reader.migrateTo(projectFormat);
    std::vector<Message> faults;
    std::vector<Message> *const collector = leftOut ? &faults : nullptr;
    const Message place = Message("place.project", "the project");
    std::int64_t current = 0;
    readPart(place, collector, [&] { current = reader.whole("current").value_or(0); });
    Project project;
    std::int64_t index = 0;
    for (const Json &item : reader.require("scenarios", Json::Type::Array).items()) {
        if (std::optional<Scenario> scenario = readScenario(item, placeOfScenario(item, index + 1), collector)) {
            project.current = index <= current ? project.scenarios.size() : project.current;
            project.scenarios.push_back(std::move(*scenario));
        }
        ++index;
    }
    if (project.scenarios.empty() && !faults.empty())
        throw Error(std::move(faults));
    if (project.scenarios.empty())
        reader.fail("scenarios", Message("project.empty", "A project needs at least one scenario."));
    readPart(place, collector, [&] { reader.rejectOtherKeys(); });
    if (leftOut)
        *leftOut = std::move(faults);
    return project;
}

Json toJson(const Project &project)
{
    std::int64_t version = 1;
    for (const Scenario &scenario : project.scenarios) {
        version = std::max(version, scenario.origin ? 2 : neededVersion(scenario.job));
        if (scenario.solution)
            version = std::max(version, neededVersion(scenario.solution->plan.job));
        if (scenario.tradeoff && !scenario.tradeoff->empty())
            version = std::max(version, neededVersion(scenario.tradeoff->front().job));
    }
    Json json = projectFormat.header(version);
    json.add("current", Json::whole(static_cast<std::int64_t>(project.current)));
    json.add("scenarios", arrayOf(project.scenarios, scenarioToJson));
    return json;
}

Project readProject(const std::filesystem::path &path, std::vector<Message> *leftOut)
{
    const Json json = readJsonFile(path);
    return namingFile(path, [&] {
        if (projectFormat.isNamedIn(json)) {
            Project project = projectFromJson(json, leftOut);
            if (leftOut && !leftOut->empty())
                *leftOut = inFile(path, Error(*leftOut)).messages();
            return project;
        }
        std::error_code hasNoSize;
        const std::uintmax_t bytes = std::filesystem::file_size(path, hasNoSize);
        Project project{{scenarioOfJobOrPlan(json, hasNoSize ? 0 : bytes)}, 0};
        project.scenarios.front().name = toUtf8(path.stem());
        return project;
    });
}

void writeProject(const std::filesystem::path &path, const Project &project)
{
    writeJsonFile(path, toJson(project));
}

} // namespace glassplan
