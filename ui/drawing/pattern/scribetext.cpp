#include "scribetext.h"

#include "wording.h"

namespace glassplan {

namespace {

QString seriesText(Axis axis, const Series &series, Length gap, Unit unit)
{
    const auto item = [&](std::int64_t index) {
        const QString first = lengthText(series.at(index), unit);
        // No-break spaces keep the two sides of a gap on one line.
        return gap > Length() ? first + "\u00A0&\u00A0" + lengthText(series.at(index) + gap, unit) : first;
    };
    const QString name = axis == Axis::X ? "x\u00A0=\u00A0" : "y\u00A0=\u00A0";
    if (series.count > (gap > Length() ? 2 : 3)) {
        //: Evenly spaced positions: "10 to 1020, every 101"
        QString text
            = Words::tr("%1 to %2, every %3").arg(item(0), item(series.count - 1), lengthText(series.pitch, unit));
        // The pitch alone on a line would look like a position.
        if (const qsizetype space = text.lastIndexOf(u' '); space >= 0)
            text[space] = QChar::Nbsp;
        return name + text;
    }
    QStringList items;
    for (std::int64_t index = 0; index < series.count; ++index)
        items.append(item(index));
    return name + items.join(", ");
}

QString stageText(const ScribeStep &step)
{
    switch (step.purpose) {
    case CutPurpose::Parting:
        return Words::tr("Parting");
    case CutPurpose::Remnant:
        return Words::tr("Remnant");
    case CutPurpose::EdgeTrim:
        return Words::tr("Edge trim");
    case CutPurpose::LastTrim:
        return Words::tr("Last trim");
    case CutPurpose::Stage:
        break;
    }
    return Words::tr("Stage %1").arg(step.stage);
}

} // namespace

StepText stepText(const ScribeStep &step, Unit unit)
{
    return {stageText(step), step.axis == Axis::X ? Words::tr("vertical") : Words::tr("horizontal"),
            seriesText(step.axis, step.positions, step.gap, unit),
            seriesText(otherAxis(step.axis), step.starts, Length(), unit), lengthText(step.length, unit)};
}

QString notGuillotineText()
{
    return Words::tr("This pattern is not guillotine: edge-to-edge cuts cannot part its panels. "
                     "Each panel's bottom-left corner is listed instead.");
}

} // namespace glassplan
