#pragma once

#include "words.h"

#include <array>

namespace glassplan {

// It decides how a date of bare numbers, such as 01/02/27, is read.
enum class DateOrder { YearFirst, MonthFirst, DayFirst };

inline constexpr std::array allDateOrders{DateOrder::YearFirst, DateOrder::MonthFirst, DateOrder::DayFirst};

// A day, week, month, quarter or year as people write it: "2027-01-04", "W01", "1月", "Jan-27", "1Q27", "116/01".
// What it does not state is 0.
struct WrittenDate
{
    Grain grain = Grain::Year;
    int year = 0;
    int quarter = 0;
    int month = 0;
    int week = 0;
    int day = 0;

    // It only serves to put dates in sequence, and is less than `placesInYear`.
    int placeInYear() const { return (month > 0 ? month : 3 * quarter) * placesInMonth + (day > 0 ? day : 6 * week); }
    static constexpr int placesInMonth = 32;
    static constexpr int placesInYear = 13 * placesInMonth;
};

// Takes the date out of the words, if they hold one. Without an order, any that gives a date will do.
std::optional<WrittenDate> takeDate(WordList &words, std::optional<DateOrder> order = {});
// The same for a text that is only a date.
std::optional<WrittenDate> scanDate(std::string_view text, std::optional<DateOrder> order = {});

} // namespace glassplan
