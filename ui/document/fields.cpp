#include "fields.h"

#include "messagetext.h"
#include "periodedits.h"
#include "periodfields.h"
#include "rowedits.h"
#include "ruletable.h"
#include "typedvalues.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

using Periods = std::vector<std::string>;

class Fields
{
    Q_DECLARE_TR_FUNCTIONS(Fields)

public:
    static std::vector<Field> substrates(const Periods &periods);
    static std::vector<Field> panels(const Periods &periods);
    static std::vector<Field> stockAndPrices(const Periods &periods);
    static std::vector<Field> rules();
    static QString sentence(const Job &job, const Place &place, const QString &title, const QString &cause);
    static QString missing() { return tr("Enter a number above zero."); }
};

// A style says how values of one type are shown and read. Empty text stands for the field's default.
struct AsName
{
    static constexpr Field::Kind kind = Field::Kind::Name;
    static std::string write(const std::string &name, Unit) { return name; }
    static std::string read(const std::string &text, Unit) { return text; }
    static double magnitude(const std::string &) { return 0; }
};

struct AsLength
{
    static constexpr Field::Kind kind = Field::Kind::Length;
    static std::string write(Length length, Unit unit) { return formatLength(length, unit); }
    static Length read(const std::string &text, Unit unit) { return parseTypedLength(text, unit); }
    static double magnitude(Length length) { return length.millimetres(); }
};

struct AsEdge
{
    static constexpr Field::Kind kind = Field::Kind::Length;
    static std::string write(const Edge &edge, Unit unit) { return formatEdge(edge, unit); }
    static Edge read(const std::string &text, Unit unit) { return parseTypedEdge(text, unit); }
    static double magnitude(const Edge &edge)
    {
        return (edge.left + edge.right + edge.bottom + edge.top).millimetres();
    }
};

struct AsParts
{
    static constexpr Field::Kind kind = Field::Kind::Number;
    static std::string write(Parts parts, Unit) { return parts == Parts() ? "" : formatParts(parts); }
    static Parts read(const std::string &text, Unit) { return parseTypedParts(text); }
    static double magnitude(Parts parts) { return static_cast<double>(parts.across) * static_cast<double>(parts.up); }
};

struct AsCount
{
    static constexpr Field::Kind kind = Field::Kind::Number;
    static std::string write(std::optional<std::int64_t> count, Unit) { return count ? std::to_string(*count) : ""; }
    static std::int64_t read(const std::string &text, Unit) { return parseTypedCount(text); }
    static double magnitude(std::optional<std::int64_t> count)
    {
        return count ? static_cast<double>(*count) : HUGE_VAL;
    }
};

struct AsCost
{
    static constexpr Field::Kind kind = Field::Kind::Number;
    static std::string write(Decimal cost, Unit) { return formatDecimal(cost); }
    static Decimal read(const std::string &text, Unit) { return parseTypedDecimal(text); }
    static double magnitude(Decimal cost) { return cost.toDouble(); }
};

// For a figure that is mostly left out.
template<typename Style>
struct Optional : Style
{
    template<typename Value>
    static std::string write(const std::optional<Value> &value, Unit unit)
    {
        return value ? Style::write(*value, unit) : "";
    }
    template<typename Value>
    static std::string write(Value value, Unit unit)
    {
        return value == Value() ? "" : Style::write(value, unit);
    }
    template<typename Value>
    static double magnitude(const std::optional<Value> &value)
    {
        return value ? Style::magnitude(*value) : HUGE_VAL;
    }
    template<typename Value>
    static double magnitude(Value value)
    {
        return Style::magnitude(value);
    }
};

struct AsShare : AsCost
{
    static std::string write(Decimal share, Unit)
    {
        return formatScaled(share.billionths(), Decimal::scale / 100, 7) + '%';
    }
    static Decimal read(const std::string &text, Unit) { return parseTypedShare(text); }
};

struct AsFlag
{
    static constexpr Field::Kind kind = Field::Kind::Flag;
    static std::string write(bool flag, Unit) { return flag ? "yes" : "no"; }
    static bool read(const std::string &text, Unit) { return parseTypedYesNo(text); }
    static double magnitude(bool flag) { return flag ? 1 : 0; }
};

// For a field that has no default: zero stands for "not typed yet", so a typed zero is refused.
template<typename Style>
struct Required : Style
{
    static std::string write(auto value, Unit unit)
    {
        return Style::magnitude(value) == 0 ? "" : Style::write(value, unit);
    }
    static auto read(const std::string &text, Unit unit)
    {
        const auto value = Style::read(text, unit);
        if (Style::magnitude(value) == 0)
            throw Error(Message("job.not-positive", "It must be more than zero, but is %1.").arg(text));
        return value;
    }
};

