#include "jobfile.h"

#include "files.h"
#include "jsonreader.h"
#include "ruletable.h"
#include "textfolding.h"
#include "validation.h"

#include <set>

namespace glassplan {

namespace {

std::string nameIn(const Json &row)
{
    const Json *name = row.find("name");
    return name && name->type() == Json::Type::String ? name->text() : std::string();
}

JsonReader readerFor(const Json &json, Section section, std::size_t row = 0)
{
    return {json, [=, name = nameIn(json)](const std::string &key) { return describe({section, row, key}, name); }};
}

void readRow(JsonReader &reader, Unit unit, Substrate &substrate)
{
    substrate.edge = reader.length("edge", unit).value_or(substrate.edge);
    substrate.cost = reader.decimal("cost").value_or(substrate.cost);
    substrate.available = reader.whole("available");
}

void readRow(JsonReader &reader, Unit, Panel &panel)
{
    panel.quantity = reader.requiredWhole("quantity");
    panel.rotate = reader.boolean("rotate").value_or(panel.rotate);
    panel.yield = reader.decimal("yield").value_or(panel.yield);
    panel.maxSurplus = reader.whole("max_surplus");
}

template<typename Row>
std::vector<Row> readRows(const Json &list, Section section, Unit unit)
{
    std::set<std::string> names;
    for (const Json &json : list.items())
        names.insert(nameIn(json));
    std::vector<Row> rows;
    for (const Json &json : list.items()) {
        std::string defaultName = (section == Section::Panels ? "P" : "S") + std::to_string(rows.size() + 1);
        while (names.contains(defaultName))
            defaultName += '\'';
        JsonReader reader = readerFor(json, section, rows.size());
        Row &row = rows.emplace_back();
        row.name = reader.text("name").value_or(defaultName);
        row.width = reader.requiredLength("width", unit);
        row.height = reader.requiredLength("height", unit);
        readRow(reader, unit, row);
        reader.rejectOtherKeys();
    }
    return rows;
}

template<typename Value>
void readRule(JsonReader &reader, const std::string &key, Unit unit, Value &value)
{
    if constexpr (std::is_same_v<Value, Cuts>) {
        const auto parse = [](const std::string &text) { return parseCuts(folded(excerpt(text))); };
        value = reader.parsed(key, Json::Type::String, parse).value_or(value);
    } else if constexpr (std::is_same_v<Value, Length>) {
        value = reader.length(key, unit).value_or(value);
    } else if constexpr (std::is_same_v<Value, Decimal>) {
        value = reader.decimal(key).value_or(value);
    } else if constexpr (std::is_same_v<Value, bool>) {
        value = reader.boolean(key).value_or(value);
    } else {
        value = reader.whole(key);
    }
}

Rules readRules(const Json &json, Unit unit)
{
    JsonReader reader = readerFor(json, Section::Rules);
    Rules rules;
    for (const Rule &rule : ruleTable())
        rule.visit(rules, [&](auto &value) { readRule(reader, rule.key, unit, value); });
    reader.rejectOtherKeys();
    return rules;
}

ExistingPattern readExisting(const Json &json, std::int64_t number, Unit unit)
{
    const Message place = Message("place.existing", "existing pattern %1").arg(number);
    JsonReader reader(json, place);
    ExistingPattern pattern{reader.requiredText("substrate"),
                            reader.requiredLength("width", unit),
                            reader.requiredLength("height", unit),
                            {}};
    for (const Json &item : reader.list("panels")) {
        JsonReader slot(item, place);
        pattern.panels.push_back({slot.requiredText("name"), slot.requiredLength("x", unit),
                                  slot.requiredLength("y", unit), slot.requiredLength("width", unit),
                                  slot.requiredLength("height", unit)});
        slot.rejectOtherKeys();
    }
    reader.rejectOtherKeys();
    return pattern;
}

class Writer
{
public:
    explicit Writer(Unit unit)
        : m_unit(unit)
    {
    }

    bool wasExact() const { return m_exact; }

    Json write(const Job &job)
    {
        Json json = jobFormat.header();
        json.add("name", Json::string(job.name)).add("unit", Json::string(unitSymbol(m_unit)));
        if (job.unit != m_unit)
            json.add("display_unit", Json::string(unitSymbol(job.unit)));
        json.add("substrates", list(job.substrates)).add("panels", list(job.panels)).add("rules", write(job.rules));
        if (!job.existingPatterns.empty())
            json.add("existing_patterns", list(job.existingPatterns));
        return json;
    }

private:
    Json write(Length length)
    {
        m_exact = m_exact && isExact(length, m_unit);
        return Json::number(formatLength(length, m_unit));
    }
    static Json write(Decimal value) { return Json::number(formatDecimal(value)); }
    static Json write(Cuts cuts) { return Json::string(cutsName(cuts)); }
    static Json write(bool value) { return Json::boolean(value); }
    static Json write(std::optional<std::int64_t> value) { return Json::whole(value.value_or(0)); }

