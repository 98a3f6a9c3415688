#pragma once

#include <optional>
#include <string_view>

namespace glassplan {

// Whether the sides, either way round, are the pixels of a usual screen.
bool isResolution(double width, double height);

// Whether they are the millimetres of a generation of substrates.
bool isSubstrateSize(double width, double height);

// Whether glass with these sides, in millimetres, can be that of a screen of so many inches.
bool suitsDiagonal(double width, double height, double inches);

// The inches in a text such as `TV 55"` or "55吋".
std::optional<double> markedDiagonalIn(std::string_view text);
// The number of two digits with which a model such as "55UHD" starts, and which is often its inches.
std::optional<double> leadingDiagonalIn(std::string_view text);

} // namespace glassplan
