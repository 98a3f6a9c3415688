#include "orderperiods.h"

#include "candidates.h"
#include "rowquestions.h"
#include "textfolding.h"

namespace glassplan {

namespace {

using Dates = std::vector<std::optional<WrittenDate>>;
// For each date, where it falls in time.
using Times = std::vector<std::optional<int>>;

// Dates without a year start after the longest gap between them, so that December comes before January.
Times timesOf(const Dates &dates)
{
    std::set<int> places;
    bool allHaveYears = true;
    for (const std::optional<WrittenDate> &date : dates) {
        if (date) {
            places.insert(date->placeInYear());
            allHaveYears = allHaveYears && date->year > 0;
        }
    }
    int start = 0;
    int longestGap = 0;
    for (int before = places.empty() ? 0 : *places.rbegin() - WrittenDate::placesInYear; const int place : places) {
        if (const int gap = place - std::exchange(before, place); gap > longestGap) {
            longestGap = gap;
            start = place;
        }
    }
    Times times;
    for (const std::optional<WrittenDate> &date : dates) {
        const int year = !date ? 0 : allHaveYears ? date->year : date->placeInYear() < start ? 1 : 0;
        times.push_back(date ? std::optional(year * WrittenDate::placesInYear + date->placeInYear()) : std::nullopt);
    }
    return times;
}

// Each takes as little of its heading as tells all apart, from the bottom up. A weekday or "Plan" counts last.
std::vector<std::string> namesOfColumns(const OrderTable &table, const ColumnList &columns)
{
    constexpr std::ptrdiff_t mostParts = 4;
    std::vector<std::string> names(columns.size());
    for (const bool onlyDates : {true, false}) {
        for (std::ptrdiff_t count = 1; count <= mostParts; ++count) {
            std::ranges::transform(columns, names.begin(), [&](std::size_t column) {
                WordList parts = table[column].parts;
                std::erase_if(parts, [&](const std::string &part) { return onlyDates && !headingOf(part).period; });
                return joined({parts.end() - std::min(count, std::ssize(parts)), parts.end()});
            });
            if (std::set(names.begin(), names.end()).size() == names.size() && std::ranges::count(names, "") == 0)
                return names;
        }
    }
    for (std::size_t index = 0; index < names.size(); ++index)
        names[index] = tidied(names[index] + " (" + columnLetters(columns[index]) + ")");
    return names;
}

// A financial year runs from April to March, so the places in the year may fall back once in each.
bool runForward(const Dates &dates)
{
    const auto placeOfDate
        = [](const std::optional<WrittenDate> &date) { return date.value_or(WrittenDate()).placeInYear(); };
    int span = 0;
    for (std::size_t index = 1; index < dates.size(); ++index)
        span += (placeOfDate(dates[index]) - placeOfDate(dates[index - 1]) + WrittenDate::placesInYear)
            % WrittenDate::placesInYear;
    return (dates.size() > 2 && span < WrittenDate::placesInYear) || std::ranges::is_sorted(timesOf(dates));
}

// A pivot table sorts the names of months as texts, and some reports start with the latest.
std::vector<std::string> periodsOfColumns(OrderLines &lines, const ColumnList &columns, Inquiry &inquiry)
{
    std::vector<std::string> names = namesOfColumns(lines.table, columns);
    const auto datesIn = [&](std::optional<DateOrder> order) {
        Dates dates;
        for (const std::size_t column : columns) {
            WordList words = wordsOf(lines.table[column].text);
            dates.push_back(takeDate(words, order));
        }
        return dates;
    };
    const Times times = timesOf(datesIn({}));
    const auto isSound = [&](DateOrder order) {
        const Dates dates = datesIn(order);
        return std::ranges::all_of(dates, &std::optional<WrittenDate>::has_value) && runForward(dates);
    };
    if (std::ranges::count(times, std::optional<int>()) > 0
        || std::set(times.begin(), times.end()).size() < times.size() || std::ranges::any_of(allDateOrders, isSound))
        return names;
    const Message cause = Message("ask.sequence", "The periods do not seem to follow each other in time: %1.")
                              .arg(excerpt(listOf(names)));
    if (inquiry.ask({.id = "sequence",
                     .cause = located(describeRow(lines.table.headerRow), cause),
                     .choices = {{"time", Message("choice.by-time", "put them in order of time")},
                                 {"sheet", Message("choice.as-they-stand", "take them as they stand")}},
                     .columns = columns,
                     .subject = ""})
        == 1)
        return names;
    const auto sortByTime = [&]<typename Value>(std::vector<Value> &values) {
        std::map<std::optional<int>, Value> byTime;
        for (std::size_t index = 0; index < values.size(); ++index)
            byTime[times[index]] = values[index];
        std::ranges::transform(byTime, values.begin(), [](const auto &entry) { return entry.second; });
    };
    for (OrderLine *line : lines.ordering())
        sortByTime(line->counts);
    sortByTime(names);
    return names;
}

class DueDates
{
public:
    DueDates(OrderLines &lines, std::size_t column, Inquiry &inquiry)
        : m_lines(lines.ordering())
        , m_table(lines.table)
        , m_column(column)
        , m_inquiry(inquiry)
    {
    }

