#include "commandline.h"
#include "commands.h"
#include "console.h"
#include "exporting.h"
#include "files.h"
#include "languages.h"
#include "messagetext.h"
#include "planfile.h"
#include "solve.h"

namespace glassplan {

namespace {

QPageSize parsePaper(const std::string &name)
{
    for (const QPageSize::PageSizeId paper : {QPageSize::A4, QPageSize::A3, QPageSize::Letter}) {
        if (QPageSize::key(paper).compare(QString::fromStdString(name), Qt::CaseInsensitive) == 0)
            return paper;
    }
    throw Error(Message("export.paper", "\"%1\" is not a paper size. Use A4, A3 or Letter.").arg(name));
}

void useLanguage(const std::string &code)
{
    // zh-tw and zh-Hant name the same language as zh_TW.
    const QLocale locale(QString::fromStdString(code));
    if (!installLanguage(languageFor(locale)))
        throw Error(Message("export.language", "\"%1\" is not a language. Use en, zh_TW or zh_CN.").arg(code));
}

std::size_t periodNamed(const std::string &name, const Job &job)
{
    if (job.periods.empty())
        throw Error(Message("export.no-periods", "The plan has no periods."));
    return indexAmong(job.periods, name);
}

// A plan file holds no batch plan, so it is made again from the job.
void addBatch(PlanResult &result)
{
    const Batch batch = batchFor(result.plan.job);
    result.batch = batch.plan;
    if (batch.whyNot)
        result.whyNoBatch = messageText(*batch.whyNot);
}

} // namespace

int exportCommand(const QStringList &arguments)
{
    CommandLine line(
        "glassplan-cli export PLAN.json OUT [options]",
        QString::fromStdString("Writes a plan by OUT's ending: " + listOf(exportEndings()) + ". Needs no display."));
    line.addOption({"pattern", "Only this pattern, counted from 1.", "N"});
    line.addOption({"period", "For PDF: only the floor sheets of the period with this name.", "NAME"});
    line.addOption({"paper", "For PDF: A4 (default), A3 or Letter.", "SIZE", "A4"});
    line.addOption({"landscape", "For PDF: turn the paper."});
    line.addOption({"language", "en (default), zh_TW or zh_CN.", "CODE", "en"});
    if (!line.read(arguments, 2, 2))
        return 0;
    line.parsed("language", useLanguage);
    ExportOptions options;
    options.pageLayout.setPageSize(line.parsed("paper", parsePaper));
    if (line.isSet("landscape"))
        options.pageLayout.setOrientation(QPageLayout::Landscape);
    if (line.isSet("pattern"))
        options.pattern = static_cast<std::size_t>(line.parsed("pattern", parseWhole) - 1);

    const QString out = line.positionalArguments().last();
    PlanResult result{readPlan(pathOf(line.positionalArguments().first()))};
    if (line.isSet("period"))
        options.period
            = line.parsed("period", [&](const std::string &name) { return periodNamed(name, result.plan.job); });
    checkWritable(pathOf(out));
    if (exportFormatOf(pathOf(out)).showsBatch)
        addBatch(result);
    exportPlan(pathOf(out), result, options);
    printOut("Wrote " + printable(out.toStdString()) + "\n");
    return 0;
}

} // namespace glassplan
