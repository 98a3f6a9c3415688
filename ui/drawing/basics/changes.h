#pragma once

#include "scenario.h"

#include <QStringList>

namespace glassplan {

// How the second job differs from the first, each in a few words: "65in +20%", "G10.5", "Lot size: 20".
QStringList changesBetween(const Job &from, Job to);
// The same with the methods.
QStringList changesBetween(const Origin &from, const Job &to, const std::string &method);
// The first few on one line, and how many more there are.
QString changesText(const QStringList &changes, qsizetype most);

// Whether both ask for the same panels at the same times, so that their costs can be ranked.
bool isSameOrder(const Job &one, const Job &other);

} // namespace glassplan