template<typename Row>
auto &rowOf(auto &job, std::size_t row)
{
    if constexpr (std::is_same_v<Row, Panel>)
        return job.panels.at(row);
    else if constexpr (std::is_same_v<Row, Substrate>)
        return job.substrates.at(row);
    else
        return job.rules;
}

template<typename Style, typename Row, typename Value>
Field field(const char *key, Value Row::*member, const QString &title, const QString &help)
{
    return {key,
            Style::kind,
            title,
            help,
            [member](const Job &job, std::size_t row) {
                return QString::fromStdString(Style::write(rowOf<Row>(job, row).*member, job.unit));
            },
            [member](Job &job, std::size_t row, const std::string &text) {
                rowOf<Row>(job, row).*member = text.empty() ? Row().*member : Value(Style::read(text, job.unit));
            },
            [member](const Job &job, std::size_t row) { return Style::magnitude(rowOf<Row>(job, row).*member); }};
}

Field hinted(Field field, const QString &hint)
{
    field.hint = hint;
    return field;
}

Field extra(Field field, Field::Extra kind = Field::Extra::More)
{
    field.extra = kind;
    return field;
}

Field renaming(Field field, Section section)
{
    field.read = [section](Job &job, std::size_t row, const std::string &name) { renameRow(job, section, row, name); };
    return field;
}

Field takingPercentages(Field field)
{
    field.read = [](Job &job, std::size_t row, const std::string &text) {
        Panel &panel = job.panels.at(row);
        panel.maxSurplus = text.empty()
            ? std::nullopt
            : std::optional(parseTypedSurplus(text, panel.quantity.total(periodCount(job))));
    };
    return field;
}

// A name may itself hold a separator, so the longest run of pieces that names a substrate counts as one.
std::vector<std::string> substratesNamedIn(const QString &text, const Job &job)
{
    static const QRegularExpression separator(QStringLiteral("[,;，；、]|$"));
    std::vector<std::string> names;
    for (qsizetype start = 0; start < text.size();) {
        qsizetype end = text.indexOf(separator, start);
        std::string name = text.sliced(start, end - start).trimmed().toStdString();
        for (const QRegularExpressionMatch &match : separator.globalMatch(text, start)) {
            const std::string longer = text.sliced(start, match.capturedStart() - start).trimmed().toStdString();
            if (std::ranges::count(job.substrates, longer, &Substrate::name) > 0)
                std::tie(name, end) = std::pair(longer, match.capturedStart());
        }
        if (!name.empty() && std::ranges::count(names, name) == 0)
            names.push_back(name);
        start = end + 1;
    }
    return names;
}

Field allowedSubstrates(const QString &title, const QString &help)
{
    return {
        "substrates",
        Field::Kind::Name,
        title,
        help,
        [](const Job &job, std::size_t row) { return QString::fromStdString(listOf(job.panels.at(row).substrates)); },
        [](Job &job, std::size_t row, const std::string &text) {
            job.panels.at(row).substrates = substratesNamedIn(QString::fromStdString(text), job);
        },
        [](const Job &, std::size_t) { return 0.0; }};
}

std::vector<Field> Fields::substrates(const Periods &periods)
{
    std::vector<Field> fields{
        renaming(
            field<AsName>("name", &Substrate::name, tr("Name"),
                          tr("What the substrate is called. Type a generation, such as G8.5, to fill in its size.")),
            Section::Substrates),
        field<Required<AsLength>>("width", &Substrate::width, tr("Width"),
                                  tr("The whole substrate from left to right, edge included.")),
        field<Required<AsLength>>("height", &Substrate::height, tr("Height"),
                                  tr("The whole substrate from bottom to top, edge included.")),
        field<AsEdge>("edge", &Substrate::edge, tr("Edge"),
                      tr("The margin where no panel may lie: one figure for all sides, or left / right / bottom / top. "
                         "The presets assume none: enter your line's figures.")),
        field<AsCost>("cost", &Substrate::cost, tr("Cost"),
                      tr("The cost of one substrate, in any currency. With a cost of 1, plans are counted in "
                         "substrates.")),
    };
    appendByPeriod(
        fields, periods, tr("Available"),
        periods.empty()
            ? tr("How many of these substrates there are. Leave it empty for no limit.")
            : tr("How many of these substrates the line takes in this period. Leave all periods empty for no limit."),
        [](std::size_t period) { return hinted(availableIn(period), tr("no limit")); });
    fields.push_back(
        extra(hinted(field<AsParts>("parts", &Substrate::parts, tr("Parts"),
                                    tr("The substrate is first cut into so many equal parts, across × up: 2 × 1 for "
                                       "halves. Each part has its own edge, and all have the same layout.")),
                     tr("whole"))));
    return fields;
}

