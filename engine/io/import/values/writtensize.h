#pragma once

#include "writtennumber.h"

namespace glassplan {

// "850 × 540 mm", "850*540*0.5", "953.0(H) x 543.0(V) x 1.3(D)" or "H540 x W850", which gives 850 first.
// One unit holds for both sides.
struct WrittenSize
{
    WrittenNumber first;
    WrittenNumber second;
    std::optional<WrittenNumber> thickness = {};
    bool namesSides = false;
};

std::optional<WrittenSize> scanSize(std::string_view text);
WrittenSize requireSize(std::string_view text); // throws Error

// A thickness that glass for displays can have, from "0.5", "0.50 mm", "t0.5" or "0.5T", always as "0.5".
std::optional<std::string> glassThicknessOf(std::string_view text);

} // namespace glassplan
