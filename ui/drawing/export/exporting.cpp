#include "exporting.h"

#include "answerwording.h"
#include "colours.h"
#include "dxffile.h"
#include "files.h"
#include "jobfile.h"
#include "messagetext.h"
#include "pageflow.h"
#include "patternpainter.h"
#include "planidentifier.h"
#include "plansheets.h"
#include "svgdevice.h"
#include "totals.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>

#include <cmath>
#include <numeric>

namespace glassplan {

namespace {

// The chosen patterns side by side under a title, and the key to their sizes, on one sheet.
struct Picture
{
    QSizeF size;
    Page page;

    static constexpr double margin = 20;

    void paint(QPainter &painter) const
    {
        painter.fillRect(QRectF({}, size), Qt::white);
        painter.translate(margin, margin);
        for (const PaintCommand &command : page)
            command(painter);
    }
};

TextTable keyTable(const Plan &plan, const std::vector<std::size_t> &patterns)
{
    const Job &job = plan.job;
    std::vector<bool> shown(job.panels.size());
    for (const std::size_t index : patterns) {
        for (const Placement &placement : plan.patterns[index].placements)
            shown[placement.panel] = true;
    }
    TextTable table{{{Words::tr("Key"), Qt::AlignHCenter},
                     {Words::tr("Panel")},
                     {Words::tr("Size (%1)").arg(unitText(job.unit)), Qt::AlignRight}}};
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        const Panel &panel = job.panels[index];
        if (shown[index])
            table.add({panelKey(index), nameText(panel.name), sizeText(panel.width, panel.height, job.unit)},
                      panelColour(index));
    }
    return table;
}

Picture pictureOf(Plan plan, const std::vector<std::size_t> &patterns)
{
    constexpr double cellWidth = 520;
    constexpr double gutter = 24;
    plan.job.unit = fileUnit(plan.job);
    const auto across = static_cast<std::size_t>(std::max(1.0, std::ceil(std::sqrt(patterns.size()))));
    const double width = (cellWidth + gutter) * static_cast<double>(across) - gutter;
    PageFlow flow({width, 1e9});
    if (!plan.job.name.empty())
        flow.text(nameText(plan.job.name), 12, false, 3);
    flow.text(headlineText(plan), 16, true);
    flow.text(Words::tr("Plan %1").arg(QString::fromStdString(planIdentifier(plan))), 9);

    // All patterns share one scale, so that a larger substrate looks larger.
    PatternStyle style;
    style.cuts = false;
    // A pattern's painter is made only when it paints, since those of a large plan would not fit the memory together.
    std::vector<PatternPainter> frames;
    double height = 0;
    double scale = 1e9;
    for (const std::size_t index : patterns) {
        const Pattern &pattern = plan.patterns[index];
        frames.emplace_back(plan.job, Pattern{pattern.substrate, {pattern.placements[0]}, 1, false, {}});
        height = std::max(height, std::min(cellWidth * 1.4, frames.back().heightFor(cellWidth, style)));
    }
    for (const PatternPainter &frame : frames)
        scale = std::min(scale, frame.fitted(QRectF(0, 0, cellWidth, height), style).scale);
    const auto shared = std::make_shared<const Plan>(plan);
    QRectF line;
    for (std::size_t slot = 0; slot < patterns.size(); ++slot) {
        if (slot % across == 0)
            line = flow.take(height + 34);
        const Pattern &pattern = plan.patterns[patterns[slot]];
        const QString caption = Words::tr("Pattern %1").arg(patterns[slot] + 1) + "  ·  "
            + substratesText(pattern.count) + "  ·  " + percentText(utilisationOf(pattern, plan.job)) + "  ·  "
            + nameText(plan.job.substrates[pattern.substrate].name);
        const QRectF area((cellWidth + gutter) * static_cast<double>(slot % across), line.top() + 34, cellWidth,
                          height);
        flow.add([=, index = patterns[slot]](QPainter &painter) {
            const Lettering lettering(11, true);
            painter.setPen(Qt::black);
            lettering.draw(painter, QRectF(area.left(), area.top() - 18, cellWidth, 16),
                           lettering.elided(caption, cellWidth));
            const PatternPainter drawing(shared->job, shared->patterns[index], remnantOf(*shared, index));
            drawing.paint(painter, drawing.fitted(area, style, scale), area, style);
        });
    }
    flow.skip(14);
    flow.table(keyTable(plan, patterns), 9, static_cast<int>(across));
    const QSizeF size(width + 2 * Picture::margin, flow.rest().top() + 2 * Picture::margin);
    return {size, flow.takePages().front()};
}

[[noreturn]] void failToDraw(const std::filesystem::path &path)
{
    throw inFile(
        path,
        Error(Message("export.drawing",
                      "It could not be drawn. Check the page size and the margins, or export one pattern at a time.")));
}

void write(const std::filesystem::path &path, const QByteArray &bytes)
{
    writeFileAtomically(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

void writePng(const std::filesystem::path &path, const Picture &picture)
{
    constexpr double mostPixels = 40e6;
    const double scale = std::min(3.0, std::sqrt(mostPixels / (picture.size.width() * picture.size.height())));
    QImage image((picture.size * scale).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        failToDraw(path);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(scale, scale);
    picture.paint(painter);
    painter.end();
    image.setDotsPerMeterX(qRound(scale * 72 / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        failToDraw(path);
    write(path, buffer.data());
}

} // namespace

void writePdf(const std::filesystem::path &path, const Report &report, const QPageLayout &layout)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title);
    writer.setCreator("Glassplan " GLASSPLAN_VERSION);
    if (!writer.setPageLayout(layout) || !paintReport(report, writer))
        failToDraw(path);
    write(path, buffer.data());
}

void exportPlan(const std::filesystem::path &path, const PlanResult &result, const ExportOptions &options)
{
    const Plan &plan = result.plan;
    std::vector<std::size_t> patterns(plan.patterns.size());
    std::iota(patterns.begin(), patterns.end(), 0);
    if (options.pattern >= patterns.size()) {
        throw Error(
            Message("export.pattern", "The plan's patterns are numbered from 1 to %1.").arg(std::ssize(patterns)));
    }
    if (options.pattern)
        patterns = {*options.pattern};

    if (options.period && options.pattern && plan.patterns[*options.pattern].countIn(*options.period) == 0)
        throw Error(Message("export.idle", "That pattern is not run in that period."));
    if (options.period && exportFormatOf(path).id != ExportFormat::Id::Pdf)
        throw Error(Message("export.period", "Only a PDF can be of one period."));

    switch (exportFormatOf(path).id) {
        using enum ExportFormat::Id;
    case Pdf:
        return writePdf(path, planReport(result, options.pattern, options.period), options.pageLayout);
    case Xlsx:
        return writeXlsx(path, planSheets(plan, result.batch, patterns, translateMessage));
    case Dxf:
        return writeDxf(path, plan, patterns);
    case Svg:
        return writeFileAtomically(path, [&, picture = pictureOf(plan, patterns)](const TextSink &sink) {
            writeSvg(
                picture.size, nameText(plan.job.name), [&](QPainter &painter) { picture.paint(painter); }, sink);
        });
    case Png:
        return writePng(path, pictureOf(plan, patterns));
    case Csv:
        return writeCsv(path, placementsSheet(plan, patterns));
    }
}

ExportFormat exportFormatOf(const std::filesystem::path &path)
{
    for (const ExportFormat &format : exportFormats()) {
        if (format.ending == QString::fromStdString(toUtf8(path.extension())).toLower().toStdString())
            return format;
    }
    throw inFile(path,
                 Error(Message("export.ending", "The name must end in one of: %1.").arg(listOf(exportEndings()))));
}

QStringList exportFilters()
{
    QStringList filters;
    for (const ExportFormat &format : exportFormats())
        filters << messageText(format.title) + QString::fromStdString(" (*" + format.ending + ")");
    return filters;
}

} // namespace glassplan