std::vector<Field> Fields::panels(const Periods &periods)
{
    std::vector<Field> fields{
        renaming(field<AsName>("name", &Panel::name, tr("Name"),
                               tr("What the panel is called. Each needs a name of its own.")),
                 Section::Panels),
        field<Required<AsLength>>("width", &Panel::width, tr("Width"),
                                  tr("The panel's outline from left to right, border included.")),
        field<Required<AsLength>>("height", &Panel::height, tr("Height"),
                                  tr("The panel's outline from bottom to top, border included.")),
    };
    appendByPeriod(fields, periods, tr("Quantity"), tr("How many good panels are ordered."), quantityIn);
    fields.insert(
        fields.end(),
        {
            field<AsFlag>(
                "rotate", &Panel::rotate, tr("Rotate"),
                tr("Whether the panel may be turned by 90° on the substrate. Clear it if the process fixes its "
                   "direction.")),
            field<AsShare>("yield", &Panel::yield, tr("Yield"),
                           tr("The share of cut panels that are good. At 90%, an order of 900 needs 1,000 cut.")),
            hinted(takingPercentages(
                       field<AsCount>("max_surplus", &Panel::maxSurplus, tr("Most surplus"),
                                      tr("The most panels that may be cut beyond those needed. A percentage of the "
                                         "quantity, such as 5%, becomes a count. Leave it empty for no limit."))),
                   tr("no limit")),
            extra(field<AsName>(
                "family", &Panel::family, tr("Family"),
                tr("Any text, such as the glass or the process. Only panels of one family share a substrate."))),
            extra(hinted(allowedSubstrates(tr("Made on"),
                                           tr("The names of the substrates that the panel may be made on, with commas "
                                              "between them. Leave it empty for all.")),
                         tr("any"))),
        });
    std::ranges::move(stockAndPrices(periods), std::back_inserter(fields));
    return fields;
}

std::vector<Field> Fields::stockAndPrices(const Periods &periods)
{
    using enum Field::Extra;
    std::vector<Field> fields{
        extra(field<Optional<AsCount>>("stock", &Panel::stock, tr("Stock"),
                                       tr("How many good panels are on hand at the start.")),
              Stock),
        extra(field<Optional<AsCost>>(
                  "holding_cost", &Panel::holdingCost, tr("Holding cost"),
                  tr("The cost of each good panel that is on hand at the end of a period, the last included.")),
              Stock),
        extra(hinted(field<Optional<AsCost>>("late_cost", &Panel::lateCost, tr("Late cost"),
                                             tr("The cost of each panel that is still owed at the end of a period. "
                                                "Leave it empty if none may be late.")),
                     tr("never late")),
              Stock),
        extra(hinted(field<Optional<AsCost>>("price", &Panel::price, tr("Price"),
                                             tr("What a good panel earns. With a price, the quantity is the most that "
                                                "can be sold, and the plan is the one of most margin.")),
                     //: A panel without a price must be delivered in full
                     tr("deliver all")),
              Prices),
    };
    appendByPeriod(fields, periods, tr("Least quantity"),
                   tr("With a price, how many must be delivered, even at a loss."),
                   [](std::size_t period) { return extra(leastQuantityIn(period), Prices); });
    return fields;
}

std::vector<Field> Fields::rules()
{
    std::vector<Field> fields;
    for (const Rule &rule : ruleTable()) {
        const auto add = [&]<typename Style>(Style, auto member) {
            fields.push_back(field<Style>(rule.key.c_str(), member, messageText(rule.title), messageText(rule.help)));
        };
        const auto addStyled = [&]<typename Value>(Value Rules::*member) {
            if constexpr (std::is_same_v<Value, Length>)
                add(AsLength(), member);
            else if constexpr (std::is_same_v<Value, Decimal>)
                rule.range == Rule::Range::Share ? add(AsShare(), member) : add(AsCost(), member);
            else if constexpr (std::is_same_v<Value, bool>)
                add(AsFlag(), member);
            else if constexpr (std::is_same_v<Value, NamePairs>)
                fields.push_back(
                    {rule.key, Field::Kind::Name, messageText(rule.title), messageText(rule.help), {}, {}, {}});
            else if constexpr (!std::is_same_v<Value, Cuts>)
                add(AsCount(), member);
        };
        std::visit(addStyled, rule.member);
    }
    return fields;
}