    std::vector<std::string> run()
    {
        if (std::ranges::all_of(m_lines,
                                [&](const OrderLine *line) { return textOf(*line) == textOf(*m_lines.front()); }))
            return {};
        Times times = settleOrder();
        if (!placeUndated(times))
            return {};
        std::map<int, std::string> periods = periodsAt(times);
        if (periods.size() > limits::periods) {
            gatherIntoMonths(times);
            periods = periodsAt(times);
        }
        if (periods.size() < 2)
            return {};
        for (std::size_t index = 0; index < m_lines.size() && periods.size() <= limits::periods; ++index) {
            std::vector<std::int64_t> counts(periods.size());
            counts[static_cast<std::size_t>(std::distance(periods.begin(), periods.find(times[index].value_or(0))))]
                = m_lines[index]->total();
            m_lines[index]->counts = std::move(counts);
        }
        std::vector<std::string> names;
        std::ranges::transform(periods, std::back_inserter(names), [](const auto &period) { return period.second; });
        return names;
    }

private:
    const std::string &textOf(const OrderLine &line) const { return line.row[m_column].text; }

    Times timesIn(DateOrder order) const
    {
        Dates dates;
        for (const OrderLine *line : m_lines)
            dates.push_back(dateIn(line->row[m_column], m_table[m_column], order));
        return timesOf(dates);
    }

    static std::vector<std::ptrdiff_t> ranksOf(const Times &times)
    {
        Times distinct = times;
        std::ranges::sort(distinct);
        distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
        std::vector<std::ptrdiff_t> ranks;
        for (const std::optional<int> &time : times)
            ranks.push_back(std::ranges::lower_bound(distinct, time) - distinct.begin());
        return ranks;
    }

    // Whether the day or the month comes first matters only if it changes the sequence.
    Times settleOrder()
    {
        const std::array<Choice, 3> choices{{{"ymd", Message("choice.year-first", "year, month, day")},
                                             {"mdy", Message("choice.month-first", "month, day, year")},
                                             {"dmy", Message("choice.day-first", "day, month, year")}}};
        Question question{
            .id = "dates",
            .cause = located(m_table.describe(m_column),
                             Message("ask.date-order", "Its dates can be read in several ways. How are they written?")),
            .columns = {m_column},
            .subject = ""};
        std::vector<Times> readings;
        std::set<std::vector<std::ptrdiff_t>> sequences;
        const auto unread = [](const Times &times) { return std::ranges::count(times, std::optional<int>()); };
        for (const DateOrder order : allDateOrders) {
            Times times = timesIn(order);
            if (!readings.empty() && unread(times) < unread(readings.front())) {
                readings.clear();
                sequences.clear();
                question.choices.clear();
            }
            if (readings.empty() || unread(times) == unread(readings.front())) {
                sequences.insert(ranksOf(times));
                readings.push_back(std::move(times));
                question.choices.push_back(choices.at(static_cast<std::size_t>(order)));
            }
        }
        return readings[sequences.size() > 1 ? m_inquiry.ask(question) : 0];
    }

