#include "colours.h"

#include "ordersheet.h"

#include <array>

namespace glassplan {

QColor panelColour(std::size_t index)
{
    // After Paul Tol's "light" scheme, which colour-blind readers can tell apart. Its grey marks waste here, its
    // cyan is paler, and a purple stands for its second olive, since tints of those two were alike.
    constexpr std::array<QRgb, 8> light{0x77AADD, 0xEEDD88, 0xEE8866, 0x44BB99, 0xFFAABB, 0xB0ECFF, 0xAAAA00, 0xAA77BB};
    const QColor colour(light.at(index % light.size()));
    // Beyond eight sizes the hues come round again in other tints. Pale ones print best.
    constexpr std::array whiteShare{0.35F, 0.7F, 0.12F};
    const float white = whiteShare.at(index / light.size() % whiteShare.size());
    const auto paler = [white](float part) { return part + (1 - part) * white; };
    return QColor::fromRgbF(paler(colour.redF()), paler(colour.greenF()), paler(colour.blueF())).rgb();
}

QColor seriesColour(std::size_t index)
{
    // Okabe and Ito's palette, less the yellow that is lost on white.
    constexpr std::array<QRgb, 7> strong{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};
    return strong.at(index % strong.size());
}

QString panelKey(std::size_t index)
{
    return QString::fromStdString(columnLetters(index));
}

} // namespace glassplan
