#include "commands.h"
#include "console.h"
#include "faboptions.h"
#include "files.h"
#include "jobsource.h"
#include "presets.h"
#include "sizesheet.h"
#include "sizestudy.h"
#include "substratenames.h"
#include "summary.h"
#include "typedvalues.h"

namespace glassplan {

namespace {

Substrate generationNamed(const std::string &text, const Job &job)
{
    const Substrate *preset = presetNamed(text);
    std::vector<std::string> names;
    std::ranges::transform(substratePresets(), std::back_inserter(names), &Substrate::name);
    return generationsFor(job)[indexAmong(names, preset ? preset->name : text)];
}

SizeQuestion questionOf(const CommandLine &line)
{
    const QStringList operands = line.positionalArguments();
    if (operands.isEmpty() && !line.isSet("substrate"))
        throw Error(Message("usage.sizes", "Give a job, or a substrate such as --substrate G8.5."));
    SizeQuestion question{operands.isEmpty() ? jobFromOptions(line) : loadJob(line, operands.first()), {}};
    Job &job = question.job;
    std::vector<Substrate> generations;
    for (const QString &text : line.values("generation"))
        generations.push_back(CommandLine::parsed("generation", text,
                                                  [&](const std::string &name) { return generationNamed(name, job); }));
    if (!generations.empty())
        job.substrates = std::move(generations);

    Format &format = question.format;
    std::tie(format.aspectWidth, format.aspectHeight) = line.parsed("aspect", parseAspect);
    format.border = line.parsed(
        "border", [](const std::string &text) { return checkedBorder(parseTypedLength(text, Unit::Millimetre)); });
    const auto diagonal = [&](const char *option, double usual) {
        const auto parse = [](const std::string &text) { return checkedDiagonal(parseTypedLength(text, Unit::Inch)); };
        return line.isSet(option) ? line.parsed(option, parse) : usual;
    };
    const auto [from, to] = usualDiagonals(job, format.border);
    question.from = diagonal("from", from);
    question.to = diagonal("to", std::max(to, question.from));
    if (!line.isSet("from"))
        question.from = std::min(from, question.to);
    return question;
}

std::string curveText(const SizeCurve &curve, const Job &job)
{
    const Substrate &substrate = curve.substrate;
    std::vector<std::vector<std::string>> steps{
        {"Up to (in)", "Panel (mm)", "Panels", "Glass each (m²)", "Utilisation"}};
    for (auto point = curve.points.begin(); point != curve.points.end() && point->panels > 0; ++point) {
        if (point + 1 == curve.points.end() || point[1].panels != point->panels) {
            // The range may end before the count does.
            steps.push_back(
                {(point + 1 == curve.points.end() ? "at least " : "") + formatNumber(point->diagonal),
                 formatLength(point->width, Unit::Millimetre) + " × " + formatLength(point->height, Unit::Millimetre),
                 std::to_string(point->panels), formatNumber(point->glassPerPanel(substrate), 4),
                 formatPercent(point->utilisation(substrate))});
        }
    }
    std::vector<std::vector<std::string>> products{
        {"Product", "Diagonal (in)", "Panels", "To spare (mm)", "Less to gain (mm)", "Panels then"}};
    const auto millimetres
        = [](std::optional<Length> length) { return length ? formatLength(*length, Unit::Millimetre) : "-"; };
    for (const ProductYield &product : curve.products) {
        products.push_back({job.panels[product.panel].name, formatNumber(product.diagonal, 1),
                            std::to_string(product.panels), millimetres(product.spare), millimetres(product.toGain),
                            product.toGain ? std::to_string(product.panelsThen) : "-"});
    }
    return printable(substrate.name) + ", " + formatSize(substrate.width, substrate.height, Unit::Millimetre) + "\n"
        + (steps.size() > 1 ? formatTable(steps) : "No size in this range can be cut from it.\n")
        + (products.size() > 1 ? "\n" + formatTable(products) : "");
}

} // namespace

int sizesCommand(const QStringList &arguments)
{
    CommandLine line(
        "glassplan-cli sizes [JOB] [options]",
        "Counts the panels on a substrate for each diagonal, under the job's rules. Without a job, give --substrate.");
    line.addOption({"aspect", "The picture's aspect ratio. Default: 16:9.", "W:H", "16:9"});
    line.addOption(
        {"border", "The border on each side of the picture, in mm. Default: 5, which is an assumption.", "B", "5"});
    line.addOption({"from", "The first diagonal. Default: a little below the job's products, or 30.", "INCHES"});
    line.addOption({"to", "The last diagonal. Default: a little above them, or 100.", "INCHES"});
    line.addOption({"generation",
                    "Studies this generation, with the job's edge, in place of its substrates. May be repeated.",
                    "NAME"});
    line.addOption({"out",
                    "Saves every tenth of an inch and every product as CSV. With -, that goes to standard output.",
                    "FILE.csv"});
    addJobOptions(line);
    if (!line.read(arguments, 0, 1))
        return 0;
    const QString out = line.value("out");
    if (line.isSet("out") && out != "-") {
        if (!out.endsWith(".csv", Qt::CaseInsensitive))
            throw inFile(pathOf(out), Error(Message("export.ending", "The name must end in one of: %1.").arg(".csv")));
        checkNotInput(out, line.positionalArguments().value(0));
        checkWritable(pathOf(out));
    }
    const SizeQuestion question = questionOf(line);
    const std::vector<SizeCurve> curves = studySizes(question);
    if (out == "-") {
        writeCsvText(sizeSheet(curves, question.job), printOut);
        return 0;
    }
    if (line.isSet("out"))
        writeCsv(pathOf(out), sizeSheet(curves, question.job));
    for (const SizeCurve &curve : curves)
        printOut((&curve == curves.data() ? "" : "\n") + curveText(curve, question.job));
    return 0;
}

} // namespace glassplan
