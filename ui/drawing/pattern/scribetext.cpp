#include "scribetext.h"

#include "colours.h"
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

TextTable cutsTable(const std::vector<ScribeStep> &steps, Unit unit)
{
    TextTable table{{{Words::tr("No."), Qt::AlignRight},
                     //: Where a cut lies
                     {Words::tr("Position")},
                     //: Where a cut begins
                     {Words::tr("From")},
                     {Words::tr("Length"), Qt::AlignRight},
                     {Words::tr("Cuts", "how many"), Qt::AlignRight}}};
    QString heading;
    std::int64_t number = 0;
    for (const ScribeStep &step : steps) {
        const QString direction = step.axis == Axis::X ? Words::tr("vertical") : Words::tr("horizontal");
        //: "Stage 2, vertical"
        const QString next = Words::tr("%1, %2").arg(stageText(step), direction);
        if (std::exchange(heading, next) != next)
            table.addHeading(heading);
        table.add({QString::number(++number), seriesText(step.axis, step.positions, step.gap, unit),
                   seriesText(otherAxis(step.axis), step.starts, Length(), unit), lengthText(step.length, unit),
                   countText(step.cutCount())});
    }
    table.isRuled = true;
    return table;
}

TextTable coordinatesTable(const Pattern &pattern, const Job &job)
{
    TextTable table{{{Words::tr("Key"), Qt::AlignHCenter},
                     {"x", Qt::AlignRight},
                     {"y", Qt::AlignRight},
                     {Words::tr("Along x"), Qt::AlignRight},
                     {Words::tr("Along y"), Qt::AlignRight}}};
    std::vector<Placement> sorted(pattern.placements.begin(), pattern.placements.end());
    std::sort(sorted.begin(), sorted.end(),
              [](const Placement &a, const Placement &b) { return std::tie(a.y, a.x) < std::tie(b.y, b.x); });
    for (const Placement &placement : sorted) {
        const Rect rect = rectOf(placement, job);
        table.add({panelKey(placement.panel), lengthText(rect.x, job.unit), lengthText(rect.y, job.unit),
                   lengthText(rect.width, job.unit), lengthText(rect.height, job.unit)},
                  panelColour(placement.panel));
    }
    table.isRuled = true;
    return table;
}

QString notGuillotineText()
{
    return Words::tr("This pattern is not guillotine: edge-to-edge cuts cannot part its panels. "
                     "Each panel's bottom-left corner is listed instead.");
}

} // namespace glassplan
