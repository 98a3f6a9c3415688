#pragma once

#include "length.h"

#include <string_view>
#include <utility>

namespace glassplan {

// The shape of a display's picture, and the border on each side of it that makes the panel.
struct Format
{
    double aspectWidth = 16;
    double aspectHeight = 9;
    Length border = Length::fromMillimetres(5);

    bool operator==(const Format &) const = default;
};

// These read a planner's text, and throw an Error that gives the cause.
std::pair<double, double> parseAspect(std::string_view text); // "16:9"
double checkedDiagonal(Length diagonal); // It returns inches.
Length checkedBorder(Length border);

// The outline of the panel whose picture has this diagonal. The picture's sides are rounded to 0.1 mm.
std::pair<Length, Length> outlineOf(double diagonalInches, const Format &format);
// The way back, for an outline of any shape.
double diagonalOf(Length width, Length height, Length border);

} // namespace glassplan
