#include "options.h"

#include "decimal.h"
#include "generator.h"

#include <charconv>

namespace glassplan {

namespace {

std::vector<std::string> optionalGenerators()
{
    std::vector<std::string> names;
    for (const GeneratorInfo &generator : generators()) {
        if (generator.isOptional)
            names.push_back(generator.name);
    }
    return names;
}

template<typename Number>
Number numberIn(const SolveOption &option, const std::string &text)
{
    if constexpr (std::is_integral_v<Number>) {
        if (const std::int64_t value = parseWhole(text);
            value >= std::int64_t(option.least) && value <= std::int64_t(option.most))
            return static_cast<Number>(value);
    } else {
        double value = 0;
        const char *end = text.data() + text.find_last_not_of(' ') + 1;
        const auto [last, error] = std::from_chars(
            std::min(end, text.data() + std::min(text.size(), text.find_first_not_of(" +"))), end, value);
        if (error == std::errc() && last == end && value >= option.least && value <= option.most)
            return value;
    }
    throw Error(Message("usage.range", "It must be from %2 to %3, but is %1.")
                    .arg(text)
                    .arg(formatExactly(option.least))
                    .arg(formatExactly(option.most)));
}

} // namespace

const std::vector<SolveOption> &optionTable()
{
    using enum SolveOption::Group;
    static const std::vector<SolveOption> table{
        {"method",
         &SolveOptions::method,
         Search,
         Message("option", "Method"),
         Message("option", "How the plan is sought."),
         0,
         0,
         {},
         methodNames()},
        {"time_limit", &SolveOptions::timeLimit, Search, Message("option", "Time limit (s)"),
         Message("option", "The longest that a run may take, in seconds. A proof ends it early."), 0.001, 1e7},
        {"threads", &SolveOptions::threads, Search, Message("option", "Threads"),
         Message("option", "How many processor cores a run may use."), 0, 1024, Message("option", "all cores")},
        {"seed", &SolveOptions::seed, Search, Message("option", "Seed"),
         Message("option", "A run that ends before its time limit gives the same plan for the same seed."), 0, 1e18},
        {"population", &SolveOptions::population, Genetic, Message("option", "Population"),
         Message("option", "How many chromosomes a generation has."), 2, 100'000},
        {"mating_pool", &SolveOptions::matingPool, Genetic, Message("option", "Mating pool"),
         Message("option", "The share of the population that breeds."), 0.01, 1},
        {"crossover", &SolveOptions::crossover, Genetic, Message("option", "Crossover"),
         Message("option", "The probability that two parents exchange genes."), 0, 1},
        {"mutation", &SolveOptions::mutation, Genetic, Message("option", "Mutation"),
         Message("option", "The probability that a child mutates."), 0, 1},
        {"generations", &SolveOptions::generations, Genetic, Message("option", "Generations"),
         Message("option", "The run ends after so many generations of the population."), 0, 1e18,
         Message("option", "no limit")},
        {"formulation",
         &SolveOptions::formulation,
         Exact,
         Message("option", "Formulation"),
         Message("option",
                 "The four published ways to say that panels do not overlap. All have the same optimum; they differ in "
                 "size and speed."),
         0,
         0,
         {},
         {formulationNames.begin(), formulationNames.end()}},
        {"plain_model", &SolveOptions::plainModel, Exact, Message("option", "Plain model, as published"),
         Message("option", "Leaves out the warm start, the symmetry breaking and the extra bounds. Much slower.")},
        {"without",
         &SolveOptions::without,
         Search,
         {},
         Message::verbatim("Makes auto leave out a generator. May be repeated."),
         0,
         0,
         {},
         optionalGenerators()},
    };
    return table;
}

const std::vector<MethodInfo> &methods()
{
    using enum SolveOption::Group;
    static const std::vector<MethodInfo> table{
        {"auto", Search, Message("method", "Automatic"),
         Message("method",
                 "The best choice: it knows every rule, and proves its plan optimal or says how far off it can be.")},
        {"batch", Search, Message("method", "Batch"),
         Message("method", "One size on each substrate, in the layout that holds most.")},
        {"batch-grid", Search, Message("method", "Batch in a grid"),
         Message("method", "One size on each substrate, all lying the same way.")},
        {"ga-csa", Genetic, Message("method", "Genetic, corner space"),
         Message("method", "The published genetic algorithm, placing panels by the corner space algorithm.")},
        {"ga-bl", Genetic, Message("method", "Genetic, bottom-left"),
         Message("method", "The same genetic algorithm, placing each panel as low and as far left as it goes.")},
        {"ga-bf", Genetic, Message("method", "Genetic, best-fit"),
         Message("method",
                 "The same genetic algorithm, placing each panel in the free rectangle that it fits most snugly.")},
        {"enumerate", Search, Message("method", "All patterns"),
         Message(
             "method",
             "Lists every maximal pattern, then finds the best plan and its alternatives. For a few large panels.")},
        {"exact", Exact, Message("method", "Exact model"),
         Message("method", "A published model that places every single panel. For orders of a dozen pieces or so.")},
    };
    return table;
}

std::string SolveOption::flag() const
{
    std::string flag = key;
    std::ranges::replace(flag, '_', '-');
    return flag;
}

std::vector<std::string> SolveOption::texts(const SolveOptions &options) const
{
    const auto textsOf = [&]<typename Value>(Value SolveOptions::*field) -> std::vector<std::string> {
        if constexpr (std::is_same_v<Value, bool>)
            return std::vector<std::string>(options.*field ? 1 : 0);
        else if constexpr (std::is_integral_v<Value>)
            return {std::to_string(options.*field)};
        else if constexpr (std::is_floating_point_v<Value>)
            return {formatExactly(options.*field)};
        else
            return {options.*field};
    };
    return std::visit(textsOf, member);
}

void SolveOption::read(const std::string &text, SolveOptions &options) const
{
    const auto readInto = [&]<typename Value>(Value SolveOptions::*field) {
        if constexpr (std::is_same_v<Value, bool>)
            options.*field = true;
        else if constexpr (std::is_arithmetic_v<Value>)
            options.*field = numberIn<Value>(*this, text);
        else if constexpr (std::is_same_v<Value, std::string>)
            options.*field = choices[indexAmong(choices, text)];
        else
            (options.*field).push_back(choices[indexAmong(choices, text)]);
    };
    std::visit(readInto, member);
}

std::vector<std::string> methodNames()
{
    std::vector<std::string> names(methods().size());
    std::ranges::transform(methods(), names.begin(), &MethodInfo::name);
    return names;
}

Message titleOfMethod(const std::string &name)
{
    const auto found = std::ranges::find(methods(), name, &MethodInfo::name);
    return found == methods().end() ? Message::verbatim(name) : found->title;
}

Message methodTerm(const std::string &name)
{
    return Message::term(name, Message("method.quoted", "“%1”").arg(titleOfMethod(name)));
}

} // namespace glassplan
