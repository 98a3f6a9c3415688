#pragma once

#include <QModelIndex>

#include <functional>

namespace glassplan {

enum class Headers { Without, With };

struct CopiedCell
{
    QString text;
    bool isName = false; // It is a planner's text, and is copied letter for letter.
};

// The rectangle around the cells, as a spreadsheet puts it on the clipboard. Figures get a plain minus sign, and
// nothing else is taken for a formula.
QString rangeText(const QModelIndexList &cells, Headers headers,
                  const std::function<CopiedCell(const QModelIndex &)> &cellAt);

} // namespace glassplan
