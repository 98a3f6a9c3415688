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

Edge readEdge(JsonReader &reader, Unit unit)
{
    if (!reader.holds("edge", Json::Type::Object))
        return Edge::all(reader.length("edge", unit).value_or(Length()));
    JsonReader sides(reader.require("edge", Json::Type::Object), reader.placeOf("edge"));
    const auto side = [&](const char *key) { return sides.length(key, unit).value_or(Length()); };
    const Edge edge{side("left"), side("right"), side("bottom"), side("top")};
    sides.rejectOtherKeys();
    return edge;
}

Parts readParts(JsonReader &reader)
{
    const Json *list = reader.find("parts", Json::Type::Array);
    if (!list)
        return {};
    const std::vector<Json> &counts = list->items();
    if (counts.size() != 2 || std::ranges::count(counts, Json::Type::Number, &Json::type) != 2)
        reader.fail("parts", Message("job.parts-form", "It must be two numbers, across and up, such as [2, 1]."));
    try {
        return {parseWhole(counts[0].text()), parseWhole(counts[1].text())};
    } catch (const Error &error) {
        reader.fail("parts", error.messages().front());
    }
}

std::optional<ByPeriod> readByPeriod(JsonReader &reader, const std::string &key)
{
    if (!reader.holds(key, Json::Type::Array))
        return reader.whole(key);
    return ByPeriod::listed(reader.wholesByPeriod(key).value_or(std::vector<std::int64_t>()));
}

void readRow(JsonReader &reader, Unit unit, Substrate &substrate)
{
    substrate.edge = readEdge(reader, unit);
    substrate.parts = readParts(reader);
    substrate.cost = reader.decimal("cost").value_or(substrate.cost);
    substrate.available = readByPeriod(reader, "available");
}

