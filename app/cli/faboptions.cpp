#include "faboptions.h"

#include "jobfile.h"
#include "presets.h"
#include "ruletable.h"
#include "substratenames.h"
#include "textfolding.h"
#include "typedvalues.h"
#include "words.h"
#include "writtensize.h"

#include <cmath>

namespace glassplan {

namespace {

Substrate parseSubstrate(const std::string &text, Unit unit)
{
    if (const Substrate *preset = presetNamed(text))
        return *preset;
    if (!scanSize(text)) {
        std::vector<std::string> names;
        std::ranges::transform(substratePresets(), std::back_inserter(names), &Substrate::name);
        throw Error(Message("usage.substrate", "\"%1\" is neither a size such as 2500x2200 nor one of: %2.")
                        .arg(text)
                        .arg(listOf(names)));
    }
    Substrate substrate;
    std::tie(substrate.width, substrate.height) = parseTypedSize(text, unit);
    substrate.name = formatSize(substrate.width, substrate.height, unit);
    return substrate;
}

// A unit may be spelt out, as "inch" or "公分".
Unit parseUnitOption(const std::string &text)
{
    const auto unit = std::ranges::find(allUnits, lengthUnitOf(folded(text)).value_or(0), nanometresPer);
    return unit == allUnits.end() ? parseUnitWord(text) : *unit;
}

// At equal costs the fewest substrates would win, however large, so several sizes cost their area.
void priceByArea(std::vector<Substrate> &substrates)
{
    constexpr std::int64_t thousandth = Decimal::scale / 1000;
    for (Substrate &substrate : substrates) {
        const double area = squareMetres(substrate);
        substrate.cost = Decimal::fromBillionths(std::llround(std::clamp(area * 1000, 1.0, 1e9)) * thousandth);
    }
}

std::string flagOf(std::string key)
{
    std::ranges::replace(key, '_', '-');
    return key;
}

// Any job can take --only-existing.
bool isOption(const Rule &rule)
{
    return rule.group != Rule::Group::Existing;
}

std::string operandOf(const Rule &rule)
{
    const Rules defaults;
    return rule.visit(defaults, []<typename Value>(const Value &) {
        if constexpr (std::is_same_v<Value, Cuts>)
            return "KIND";
        else if constexpr (std::is_same_v<Value, NamePairs>)
            return "A,B";
        else
            return std::is_same_v<Value, bool> ? "" : "N";
    });
}

template<typename Value>
void readRule(const Rule &rule, const std::string &text, Unit unit, Value &value)
{
    if constexpr (std::is_same_v<Value, Cuts>)
        value = parseCuts(folded(text));
    else if constexpr (std::is_same_v<Value, Length>)
        value = parseTypedLength(text, unit);
    else if constexpr (std::is_same_v<Value, Decimal>)
        value = rule.range == Rule::Range::Share ? parseTypedShare(text) : parseTypedDecimal(text);
    else if constexpr (!std::is_same_v<Value, NamePairs> && !std::is_same_v<Value, bool>)
        value = parseTypedCount(text);
}

Rules rulesFromOptions(const CommandLine &line, Unit unit)
{
    Rules rules = line.isSet("typical-rules") ? withTypicalRules({}) : Rules();
    for (const Rule &rule : ruleTable()) {
        const QString flag = QString::fromStdString(flagOf(rule.key));
        if (!isOption(rule) || !line.isSet(flag))
            continue;
        rule.visit(rules, [&]<typename Value>(Value &value) {
            if constexpr (std::is_same_v<Value, bool>)
                value = true;
            else
                line.parsed(flag, [&](const std::string &text) { readRule(rule, text, unit, value); });
        });
    }
    return rules;
}

// A name may itself hold commas, so the comma is sought that has a panel on each side.
std::pair<std::string, std::string> parsePair(const std::string &text, const std::vector<Panel> &panels)
{
    std::vector<std::pair<std::string, std::string>> readings;
    for (std::size_t comma = text.find(','); comma != std::string::npos; comma = text.find(',', comma + 1))
        readings.emplace_back(tidied(text.substr(0, comma)), tidied(text.substr(comma + 1)));
    if (readings.empty())
        throw Error(Message("usage.pair", "\"%1\" is not two names with a comma between them.").arg(text));
    const auto isPanel = [&](const std::string &name) { return std::ranges::count(panels, name, &Panel::name) > 0; };
    return *std::ranges::max_element(
        readings, {}, [&](const auto &pair) { return int(isPanel(pair.first)) + int(isPanel(pair.second)); });
}

} // namespace

std::vector<OrderOption> fabOptions()
{
    std::vector<OrderOption> options{
        {"substrate", "SIZE",
         "the substrate, as 2500x2200 or as a generation such as G8.5 or G6-half. May be repeated; each then costs its "
         "area in m²."},
        {"unit", "UNIT", "mm, cm, m or in, for these options and for lengths that state no unit. Default: mm."},
        {"edge", "E", "the unusable margin on each side of the substrate, or left/right/bottom/top. Default: 0."},
        {"parts", "NxM", "first cuts each substrate into so many parts across and up, such as 2x1."},
        {"max-surplus", "N", "the most surplus of each panel that states none, as a count or as a percentage."},
        {"typical-rules", "", "assumes two sizes on a substrate, one orientation for each, and lots of 20."},
    };
    for (const Rule &rule : ruleTable()) {
        std::string help = rule.id == Rule::Id::Cuts ? "guillotine (default), two-stage, three-stage or free."
                                                     : rule.help.text().substr(0, rule.help.text().find(" Leave it"));
        help[0] = static_cast<char>(std::tolower(help[0]));
        if (isOption(rule))
            options.push_back({flagOf(rule.key), operandOf(rule),
                               help + (rule.id == Rule::Id::NeverTogether ? " May be repeated." : "")});
    }
    return options;
}

Job jobFromOptions(const CommandLine &line)
{
    Job job;
    if (line.isSet("unit"))
        job.unit = line.parsed("unit", parseUnitOption);
    job.rules = rulesFromOptions(line, job.unit);
    for (const QString &text : line.values("substrate")) {
        const auto parse = [&](const std::string &size) { return parseSubstrate(size, job.unit); };
        Substrate &substrate = job.substrates.emplace_back(CommandLine::parsed("substrate", text, parse));
        if (line.isSet("edge"))
            substrate.edge
                = line.parsed("edge", [&](const std::string &edge) { return parseTypedEdge(edge, job.unit); });
        if (line.isSet("parts"))
            substrate.parts = line.parsed("parts", parseTypedParts);
    }
    if (job.substrates.empty())
        throw Error(Message("usage.no-substrate",
                            "An order needs a substrate, such as --substrate 2500x2200 or --substrate G8.5."));
    if (job.substrates.size() > 1)
        priceByArea(job.substrates);
    return job;
}

void applyToPanels(const CommandLine &line, Job &job)
{
    for (const QString &text : line.values("never-together")) {
        const auto parse = [&](const std::string &pair) { return parsePair(pair, job.panels); };
        job.rules.neverTogether.push_back(CommandLine::parsed("never-together", text, parse));
    }
    for (Panel &panel : job.panels) {
        const auto parse = [&](const std::string &text) {
            const std::int64_t surplus
                = parseTypedSurplus(text, std::min(panel.quantity.total(periodCount(job)), limits::quantity));
            if (surplus < 0)
                throw Error(Message("job.negative", "It cannot be negative, but is %1.").arg(text));
            return surplus;
        };
        if (line.isSet("max-surplus"))
            panel.maxSurplus = panel.maxSurplus.value_or(line.parsed("max-surplus", parse));
    }
}

std::string optionFor(const std::string &key)
{
    const std::vector<OrderOption> options = fabOptions();
    return "--" + (std::ranges::count(options, flagOf(key), &OrderOption::name) > 0 ? flagOf(key) : "substrate");
}

} // namespace glassplan
