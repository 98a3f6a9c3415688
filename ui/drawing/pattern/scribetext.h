#pragma once

#include "scribe.h"

#include <QString>

namespace glassplan {

struct StepText
{
    QString stage; // "Edge trim" or "Stage 2"
    QString direction; // "vertical"
    QString positions; // "x = 10 to 1020, every 101"
    QString starts; // "y = 0, 540"
    QString length;
};

StepText stepText(const ScribeStep &step, Unit unit);

QString notGuillotineText();

} // namespace glassplan