    // Returns false if the dates are not to be used.
    bool placeUndated(Times &times)
    {
        Lines undated;
        std::set<int> known;
        for (std::size_t index = 0; index < times.size(); ++index) {
            if (const std::optional<int> time = times[index])
                known.insert(*time);
            else
                undated.push_back(m_lines[index]);
        }
        if (undated.empty())
            return true;
        const Message cause = textOf(*undated.front()).empty()
            ? Message("ask.no-date", "It has no due date.")
            : Message("ask.not-date", "\"%1\" is not a date.").arg(excerpt(textOf(*undated.front())));
        Question question{.id = "undated",
                          .cause = located(m_table.describe(undated.front()->row.number, m_column), cause),
                          .choices = {{"none", Message("choice.no-periods", "plan all rows as one period")}},
                          .columns = {m_column},
                          .subject = ""};
        if (!known.empty()) {
            question.choices.push_back(
                {"first", Message("choice.due-first", "put %1 into the first period").arg(describeLines(undated))});
            question.choices.push_back(
                {"last", Message("choice.due-last", "put %1 into the last period").arg(describeLines(undated))});
        }
        const std::size_t answer = m_inquiry.ask(question);
        m_undated = {undated.begin(), undated.end()};
        if (answer > 0)
            std::ranges::replace(times, std::optional<int>(),
                                 std::optional(answer == 1 ? *known.begin() : *known.rbegin()));
        return answer > 0;
    }

    void gatherIntoMonths(Times &times)
    {
        m_isByMonth = true;
        for (std::optional<int> &time : times)
            time = time.value_or(0) - time.value_or(0) % WrittenDate::placesInMonth;
        m_inquiry.warn(located(m_table.describe(m_column),
                               Message("order.by-month", "It has more than %1 dates, so each month is one period.")
                                   .arg(static_cast<std::int64_t>(limits::periods))));
    }

    std::map<int, std::string> periodsAt(const Times &times) const
    {
        std::map<int, std::string> periods;
        for (std::size_t index = 0; index < m_lines.size(); ++index) {
            const int time = times[index].value_or(0);
            const int year = time / WrittenDate::placesInYear;
            const int month = time % WrittenDate::placesInYear / WrittenDate::placesInMonth;
            const std::string name
                = (year > 1 ? std::to_string(year) + '-' : "M") + (month < 10 ? "0" : "") + std::to_string(month);
            if (!m_undated.contains(m_lines[index]))
                periods.emplace(time, m_isByMonth ? name : textOf(*m_lines[index]));
        }
        return periods;
    }

    Lines m_lines;
    const OrderTable &m_table;
    std::size_t m_column;
    Inquiry &m_inquiry;
    std::set<const OrderLine *> m_undated;
    bool m_isByMonth = false;
};

} // namespace

std::vector<std::string> settlePeriods(OrderLines &lines, Inquiry &inquiry)
{
    const ColumnList quantities = lines.map.periodColumns();
    const std::optional<std::size_t> due = lines.map.columnOf(ColumnRole::Due);
    std::vector<std::string> periods;
    if (!quantities.empty() && due)
        inquiry.refuse(
            Message("order.periods-twice",
                    "The periods come either from several quantities or from a due date, and not from both."));
    else if (!quantities.empty())
        periods = periodsOfColumns(lines, quantities, inquiry);
    else if (due)
        periods = DueDates(lines, *due, inquiry).run();
    if (periods.size() > limits::periods) {
        inquiry.refuse(
            Message("order.too-many-periods", "The order has %1 periods, which is more than the limit of %2.")
                .arg(std::ssize(periods))
                .arg(static_cast<std::int64_t>(limits::periods)));
    }
    return periods;
}

} // namespace glassplan