QString Fields::sentence(const Job &job, const Place &place, const QString &title, const QString &cause)
{
    if (isExistingPattern(place))
        return tr("Existing pattern %1: %2").arg(QString::number(place.row + 1), cause);
    if (place.section == Section::Job)
        return place.period ? tr("%1: %2").arg(messageText(describePeriod(*place.period, job)), cause) : cause;
    if (place.section == Section::Rules)
        return tr("%1: %2").arg(title, cause);
    const std::string &name
        = place.section == Section::Panels ? job.panels.at(place.row).name : job.substrates.at(place.row).name;
    const QString row = messageText(describe({place.section, place.row, {}}, name));
    QString text = title.isEmpty() ? tr("%1: %2").arg(row, cause) : tr("%1, %2: %3").arg(row, title, cause);
    text[0] = text[0].toUpper();
    return text;
}

bool isAt(const UnreadCell &cell, const Place &place)
{
    return cell.row == place.row && cell.section == place.section && cell.key == place.key;
}

} // namespace

std::vector<Field> fieldsOf(Section section, const Periods &periods)
{
    if (section == Section::Job)
        return {};
    if (section == Section::Rules)
        return Fields::rules();
    return section == Section::Panels ? Fields::panels(periods) : Fields::substrates(periods);
}

Field fieldAt(Section section, const std::string &key, const Periods &periods)
{
    for (const Field &field : fieldsOf(section, periods)) {
        if (field.key == key)
            return field;
    }
    return {};
}

const UnreadCell *unreadAt(const Scenario &scenario, const Place &place)
{
    const auto found = std::ranges::find_if(scenario.unread, [&](const UnreadCell &cell) { return isAt(cell, place); });
    return found == scenario.unread.end() ? nullptr : &*found;
}

QString cellText(const Scenario &scenario, Section section, std::size_t row, const Field &field)
{
    const UnreadCell *unread = unreadAt(scenario, {section, row, field.key});
    return unread ? QString::fromStdString(unread->text) : field.text(scenario.job, row);
}

void setCellText(Scenario &scenario, Section section, std::size_t row, const Field &field, const QString &text)
{
    const QString typed = text.simplified();
    std::erase_if(scenario.unread, [&](const UnreadCell &cell) { return isAt(cell, {section, row, field.key}); });
    // Inches are shown rounded, so reading back what is shown would change the length.
    if (typed == field.text(scenario.job, row))
        return;
    try {
        field.read(scenario.job, row, typed.toStdString());
    } catch (const Error &) {
        scenario.unread.push_back({section, row, field.key, typed.toStdString()});
    }
    liftEmptiedLimit(scenario, section, row);
    // A percentage of surplus may have been waiting for the quantity.
    if (const UnreadCell *surplus
        = field.key.starts_with("quantity") ? unreadAt(scenario, {section, row, "max_surplus"}) : nullptr)
        setCellText(scenario, section, row, fieldAt(section, surplus->key), QString::fromStdString(surplus->text));
}

std::vector<CellProblem> problemsOf(const Scenario &scenario)
{
    std::map<std::pair<Section, std::string>, Field> fields;
    const auto fieldFor = [&](const Place &place) -> const Field & {
        const auto [found, isNew] = fields.try_emplace({place.section, place.key});
        if (isNew)
            found->second = fieldAt(place.section, place.key, scenario.job.periods);
        return found->second;
    };
    std::vector<CellProblem> problems;
    const auto add = [&](const Place &place, const QString &cause) {
        problems.push_back({place, cause, Fields::sentence(scenario.job, place, fieldFor(place).title, cause)});
    };
    Job scratch = scenario.unread.empty() ? Job() : scenario.job;
    for (const UnreadCell &cell : scenario.unread) {
        const Place place{cell.section, cell.row, cell.key};
        Message cause = Message("project.unread", "\"%1\" is not a value for this field.").arg(cell.text);
        try {
            if (fieldFor(place).read)
                fieldFor(place).read(scratch, cell.row, cell.text);
        } catch (const Error &error) {
            cause = error.messages().front();
        }
        add(place, messageText(cause));
    }
    for (Problem &problem : findProblems(scenario.job)) {
        if (!scenario.job.periods.empty() && isByPeriod(problem.place.key))
            problem.place.key = cellKey(problem.place.key, problem.place.period.value_or(0));
        if (unreadAt(scenario, problem.place))
            continue;
        const Field &field = fieldFor(problem.place);
        const bool blank = field.text && field.kind != Field::Kind::Name && field.hint.isEmpty()
            && field.text(scenario.job, problem.place.row).isEmpty();
        add(problem.place, blank ? Fields::missing() : messageText(problem.cause));
        problems.back().missing = blank || (problem.place.key == "panels" && scenario.job.panels.empty());
    }
    return problems;
}

} // namespace glassplan
