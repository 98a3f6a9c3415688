#include "presets.h"

namespace glassplan {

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

} // namespace glassplan
