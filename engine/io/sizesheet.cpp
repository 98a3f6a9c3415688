#include "sizesheet.h"

namespace glassplan {

OutputSheet sizeSheet(const std::vector<SizeCurve> &curves, const Job &job)
{
    using Cell = OutputSheet::Cell;
    const auto number = [](std::string digits) { return Cell{std::move(digits), OutputSheet::Type::Number}; };
    const auto millimetres = [&](std::optional<Length> length) {
        return length ? number(formatLength(*length, Unit::Millimetre)) : Cell();
    };
    OutputSheet sheet{"Sizes", {{}}};
    for (const char *key : {"substrate", "product", "diagonal_in", "width_mm", "height_mm", "panels",
                            "glass_per_panel_m2", "utilisation", "spare_mm", "less_to_gain_mm", "panels_then"})
        sheet.rows.front().push_back({key, OutputSheet::Type::Heading});
    for (const SizeCurve &curve : curves) {
        const auto add = [&](const ProductYield &size, const std::string &name) {
            const bool fits = size.panels > 0;
            sheet.rows.push_back({{curve.substrate.name},
                                  {name},
                                  number(formatNumber(size.diagonal)),
                                  millimetres(size.width),
                                  millimetres(size.height),
                                  number(std::to_string(size.panels)),
                                  fits ? number(formatNumber(size.glassPerPanel(curve.substrate), 6)) : Cell(),
                                  fits ? number(formatNumber(size.utilisation(curve.substrate), 4)) : Cell(),
                                  millimetres(size.spare),
                                  millimetres(size.toGain),
                                  size.toGain ? number(std::to_string(size.panelsThen)) : Cell()});
        };
        for (const SizeYield &point : curve.points)
            add({point}, {});
        for (const ProductYield &product : curve.products)
            add(product, job.panels[product.panel].name);
    }
    return sheet;
}

} // namespace glassplan
