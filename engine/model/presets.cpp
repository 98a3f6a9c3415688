#include "presets.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

double areaOf(const Substrate &substrate)
{
    return substrate.width.millimetres() * substrate.height.millimetres();
}

} // namespace

const std::vector<Substrate> &substratePresets()
{
    const auto generation = [](const char *name, std::int64_t width, std::int64_t height, Parts parts = {}) {
        Substrate substrate;
        substrate.name = name;
        substrate.width = Length::fromMillimetres(width);
        substrate.height = Length::fromMillimetres(height);
        substrate.parts = parts;
        return substrate;
    };
    static const std::vector<Substrate> presets{
        generation("G4.5", 920, 730),    generation("G5", 1300, 1100),
        generation("G6", 1850, 1500),    generation("G6 half", 1850, 1500, {2, 1}),
        generation("G7", 2200, 1870),    generation("G7.5", 2250, 1950),
        generation("G8", 2460, 2160),    generation("G8.5", 2500, 2200),
        generation("G8.6", 2600, 2250),  generation("G8.6 half", 2600, 2250, {2, 1}),
        generation("G8.7", 2620, 2290),  generation("G10", 3130, 2880),
        generation("G10.5", 3370, 2940),
    };
    return presets;
}

Substrate pricedLike(Substrate substrate, const Substrate &like)
{
    substrate.edge = like.edge;
    substrate.cost = like.cost;
    const double cost = static_cast<double>(like.cost.billionths()) * areaOf(substrate) / areaOf(like);
    if (areaOf(substrate) != areaOf(like) && cost > 0) {
        const double step = std::pow(10, std::max(0.0, std::floor(std::log10(cost)) - 3));
        substrate.cost = Decimal::fromBillionths(std::llround(std::clamp(std::round(cost / step) * step, 1.0, 1e18)));
    }
    return substrate;
}

std::vector<Substrate> generationsFor(const Job &job)
{
    std::vector<Substrate> generations = substratePresets();
    for (Substrate &generation : generations) {
        const auto own = std::find_if(job.substrates.begin(), job.substrates.end(), [&](const Substrate &substrate) {
            return substrate.width == generation.width && substrate.height == generation.height
                && substrate.parts == generation.parts;
        });
        generation = pricedLike(generation, own != job.substrates.end() ? *own : job.substrates.front());
    }
    return generations;
}

} // namespace glassplan
