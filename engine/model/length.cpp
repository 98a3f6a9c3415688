#include "length.h"

#include "message.h"

namespace glassplan {

std::int64_t nanometresPer(Unit unit)
{
    constexpr std::array<std::int64_t, 4> nanometres{1'000'000, 10'000'000, 1'000'000'000, 25'400'000};
    return nanometres.at(static_cast<std::size_t>(unit));
}

std::string unitSymbol(Unit unit)
{
    constexpr std::array symbols{"mm", "cm", "m", "in"};
    return symbols.at(static_cast<std::size_t>(unit));
}

Unit parseUnit(std::string_view symbol)
{
    for (const Unit unit : allUnits) {
        if (unitSymbol(unit) == symbol)
            return unit;
    }
    throw Error(Message("unit.unknown", "\"%1\" is not a unit. Use mm, cm, m or in.").arg(std::string(symbol)));
}

Length parseLength(std::string_view text, Unit unit)
{
    return Length::fromNanometres(parseScaled(text, nanometresPer(unit)));
}

bool isExact(Length length, Unit unit)
{
    // 127 is the only prime factor of an inch in nanometres that does not divide ten.
    return unit != Unit::Inch || length.nanometres() % 127 == 0;
}

std::string formatLength(Length length, Unit unit)
{
    return formatScaled(length.nanometres(), nanometresPer(unit), isExact(length, unit) ? 9 : 4);
}

std::string formatSize(Length width, Length height, Unit unit)
{
    return formatLength(width, unit) + " × " + formatLength(height, unit) + " " + unitSymbol(unit);
}

} // namespace glassplan
