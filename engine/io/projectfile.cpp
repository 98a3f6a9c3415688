#include "projectfile.h"

#include "files.h"
#include "jobfile.h"
#include "jsonreader.h"
#include "messagejson.h"
#include "planfile.h"

#include <algorithm>

namespace glassplan {

namespace {

constexpr const char *projectFormat = "glassplan-project";
constexpr std::int64_t projectFormatVersion = 1;
constexpr std::int64_t projectFileMegabytes = 500;
constexpr std::array sectionNames{"job", "substrates", "panels", "rules"};

std::string formatOf(const Json &json)
{
    const Json *format = json.find("format");
    return format ? format->text() : std::string();
}

template<typename Names>
auto oneOf(const Names &names)
{
    return [&names](const std::string &name) {
        const auto found = std::find(names.begin(), names.end(), name);
        if (found == names.end())
            throw Error(Message("protocol.unknown", "\"%1\" is unknown.").arg(name));
        return static_cast<std::size_t>(found - names.begin());
    };
}

SolveOptions readOptions(const Json &json)
{
    JsonReader reader(json, Message::verbatim("options"));
    const auto inRange = [&](const char *key, auto value, auto preset, double least, double most) {
        if (const auto real = static_cast<double>(value.value_or(preset)); real < least || real > most) {
            reader.fail(key,
                        Message("usage.range", "It must be from %2 to %3, but is %1.")
                            .arg(formatNumber(real, 3))
                            .arg(formatNumber(least, 3))
                            .arg(formatNumber(most)));
        }
        return static_cast<decltype(preset)>(value.value_or(preset));
    };
    const auto real = [&](const char *key, double &field, double least, double most) {
        field = inRange(key, reader.real(key), field, least, most);
    };
    const auto whole = [&](const char *key, auto &field, double least, double most) {
        field = inRange(key, reader.whole(key), field, least, most);
    };
    SolveOptions options;
    if (const auto method = reader.parsed("method", Json::Type::String, oneOf(methodNames)))
        options.method = methodNames.at(*method);
    if (const auto formulation = reader.parsed("formulation", Json::Type::String, oneOf(formulationNames)))
        options.formulation = formulationNames.at(*formulation);
    real("time_limit", options.timeLimit, 0.001, 1e7);
    whole("threads", options.threads, 0, 1024);
    whole("seed", options.seed, 0, 1e18);
    whole("population", options.ga.population, 2, 100'000);
    real("mating_pool", options.ga.matingPool, 0.01, 1);
    real("crossover", options.ga.crossover, 0, 1);
    real("mutation", options.ga.mutation, 0, 1);
    whole("generations", options.ga.generations, 0, 1e18);
    options.plainModel = reader.boolean("plain_model").value_or(false);
    for (const Json &generator : reader.list("without"))
        options.without.push_back(generator.text());
    reader.rejectOtherKeys();
    return options;
}

Json toJson(const SolveOptions &options)
{
    Json json = Json::object();
    json.add("method", Json::string(options.method)).add("time_limit", Json::real(options.timeLimit));
    json.add("threads", Json::whole(options.threads)).add("seed", Json::whole(static_cast<std::int64_t>(options.seed)));
    json.add("population", Json::whole(options.ga.population)).add("mating_pool", Json::real(options.ga.matingPool));
    json.add("crossover", Json::real(options.ga.crossover)).add("mutation", Json::real(options.ga.mutation));
    json.add("generations", Json::whole(options.ga.generations)).add("formulation", Json::string(options.formulation));
    json.add("plain_model", Json::boolean(options.plainModel));
    if (!options.without.empty()) {
        Json without = Json::array();
        for (const std::string &generator : options.without)
            without.append(Json::string(generator));
        json.add("without", std::move(without));
    }
    return json;
}

UnreadCell readUnread(const Json &json, const Job &job)
{
    JsonReader reader(json, Message::verbatim("unread_cells"));
    const auto section = Section(reader.parsed("section", Json::Type::String, oneOf(sectionNames)).value_or(0));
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

Progress readProgress(const Json &json)
{
    JsonReader reader(json, Message::verbatim("progress"));
    return {reader.real("seconds").value_or(0), reader.requiredText("stage"), reader.real("cost"),
            reader.real("lower_bound").value_or(0), reader.real("relaxed_cost")};
}

Json toJson(const Progress &progress)
{
    Json json = Json::object();
    json.add("seconds", Json::real(progress.seconds)).add("stage", Json::string(progress.stage));
    if (progress.cost)
        json.add("cost", Json::real(*progress.cost));
    json.add("lower_bound", Json::real(progress.lowerBound));
    if (progress.relaxedCost)
        json.add("relaxed_cost", Json::real(*progress.relaxedCost));
    return json;
}

template<typename Item>
void addList(Json &json, const char *key, const std::vector<Item> &items)
{
    Json list = Json::array();
    for (const Item &item : items)
        list.append(toJson(item));
    if (!items.empty())
        json.add(key, std::move(list));
}

Scenario readScenario(const Json &json)
{
    JsonReader reader(json, [](const std::string &key) { return Message::verbatim(key.empty() ? "scenario" : key); });
    Scenario scenario;
    scenario.name = reader.requiredText("name");
    scenario.job = jobFromJson(reader.require("job", Json::Type::Object));
    if (scenario.job.panels.size() > limits::sizes || scenario.job.substrates.size() > limits::substrates)
        validate(scenario.job);
    for (const Json &cell : reader.list("unread_cells"))
        scenario.unread.push_back(readUnread(cell, scenario.job));
    if (const Json *options = reader.find("options", Json::Type::Object))
        scenario.options = readOptions(*options);

    Solution solution;
    if (const Json *batch = reader.find("batch", Json::Type::Object))
        solution.batch = planFromJson(*batch);
    solution.whyNoBatch = messagesFromJson(reader.list("why_no_batch"));
    for (const Json &progress : reader.list("progress"))
        solution.progress.push_back(readProgress(progress));
    if (const Json *plan = reader.find("plan", Json::Type::Object)) {
        solution.plan = planFromJson(*plan);
        if (solution.batch && !isSameProblem(solution.plan.job, solution.batch->job))
            reader.fail("batch", Message("project.other-batch", "It is for another job than the plan."));
        scenario.solution = std::make_shared<const Solution>(std::move(solution));
    }
    std::vector<Plan> tradeoff;
    for (const Json &plan : reader.list("tradeoff"))
        tradeoff.push_back(planFromJson(plan));
    if (!tradeoff.empty())
        scenario.tradeoff = std::make_shared<const std::vector<Plan>>(std::move(tradeoff));
    reader.rejectOtherKeys();
    return scenario;
}

Json scenarioToJson(const Scenario &scenario)
{
    Json json = Json::object();
    json.add("name", Json::string(scenario.name)).add("job", toJson(scenario.job));
    addList(json, "unread_cells", scenario.unread);
    json.add("options", toJson(scenario.options));
    if (const Solution *solution = scenario.solution.get()) {
        json.add("plan", toJson(solution->plan));
        if (solution->batch)
            json.add("batch", toJson(*solution->batch));
        if (!solution->whyNoBatch.empty())
            json.add("why_no_batch", toJson(solution->whyNoBatch));
        addList(json, "progress", solution->progress);
    }
    if (scenario.tradeoff)
        addList(json, "tradeoff", *scenario.tradeoff);
    return json;
}

Scenario scenarioOfJobOrPlan(const Json &json, std::size_t bytes)
{
    Scenario scenario;
    if (formatOf(json) == "glassplan-plan") {
        Solution solution;
        solution.plan = planFromJson(json);
        scenario.job = solution.plan.job;
        if (std::find(methodNames.begin(), methodNames.end(), solution.plan.method) == methodNames.end())
            solution.plan.method = scenario.options.method;
        scenario.options.method = solution.plan.method;
        scenario.solution = std::make_shared<const Solution>(std::move(solution));
        return scenario;
    }
    if (bytes > jobFileMegabytes * 1024 * 1024)
        throw Error(Message("file.too-large", "The file is larger than the limit of %1 MB.").arg(jobFileMegabytes));
    scenario.job = jobFromJson(json);
    validate(scenario.job);
    return scenario;
}

} // namespace

bool isSameProblem(const Job &a, Job b)
{
    b.name = a.name;
    b.unit = a.unit;
    return a == b;
}

bool isUpToDate(const Scenario &scenario)
{
    return scenario.solution && scenario.unread.empty() && scenario.solution->plan.method == scenario.options.method
        && isSameProblem(scenario.solution->plan.job, scenario.job);
}

void validate(const Scenario &scenario)
{
    std::vector<Message> messages;
    for (const UnreadCell &cell : scenario.unread) {
        const Message cause = Message("project.unread", "\"%1\" is not a value for this field.").arg(cell.text);
        messages.push_back(describe(Problem{{cell.section, cell.row, cell.key}, cause}, scenario.job));
    }
    if (!messages.empty())
        throw Error(std::move(messages));
    validate(scenario.job);
}

bool isProject(const Json &json)
{
    return formatOf(json) == projectFormat;
}

Project projectFromJson(const Json &json)
{
    JsonReader reader(json, [](const std::string &key) { return Message::verbatim(key.empty() ? "project" : key); });
    reader.checkFormat(projectFormat, projectFormatVersion);
    Project project;
    for (const Json &scenario : reader.require("scenarios", Json::Type::Array).items()) {
        try {
            project.scenarios.push_back(readScenario(scenario));
        } catch (const Error &error) {
            const Message place = Message("place.scenario", "scenario %1").arg(std::ssize(project.scenarios) + 1);
            std::vector<Message> messages;
            for (const Message &message : error.messages())
                messages.push_back(located(place, message));
            throw Error(std::move(messages));
        }
    }
    if (project.scenarios.empty())
        reader.fail("scenarios", Message("project.empty", "A project needs at least one scenario."));
    project.current = static_cast<std::size_t>(
        std::clamp<std::int64_t>(reader.whole("current").value_or(0), 0, std::ssize(project.scenarios) - 1));
    reader.rejectOtherKeys();
    return project;
}

Json toJson(const Project &project)
{
    Json scenarios = Json::array();
    for (const Scenario &scenario : project.scenarios)
        scenarios.append(scenarioToJson(scenario));
    Json json = Json::object();
    json.add("format", Json::string(projectFormat)).add("version", Json::whole(projectFormatVersion));
    json.add("current", Json::whole(static_cast<std::int64_t>(project.current))).add("scenarios", std::move(scenarios));
    return json;
}

Project readProject(const std::filesystem::path &path)
{
    const std::string text = readFile(path, projectFileMegabytes);
    try {
        const Json json = parseJson(text);
        if (isProject(json))
            return projectFromJson(json);
        Project project{{scenarioOfJobOrPlan(json, text.size())}, 0};
        project.scenarios.front().name = toUtf8(path.stem());
        return project;
    } catch (const Error &error) {
        throw inFile(path, error);
    }
}

void writeProject(const std::filesystem::path &path, const Project &project)
{
    writeFileAtomically(path, toText(toJson(project)));
}

} // namespace glassplan
