#include "writtendate.h"

#include <algorithm>
#include <utility>

namespace glassplan {

namespace {

// A longer numeral is no part of a date, and gives -1.
int numberOf(const std::string &numeral)
{
    return numeral.size() <= 8 ? std::stoi(numeral) : -1;
}

// Taiwan counts its years from 1912.
int yearOf(int number)
{
    if (number >= 2000 && number < 2100)
        return number;
    if (number >= 100 && number < 140)
        return number + 1911;
    return number >= 20 && number < 60 ? number + 2000 : -1;
}

std::optional<WrittenDate> checked(const WrittenDate &date)
{
    const bool isSound = date.year >= 0 && date.month >= 1 && date.month <= 12 && date.day <= 31
        && date.day >= (date.grain == Grain::Day ? 1 : 0);
    return isSound ? std::optional(date) : std::nullopt;
}

std::optional<WrittenDate> dayOf(int year, int month, int day)
{
    return checked({.grain = Grain::Day, .year = year, .month = month, .day = day});
}

std::optional<WrittenDate> monthOf(int year, int month)
{
    return checked({.grain = Grain::Month, .year = year, .month = month});
}

// "2027", "202701", "20270104", and "1160104" in Taiwan
std::optional<WrittenDate> dateOfNumber(int number)
{
    if (number >= 1'000'000)
        return dayOf(yearOf(number / 10'000), number / 100 % 100, number % 100);
    if (number >= 200'000)
        return monthOf(yearOf(number / 100), number % 100);
    return number > 2020 && number < 2040 ? std::optional(WrittenDate{.year = number}) : std::nullopt;
}

// What follows the third number is the time of day.
std::optional<WrittenDate> dateOfNumbers(const std::vector<int> &numbers, DateOrder order)
{
    if (numbers.size() < 2)
        return numbers.empty() ? std::nullopt : dateOfNumber(numbers[0]);
    const int first = numbers[0];
    const int second = numbers[1];
    if (order == DateOrder::YearFirst || first >= 100)
        return numbers.size() == 2 ? monthOf(yearOf(first), second) : dayOf(yearOf(first), second, numbers[2]);
    if (second >= 100)
        return monthOf(yearOf(second), first);
    const int year = numbers.size() > 2 ? yearOf(numbers[2]) : 0;
    return order == DateOrder::MonthFirst ? dayOf(year, first, second) : dayOf(year, second, first);
}

int &partOf(WrittenDate &date, Grain grain)
{
    return *std::array{&date.day, &date.week, &date.month, &date.quarter, &date.year}.at(
        static_cast<std::size_t>(grain));
}

// The number of "1月" and "1Q27" stands before its word, and that of "W01" and "2027 Q1" after it.
std::optional<std::size_t> numeralOf(const WordList &words, std::size_t at, Grain grain)
{
    const bool hasBefore = at > 0 && isNumeral(words[at - 1]);
    const bool hasAfter = at + 1 < words.size() && isNumeral(words[at + 1]);
    const bool isLatin = words[at].front() >= 'a' && words[at].front() <= 'z';
    if (hasBefore && (!isLatin || (grain == Grain::Quarter && words[at - 1].size() == 1)))
        return at - 1;
    if (hasAfter && isLatin)
        return at + 1;
    return hasBefore && grain == Grain::Week ? std::optional(at - 1) : std::nullopt;
}

// Takes the names of months, and the words of the calendar that have a number. Returns whether there were any.
bool takeNamedParts(WordList &words, WrittenDate &date)
{
    bool found = false;
    for (std::size_t at = 0; at < words.size(); ++at) {
        std::optional<std::int64_t> number = valueOf(words[at], Sense::MonthName);
        Grain grain = Grain::Month;
        if (const std::optional<std::int64_t> calendar = valueOf(words[at], Sense::Calendar)) {
            grain = static_cast<Grain>(*calendar);
            if (const auto numeral = numeralOf(words, at, grain); numeral && words[*numeral].size() <= 4)
                number = numberOf(std::exchange(words[*numeral], {}));
        }
        if (!number)
            continue;
        partOf(date, grain) = grain == Grain::Year ? yearOf(static_cast<int>(*number)) : static_cast<int>(*number);
        date.grain = std::min(date.grain, grain);
        words[at].clear();
        found = true;
    }
    return found;
}

} // namespace

std::optional<WrittenDate> takeDate(WordList &words, std::optional<DateOrder> order)
{
    WordList rest = words;
    WrittenDate named;
    // A third of a month may stand without its month.
    const bool isThird = std::ranges::any_of(
        rest, [](const std::string &word) { return word.size() > 5 && means(word, Sense::PartOfMonth); });
    const bool isNamed = takeNamedParts(rest, named) || isThird;
    named.grain = isThird ? std::min(named.grain, Grain::Month) : named.grain;
    std::vector<int> numbers;
    for (std::string &word : rest) {
        // These belong to a unit, as in "Jan (1000 pcs)".
        if (isNumeral(word) && (word == "10" || !isPowerOfTen(word)) && word != "000")
            numbers.push_back(numberOf(std::exchange(word, {})));
    }
    std::optional<WrittenDate> date;
    if (isNamed) {
        for (const int number : numbers) {
            if (number >= 1 && number <= 31 && named.day == 0 && named.grain == Grain::Month)
                named.day = number;
            else if (named.year == 0)
                named.year = std::max(0, yearOf(number));
        }
        const auto part
            = std::ranges::find_if(rest, [](const std::string &word) { return means(word, Sense::PartOfMonth); });
        if (part != rest.end() && named.grain == Grain::Month && named.day == 0)
            named.day = static_cast<int>(valueOf(std::exchange(*part, {}), Sense::PartOfMonth).value_or(0));
        date = named;
    }
    for (const DateOrder each : allDateOrders) {
        if (!date && order.value_or(each) == each)
            date = dateOfNumbers(numbers, each);
    }
    if (date) {
        std::erase_if(rest, [&](const std::string &word) {
            return word.empty() || (date->day > 0 && means(word, Sense::Weekday));
        });
        words = std::move(rest);
    }
    return date;
}

std::optional<WrittenDate> scanDate(std::string_view text, std::optional<DateOrder> order)
{
    constexpr std::size_t longestDate = 40;
    WordList words = text.size() <= longestDate ? wordsOf(text) : WordList();
    const std::optional<WrittenDate> date = takeDate(words, order);
    return std::ranges::all_of(words, [](const std::string &word) { return means(word, Sense::Neutral); })
        ? date
        : std::nullopt;
}

} // namespace glassplan
