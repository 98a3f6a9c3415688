#pragma once

#include <string>
#include <string_view>

namespace glassplan {

// What a remark, a status or a footnote may say about a panel.

bool cancels(std::string_view text); // "On hold", "客戶取消"
bool corrects(std::string_view text); // "changed to 800", "+50 spare"
bool forbids(std::string_view text); // "do not cut", unless it cancels or is about rotation
bool titlesOtherFigures(std::string_view text); // "Stock list", "Cumulative forecast"
bool speaksOfRotation(std::string_view text);
bool speaksOfUnit(std::string_view text); // "unit: K"
// The thickness and the makes of glass in a text: "0.5 corning" for "Cell, 0.5t, Corning".
std::string glassNamedIn(std::string_view text);

} // namespace glassplan