    template<typename Row>
    Json list(const std::vector<Row> &rows)
    {
        return arrayOf(rows, [this](const Row &row) { return this->write(row); });
    }

    template<typename Row>
    Json sized(const char *nameKey, const std::string &name, const Row &row)
    {
        return Json::object()
            .add(nameKey, Json::string(name))
            .add("width", write(row.width))
            .add("height", write(row.height));
    }

    template<typename Row, typename Value>
    void addUnlessDefault(Json &json, const char *key, const Row &row, Value Row::*field)
    {
        if (row.*field != Row().*field)
            json.add(key, write(row.*field));
    }

    Json write(const Substrate &substrate)
    {
        Json json = sized("name", substrate.name, substrate);
        addUnlessDefault(json, "edge", substrate, &Substrate::edge);
        addUnlessDefault(json, "cost", substrate, &Substrate::cost);
        addUnlessDefault(json, "available", substrate, &Substrate::available);
        return json;
    }

    Json write(const Panel &panel)
    {
        Json json = sized("name", panel.name, panel).add("quantity", Json::whole(panel.quantity));
        addUnlessDefault(json, "rotate", panel, &Panel::rotate);
        addUnlessDefault(json, "yield", panel, &Panel::yield);
        addUnlessDefault(json, "max_surplus", panel, &Panel::maxSurplus);
        return json;
    }

    Json write(const Rules &rules)
    {
        Json json = Json::object();
        for (const Rule &rule : ruleTable()) {
            if (rule.id == Rule::Id::Cuts || !rule.isDefault(rules))
                json.add(rule.key, rule.visit(rules, [this](const auto &value) { return this->write(value); }));
        }
        return json;
    }

    Json write(const ExistingPattern::Slot &slot)
    {
        return sized("name", slot.name, slot).add("x", write(slot.x)).add("y", write(slot.y));
    }

    Json write(const ExistingPattern &pattern)
    {
        return sized("substrate", pattern.substrate, pattern).add("panels", list(pattern.panels));
    }

    Unit m_unit;
    bool m_exact = true;
};

} // namespace

Unit parseUnitWord(const std::string &text)
{
    return parseUnit(folded(excerpt(text)));
}

Job jobFromJson(const Json &json)
{
    JsonReader reader = readerFor(json, Section::Job);
    reader.migrateTo(jobFormat);
    Job job;
    job.name = reader.text("name").value_or("");
    const Unit unit = reader.parsed("unit", Json::Type::String, parseUnitWord).value_or(job.unit);
    job.unit = reader.parsed("display_unit", Json::Type::String, parseUnitWord).value_or(unit);
    job.substrates = readRows<Substrate>(reader.require("substrates", Json::Type::Array), Section::Substrates, unit);
    job.panels = readRows<Panel>(reader.require("panels", Json::Type::Array), Section::Panels, unit);
    if (const Json *rules = reader.find("rules", Json::Type::Object))
        job.rules = readRules(*rules, unit);
    for (const Json &pattern : reader.list("existing_patterns"))
        job.existingPatterns.push_back(readExisting(pattern, std::ssize(job.existingPatterns) + 1, unit));
    reader.rejectOtherKeys();
    return job;
}

Json toJson(const Job &job)
{
    return Writer(fileUnit(job)).write(job);
}

Unit fileUnit(const Job &job)
{
    if (job.unit != Unit::Inch)
        return job.unit;
    Writer writer(job.unit);
    writer.write(job);
    return writer.wasExact() ? job.unit : Unit::Millimetre;
}

Job readJob(const std::filesystem::path &path)
{
    const std::string text = readFile(path, jobFileMegabytes);
    return namingFile(path, [&] {
        const Json json = parseJson(text);
        const Json *inPlan = planFormat.isNamedIn(json) ? json.find("job") : nullptr;
        Job job = jobFromJson(inPlan ? *inPlan : json);
        validate(job);
        return job;
    });
}

void writeJob(const std::filesystem::path &path, const Job &job)
{
    writeFileAtomically(path, toText(toJson(job)));
}

} // namespace glassplan
