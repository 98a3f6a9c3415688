#pragma once

#include "message.h"

#include <array>
#include <optional>
#include <variant>

namespace glassplan {

// The type is written out, since MinGW fails to link an inline array whose type it has deduced.
inline constexpr std::array<const char *, 4> formulationNames{"p1a", "p1b", "p2a", "p2b"};

// The defaults are the published ones.
struct GaSettings
{
    std::int64_t population = 50;
    double matingPool = 0.8;
    double crossover = 0.95;
    double mutation = 0.5;
    std::int64_t generations = 0; // 0: until the time limit

    bool operator==(const GaSettings &) const = default;
};

struct SolveOptions : GaSettings
{
    std::string method = "auto";
    double timeLimit = 10; // seconds
    int threads = 0; // 0: all cores
    std::uint64_t seed = 1;
    std::string formulation = "p2b";
    bool plainModel = false;
    std::vector<std::string> without = {}; // These name the generators that `auto` leaves out.
    // The plan of fewest patterns may cost this share more than the cheapest. It is asked of one run, and never saved.
    std::optional<double> within = {};

    bool operator==(const SolveOptions &) const = default;
};

// One of the solve options, for project files, the command line, the window's editor and the engine's process.
struct SolveOption
{
    enum class Group { Search, Genetic, Exact };

    std::string key; // It is spelt so in files, and with hyphens on the command line.
    std::variant<double SolveOptions::*, int SolveOptions::*, std::int64_t SolveOptions::*,
                 std::uint64_t SolveOptions::*, bool SolveOptions::*, std::string SolveOptions::*,
                 std::vector<std::string> SolveOptions::*>
        member;
    Group group = Group::Search;
    Message title;
    Message help;
    double least = 0;
    double most = 0;
    Message zeroMeans = {};
    std::vector<std::string> choices = {};

    template<typename Value>
    bool holds() const
    {
        return std::holds_alternative<Value SolveOptions::*>(member);
    }

    std::string flag() const;
    // A list has a text for each item, a flag one empty text if it is set, and the others one each.
    std::vector<std::string> texts(const SolveOptions &options) const;
    // Takes such a text, or throws an Error that gives the cause.
    void read(const std::string &text, SolveOptions &options) const;
};

const std::vector<SolveOption> &optionTable();

struct MethodInfo
{
    std::string name;
    SolveOption::Group settings; // It has these besides the search's.
    Message title;
    Message help;
};

const std::vector<MethodInfo> &methods();
std::vector<std::string> methodNames();
// A name that is not a method's stays as it is.
Message titleOfMethod(const std::string &name);
// The method as an argument of a message.
Message methodTerm(const std::string &name);

} // namespace glassplan
