#include "periodfields.h"

#include "periodedits.h"
#include "typedvalues.h"

#include <cmath>
#include <utility>

namespace glassplan {

namespace {

void setInPeriod(ByPeriod &counts, std::size_t period, std::int64_t count, const Job &job)
{
    std::vector<std::int64_t> list = counts.first(periodCount(job));
    if (list.at(period) == count && counts.suits(list.size()))
        return;
    list[period] = count;
    const bool isPlain = job.periods.empty() || std::ranges::count(list, 0) == std::ssize(list);
    counts = isPlain ? count : ByPeriod::listed(std::move(list));
}

Field panelCountIn(const char *key, ByPeriod Panel::*member, std::size_t period)
{
    return {key,
            Field::Kind::Number,
            {},
            {},
            [=](const Job &job, std::size_t row) {
                const std::int64_t count = (job.panels.at(row).*member)[period];
                return count == 0 && (job.periods.empty() || member != &Panel::quantity) ? QString()
                                                                                         : QString::number(count);
            },
            [=](Job &job, std::size_t row, const std::string &text) {
                const std::int64_t count = text.empty() ? 0 : parseTypedCount(text);
                // There a quantity of zero stands for "not typed yet".
                if (count == 0 && !text.empty() && member == &Panel::quantity && !isScheduled(job))
                    throw Error(Message("job.not-positive", "It must be more than zero, but is %1.").arg(text));
                setInPeriod(job.panels.at(row).*member, period, count, job);
            },
            [=](const Job &job, std::size_t row) { return static_cast<double>((job.panels.at(row).*member)[period]); }};
}

} // namespace

Field quantityIn(std::size_t period)
{
    return panelCountIn("quantity", &Panel::quantity, period);
}

Field leastQuantityIn(std::size_t period)
{
    return panelCountIn("min_quantity", &Panel::minQuantity, period);
}

Field availableIn(std::size_t period)
{
    return {"available",
            Field::Kind::Number,
            {},
            {},
            [period](const Job &job, std::size_t row) {
                const std::optional<ByPeriod> &available = job.substrates.at(row).available;
                return available ? QString::number((*available)[period]) : QString();
            },
            [period](Job &job, std::size_t row, const std::string &text) {
                std::optional<ByPeriod> &available = job.substrates.at(row).available;
                if (text.empty() && periodCount(job) > 1)
                    throw Error(
                        Message("job.partly-limited", "Enter a number, or empty all its periods for no limit."));
                if (text.empty())
                    available.reset();
                else if (available)
                    setInPeriod(*available, period, parseTypedCount(text), job);
                else
                    available = parseTypedCount(text);
            },
            [period](const Job &job, std::size_t row) {
                const std::optional<ByPeriod> &available = job.substrates.at(row).available;
                return available ? static_cast<double>((*available)[period]) : HUGE_VAL;
            }};
}

void appendByPeriod(std::vector<Field> &fields, const std::vector<std::string> &periods, const QString &title,
                    const QString &help, const std::function<Field(std::size_t period)> &fieldIn)
{
    for (std::size_t period = 0; period < std::max<std::size_t>(1, periods.size()); ++period) {
        Field &field = fields.emplace_back(fieldIn(period));
        field.title = title;
        field.help = help;
        if (!periods.empty()) {
            field.key = cellKey(field.key, period);
            field.title += u' ' + QString::fromStdString(periods[period]).simplified();
        }
    }
}

void liftEmptiedLimit(Scenario &scenario, Section section, std::size_t row)
{
    const auto isEmptied = [&](const UnreadCell &cell) {
        return cell.section == section && cell.row == row && cell.text.empty() && cell.key.starts_with("available");
    };
    if (std::cmp_less(std::ranges::count_if(scenario.unread, isEmptied), periodCount(scenario.job)))
        return;
    std::erase_if(scenario.unread, isEmptied);
    scenario.job.substrates.at(row).available.reset();
}

} // namespace glassplan
