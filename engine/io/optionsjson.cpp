#include "optionsjson.h"

#include "jsonreader.h"

namespace glassplan {

SolveOptions optionsFromJson(const Json &json)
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

} // namespace glassplan
