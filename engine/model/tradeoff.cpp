#include "tradeoff.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

// A lean plan saves at least so many patterns, and one of every five.
constexpr std::int64_t fewestSaved = 2;
constexpr std::int64_t savingDivisor = 5;

double patternsOf(const Plan &plan)
{
    return static_cast<double>(plan.patterns.size());
}

} // namespace

void addToCurve(std::vector<Plan> &curve, const Plan &plan)
{
    const auto noWorse = [](const Plan &a, const Plan &b) {
        return a.patterns.size() <= b.patterns.size() && totalsOf(a).cost <= totalsOf(b).cost;
    };
    std::erase_if(curve, [&](const Plan &other) { return noWorse(plan, other); });
    if (std::any_of(curve.begin(), curve.end(), [&](const Plan &other) { return noWorse(other, plan); }))
        return;
    const auto hasMore = [&](const Plan &other) { return other.patterns.size() > plan.patterns.size(); };
    curve.insert(std::find_if(curve.begin(), curve.end(), hasMore), plan);
}

bool isProvenThroughout(const std::vector<Plan> &curve)
{
    return std::ranges::all_of(curve, [](const Plan &point) { return totalsOf(point).provenOptimal; });
}

std::optional<std::size_t> kneeOf(const std::vector<Plan> &curve)
{
    std::optional<std::size_t> knee;
    double deepest = 0;
    for (std::size_t index = 1; index + 1 < curve.size(); ++index) {
        const double along = (patternsOf(curve[index]) - patternsOf(curve.front()))
            / (patternsOf(curve.back()) - patternsOf(curve.front()));
        const double depth
            = std::lerp(totalsOf(curve.front()).cost, totalsOf(curve.back()).cost, along) - totalsOf(curve[index]).cost;
        if (depth > deepest) {
            deepest = depth;
            knee = index;
        }
    }
    return knee;
}

Plan pointOf(const Plan &plan, std::vector<Pattern> patterns)
{
    Plan point = withPatterns(plan, std::move(patterns));
    point.job.rules.maxPatterns = std::ssize(point.patterns);
    point.freeOptimum.reset(); // It was found for the other limit.
    return point;
}

std::int64_t mostLeanPatterns(std::int64_t patterns)
{
    return patterns - std::max(fewestSaved, ceilDiv(patterns, savingDivisor));
}

const Plan *leanPointOf(const std::vector<Plan> &curve, const Plan &cheapest)
{
    const Plan *lean = nullptr;
    double mostGain = 0;
    for (const Plan &point : curve) {
        const double saved = patternsOf(cheapest) - patternsOf(point);
        const double more = totalsOf(point).cost / totalsOf(cheapest).cost - 1;
        if (const double gain = saved * worthOfPattern - more; gain > mostGain && more <= leanShare
            && std::ssize(point.patterns) <= mostLeanPatterns(std::ssize(cheapest.patterns))) {
            mostGain = gain;
            lean = &point;
        }
    }
    return lean;
}

bool breaksPatternLimit(const Plan &batch, const Job &job)
{
    return job.rules.maxPatterns && std::ssize(batch.patterns) > *job.rules.maxPatterns;
}

} // namespace glassplan