void readRow(JsonReader &reader, Unit, Panel &panel)
{
    const std::optional<ByPeriod> quantity = readByPeriod(reader, "quantity");
    panel.quantity = quantity ? *quantity : reader.requiredWhole("quantity");
    panel.minQuantity = readByPeriod(reader, "min_quantity").value_or(0);
    panel.stock = reader.whole("stock").value_or(0);
    panel.holdingCost = reader.decimal("holding_cost").value_or(Decimal());
    panel.lateCost = reader.decimal("late_cost");
    panel.price = reader.decimal("price");
    panel.rotate = reader.boolean("rotate").value_or(panel.rotate);
    panel.yield = reader.decimal("yield").value_or(panel.yield);
    panel.maxSurplus = reader.whole("max_surplus");
    panel.family = reader.text("family").value_or("");
    if (const Json *names = reader.find("substrates", Json::Type::Array)) {
        panel.substrates = reader.texts("substrates", *names);
        if (panel.substrates.empty())
            reader.fail("substrates",
                        Message("job.no-substrate-named", "The list is empty. Leave it out to allow all."));
    }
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
    } else if constexpr (std::is_same_v<Value, NamePairs>) {
        for (const Json &item : reader.list(key)) {
            if (item.type() != Json::Type::Array || item.items().size() != 2)
                reader.fail(key, Message("job.pair-form", "It must be a list of pairs, such as [[\"A\", \"B\"]]."));
            const std::vector<std::string> names = reader.texts(key, item);
            value.emplace_back(names[0], names[1]);
        }
    } else if constexpr (std::is_same_v<Value, std::int64_t>) {
        value = reader.whole(key).value_or(value);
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

ExistingPattern readExisting(const Json &json, std::size_t index, Unit unit)
{
    const Message place = describeExisting(index);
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
    pattern.count = reader.whole("count");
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
        Json json = jobFormat.header(neededVersion(job));
        json.add("name", Json::string(job.name)).add("unit", Json::string(unitSymbol(m_unit)));
        if (job.unit != m_unit)
            json.add("display_unit", Json::string(unitSymbol(job.unit)));
        if (!job.currency.empty())
            json.add("currency", write(job.currency));
        if (!job.periods.empty())
            json.add("periods", write(job.periods));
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
    template<typename Value>
    static Json write(const std::optional<Value> &value)
    {
        return write(value.value_or(Value()));
    }
    static Json write(const ByPeriod &counts)
    {
        const auto *list = counts.list();
        return list ? arrayOf(*list, Json::whole) : Json::whole(counts[0]);
    }
    static Json write(std::int64_t value) { return Json::whole(value); }
    static Json write(const std::string &text) { return Json::string(text); }
    static Json write(const std::vector<std::string> &names) { return arrayOf(names, Json::string); }
    static Json write(Parts parts) { return arrayOf(std::array{parts.across, parts.up}, Json::whole); }

    static Json write(const NamePairs &pairs)
    {
        return arrayOf(pairs, [](const auto &pair) { return write(std::vector{pair.first, pair.second}); });
    }

    Json write(const Edge &edge)
    {
        if (edge.isEven())
            return write(edge.left);
        return Json::object()
            .add("left", write(edge.left))
            .add("right", write(edge.right))
            .add("bottom", write(edge.bottom))
            .add("top", write(edge.top));
    }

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
        addUnlessDefault(json, "parts", substrate, &Substrate::parts);
        addUnlessDefault(json, "cost", substrate, &Substrate::cost);
        addUnlessDefault(json, "available", substrate, &Substrate::available);
        return json;
    }

    Json write(const Panel &panel)
    {
        Json json = sized("name", panel.name, panel).add("quantity", write(panel.quantity));
        addUnlessDefault(json, "rotate", panel, &Panel::rotate);
        addUnlessDefault(json, "yield", panel, &Panel::yield);
        addUnlessDefault(json, "max_surplus", panel, &Panel::maxSurplus);
        addUnlessDefault(json, "family", panel, &Panel::family);
        addUnlessDefault(json, "substrates", panel, &Panel::substrates);
        addUnlessDefault(json, "stock", panel, &Panel::stock);
        addUnlessDefault(json, "holding_cost", panel, &Panel::holdingCost);
        addUnlessDefault(json, "late_cost", panel, &Panel::lateCost);
        addUnlessDefault(json, "price", panel, &Panel::price);
        addUnlessDefault(json, "min_quantity", panel, &Panel::minQuantity);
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
        Json json = sized("substrate", pattern.substrate, pattern);
        addUnlessDefault(json, "count", pattern, &ExistingPattern::count);
        return std::move(json.add("panels", list(pattern.panels)));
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
    job.currency = reader.text("currency").value_or("");
    const Unit unit = reader.parsed("unit", Json::Type::String, parseUnitWord).value_or(job.unit);
    job.unit = reader.parsed("display_unit", Json::Type::String, parseUnitWord).value_or(unit);
    if (const Json *periods = reader.find("periods", Json::Type::Array)) {
        job.periods = reader.texts("periods", *periods);
        if (job.periods.empty())
            reader.fail("periods",
                        Message("job.no-period-named", "The list is empty. Leave it out to plan one period."));
    }
    job.substrates = readRows<Substrate>(reader.require("substrates", Json::Type::Array), Section::Substrates, unit);
    job.panels = readRows<Panel>(reader.require("panels", Json::Type::Array), Section::Panels, unit);
    if (const Json *rules = reader.find("rules", Json::Type::Object))
        job.rules = readRules(*rules, unit);
    for (const Json &pattern : reader.list("existing_patterns"))
        job.existingPatterns.push_back(readExisting(pattern, job.existingPatterns.size(), unit));
    reader.rejectOtherKeys();
    return job;
}

Json toJson(const Job &job)
{
    return Writer(fileUnit(job)).write(job);
}

std::int64_t neededVersion(const Job &job)
{
    const auto isNewSubstrate = [](const Substrate &row) { return !row.edge.isEven() || row.parts != Parts(); };
    const auto isNewPanel = [](const Panel &row) { return !row.family.empty() || !row.substrates.empty(); };
    std::int64_t version = std::ranges::any_of(job.substrates, isNewSubstrate)
            || std::ranges::any_of(job.panels, isNewPanel) || needsPeriodSearch(job) || !job.currency.empty()
        ? 2
        : 1;
    for (const Rule &rule : ruleTable())
        version = std::max(version, rule.isDefault(job.rules) ? 1 : rule.formatVersion);
    return version;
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
