#include "sizestudy.h"

#include "singlesize.h"
#include "validation.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <tbb/parallel_for.h>

namespace glassplan {

namespace {

constexpr Length grain = Length::fromNanometres(100'000);
constexpr std::int64_t mostDiagonals = 3000;

class Counter
{
public:
    Counter(const Substrate &substrate, const Rules &rules, const Deadline &deadline)
        : m_substrate(substrate)
        , m_rules(rules)
        , m_deadline(deadline)
    {
    }

    // It is negative where the panel is too small to plan.
    std::int64_t operator()(Length width, Length height, bool rotate = true) const
    {
        const Panel panel{{}, width, height, 1, rotate, Decimal::whole(1), {}};
        return m_deadline.passed() ? 0 : batchCuts(m_substrate, panel, m_rules).value_or(-1);
    }

private:
    const Substrate &m_substrate;
    const Rules &m_rules;
    const Deadline &m_deadline;
};

// A larger panel never fits more often, so all sizes between two of one count have that count too.
void countBetween(std::span<SizeYield> points, const Counter &count)
{
    if (points.size() <= 2)
        return;
    if (points.front().panels == points.back().panels) {
        for (SizeYield &point : points)
            point.panels = points.back().panels;
        return;
    }
    const std::size_t middle = points.size() / 2;
    points[middle].panels = count(points[middle].width, points[middle].height);
    tbb::parallel_for(
        0, 2, [&](int half) { countBetween(half == 0 ? points.first(middle + 1) : points.subspan(middle), count); });
}

std::vector<SizeYield> pointsOf(const SizeQuestion &question, const Counter &count)
{
    std::vector<SizeYield> points;
    const auto stepsTo = [](double diagonal) { return std::llround(diagonal / SizeQuestion::step); };
    for (std::int64_t steps = stepsTo(question.from); steps <= stepsTo(question.to); ++steps) {
        const double diagonal = static_cast<double>(steps) * SizeQuestion::step;
        const auto [width, height] = outlineOf(diagonal, question.format);
        points.push_back({diagonal, width, height});
    }
    for (SizeYield *end : {&points.front(), &points.back()})
        end->panels = count(end->width, end->height);
    countBetween(points, count);
    std::erase_if(points, [](const SizeYield &point) { return point.panels < 0; });
    return points;
}

// The least number of grains from 1 to `most` that passes the test, as all larger ones do too. Most answers are small.
template<typename Test>
std::optional<std::int64_t> leastGrains(std::int64_t most, Test passes)
{
    std::int64_t fails = 0;
    std::int64_t enough = 1;
    for (; enough > most || !passes(enough); enough = std::min(most, 4 * enough)) {
        if (enough >= most)
            return std::nullopt;
        fails = enough;
    }
    while (enough - fails > 1) {
        const std::int64_t middle = std::midpoint(fails, enough);
        (passes(middle) ? enough : fails) = middle;
    }
    return enough;
}

ProductYield yieldOf(std::size_t index, const SizeQuestion &question, const Counter &count)
{
    const Panel &panel = question.job.panels[index];
    const auto countWith = [&](std::int64_t grains) {
        return count(panel.width + grain * grains, panel.height + grain * grains, panel.rotate);
    };
    const double diagonal = diagonalOf(panel.width, panel.height, question.format.border);
    ProductYield product{{diagonal, panel.width, panel.height, countWith(0)}, index};
    if (product.panels < 0)
        return product;
    const auto loses = [&](std::int64_t grains) { return countWith(grains) < product.panels; };
    if (const auto grains
        = leastGrains(product.panels > 0 ? limits::length.nanometres() / grain.nanometres() : 0, loses))
        product.spare = grain * (*grains - 1);
    const auto differs = [&](std::int64_t grains) {
        const std::int64_t panels = countWith(-grains);
        return panels > product.panels || panels < 0;
    };
    const std::int64_t most = (std::min(panel.width, panel.height).nanometres() - 1) / grain.nanometres();
    if (const auto grains = leastGrains(most, differs); grains && countWith(-*grains) > 0) {
        product.toGain = grain * *grains;
        product.panelsThen = countWith(-*grains);
    }
    return product;
}

void checkQuestion(const SizeQuestion &question)
{
    if (question.to < question.from)
        throw Error(Message("sizes.range", "The last diagonal is below the first."));
    if ((question.to - question.from) / SizeQuestion::step > mostDiagonals)
        throw Error(Message("sizes.range", "The diagonals may be at most 300 inches apart."));
    // The products need not fit, so only the substrates and the rules are judged.
    Job job;
    job.unit = question.job.unit;
    job.substrates = question.job.substrates;
    job.periods = question.job.periods;
    job.rules = rulesForOneSize(question.job.rules);
    for (const Problem &problem : findProblems(job)) {
        if (problem.place.key != "panels")
            throw Error(describe(problem, job));
    }
}

} // namespace

std::pair<double, double> usualDiagonals(const Job &job, Length border)
{
    std::vector<double> diagonals;
    for (const Panel &panel : job.panels) {
        if (panel.width > Length() && panel.height > Length())
            diagonals.push_back(std::min(900.0, diagonalOf(panel.width, panel.height, border)));
    }
    if (diagonals.empty())
        return {30, 100};
    const auto [least, most] = std::ranges::minmax(diagonals);
    const double from = std::max(1.0, std::floor(least * 0.9));
    return {from, std::clamp(std::ceil(most * 1.1), from + 1, from + 299)};
}

std::vector<SizeCurve> studySizes(const SizeQuestion &question, const Deadline &deadline)
{
    checkQuestion(question);
    std::vector<SizeCurve> curves;
    for (const Substrate &substrate : question.job.substrates) {
        const Counter count(substrate, question.job.rules, deadline);
        SizeCurve &curve = curves.emplace_back(SizeCurve{substrate, pointsOf(question, count), {}});
        curve.products.resize(question.job.panels.size());
        tbb::parallel_for(std::size_t(0), curve.products.size(),
                          [&](std::size_t index) { curve.products[index] = yieldOf(index, question, count); });
        std::erase_if(curve.products, [](const ProductYield &product) { return product.panels < 0; });
    }
    return curves;
}

} // namespace glassplan
