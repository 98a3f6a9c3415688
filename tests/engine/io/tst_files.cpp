#include "files.h"
#include "jobfile.h"
#include "planfile.h"
#include "protocol.h"
#include "testing.h"
#include "validation.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>

#ifndef _WIN32
#include <sys/resource.h>
#endif

using namespace glassplan;
using namespace glassplan::testing;
namespace fs = std::filesystem;

namespace {

// The cases are written with single quotes, as moc cannot read raw strings.
QString doubled(QString text)
{
    return text.replace('\'', '"');
}

std::string soundJob()
{
    return doubled("{'format': 'glassplan-job', 'version': 1, 'unit': 'mm',\n"
                   "'substrates': [{'name': 'G6', 'width': 1800, 'height': 1500}],\n"
                   "'panels': [{'name': 'a', 'width': 850, 'height': 540, 'quantity': 4},\n"
                   "{'name': 'b', 'width': 900, 'height': 560, 'quantity': 2}]}")
        .toStdString();
}

std::string fullJob()
{
    return readFile(dataPath("files/job-with-every-key.json"), 1);
}

std::string changed(const std::string &text, const QString &from, const QString &to)
{
    QString result = QString::fromStdString(text);
    return result.replace(result.indexOf(doubled(from)), from.size(), doubled(to)).toStdString();
}

QString refusalOf(const std::string &text)
{
    return errorOf([&] { validate(jobFromText(text)); });
}

Plan soundPlan()
{
    const auto mm = Length::fromMillimetres;
    Plan plan;
    plan.job = jobFromText(soundJob());
    plan.method = "auto";
    plan.patterns
        = {{0, {{0, mm(0), mm(0), false}, {0, mm(850), mm(0), false}, {1, mm(0), mm(540), true}}, 2, false, "dp"}};
    plan.lowerBound = 1;
    plan.seconds = 0.25;
    plan.glassCostPerThousand = {333.25, 0.1};
    plan.costOfThousandMore = {CostRange{333, 334}, CostRange{HUGE_VAL, HUGE_VAL}};
    plan.statistics = {{"nodes", 7}};
    plan.notes = {located(Message::verbatim("%2 <b>"), Message::verbatim("text"))};
    return plan;
}

void addChanges(std::initializer_list<std::array<const char *, 3>> changes)
{
    QTest::addColumn<QString>("from");
    QTest::addColumn<QString>("to");
    QTest::addColumn<QString>("message");
    for (const auto &[from, to, message] : changes)
        QTest::addRow("%s as %s", from, to) << from << to << message;
}

} // namespace

class TestFiles : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    fs::path pathOf(const char *name) const { return pathFromUtf8(m_folder.filePath(name).toStdString()); }

private Q_SLOTS:
    void keepsEveryKeyOfAJob()
    {
        Job job = jobFromText(fullJob());
        QCOMPARE(job.substrates[0].width.nanometres(), 1'850'001'000);
        QCOMPARE(job.panels[0].maxSurplus, 0);
        // These lengths have no exact form in inches.
        for (const Unit unit : allUnits) {
            job.unit = unit;
            writeJob(pathOf("訂單 1.json"), job);
            QVERIFY(readJob(pathOf("訂單 1.json")) == job);
        }
    }

    void namesRowsThatHaveNoName()
    {
        const Job job = jobFromText(changed(changed(soundJob(), "'name': 'a',", ""), "'b'", "'P1'"));
        QCOMPARE(job.panels[0].name, "P1'");
    }

    void readsWhatWindowsEditorsWrite()
    {
        const QString text = QString::fromStdString(fullJob()).replace(",\n", ",\r\n");
        for (const auto form : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(form, mark)(text);
                QVERIFY(jobFromText(bytes.toStdString()) == jobFromText(fullJob()));
            }
        }
        QCOMPARE(refusalOf("\xEF\xBB\xBF"), "The file is empty.");
        QVERIFY(refusalOf("{\"name\": \"40\xA6\x54\"}").contains("not UTF-8"));
    }

    void readsWordsInAnyLetterCase()
    {
        const Job job
            = jobFromText(R"({"unit": " CM", "rules": {"cuts": "Two-Stage"}, "substrates": [], "panels": []})");
        QCOMPARE(job.unit, Unit::Centimetre);
        QCOMPARE(job.rules.cuts, Cuts::TwoStage);
    }

    void namesTheFieldAndTheCause_data()
    {
        addChanges({
            {"850", "0", "panel 1 ('a'), width: It must be more than zero, but is 0 mm."},
            {"540", "-540", "panel 1 ('a'), height: It must be more than zero, but is -540 mm."},
            {"850", "\"850\"", "panel 1 ('a'), width: It must be a number, but is text in quotes."},
            {"850", "850.0000001", "width: 850.0000001 has too many decimals."},
            {"850", "1e30", "width: 1e30 is too large."},
            {"850", "1e999", "line 3, column 39: The number is too large."},
            {"850", "NaN", "line 3, column 35: \"NaN\" is not a number."},
            {": 4}", ": 4.5}", "quantity: 4.5 is not a whole number."},
            {": 4}", ": 0}", "quantity: It must be more than zero, but is 0."},
            {": 4}", ": 1000000001}", "quantity: 1000000001 is beyond the limit of 1000000000."},
            {": 4}", ": 18446744073709551617}", "quantity: 18446744073709551617 is too large."},
            {": 4}", ": 4, 'yield': 95}", "yield: It must be a share from 0.01 to 1"},
            {": 4}", ": 4, 'max_surplus': -1}", "max_surplus: It cannot be negative"},
            {": 4}", ": 4, 'rotate': 'no'}", "rotate: It must be true or false"},
            {": 4}", ": 4, 'rotation': false}", "panel 1 ('a'): The key 'rotation' is unknown."},
            {": 4}", ": 4, 'quantity': 5}", "quantity: The key is given twice."},
            {": 4}", ": 4,}", "JSON allows no comma after the last item."},
            {"quantity", "qty", "quantity: It is missing. The keys given are: name, width, height, qty."},
            {"'b'", "'a'", "panel 2 ('a'), name: The name 'a' is repeated: row 1 has it already."},
            {"'b'", "“b”", "line 4, column 10: JSON needs straight double quotes."},
            {"850", "1801", "1801 × 540 mm fits no substrate: it is too large."},
            {"540,", "1600, 'rotate': false,", "fits no substrate because its rotation is locked."},
            {"1500", "1500, 'edge': 460", "900 × 560 mm fits no substrate because of the edge."},
            {"1500", "1500, 'edge': 750", "substrate 1 ('G6'), edge: An edge of 750 mm"},
            {"1500", "1500, 'cost': 0", "cost: It must be more than zero"},
            {"1500", "1500, 'available': 1.5", "available: 1.5 is not a whole number."},
            {"850", "0.24", "limit of 20000 panels on a substrate"},
            {"'mm'", "'ft'", "unit: 'ft' is not a unit."},
            {"'mm'", "'mm', 'rules': {'cuts': 'laser'}", "rules.cuts: 'laser' is not a kind of cuts."},
            {"'mm'", "'mm', 'rules': {'gap': -1}", "rules.gap: It cannot be negative"},
            {"'mm'", "'mm', 'rules': {'kerf': 1}", "rules: The key 'kerf' is unknown."},
            {"'mm',", "'mm', // note", "JSON allows no comments."},
            {": 1,", ": 3,", "version 3 of \"glassplan-job\", from a newer Glassplan."},
            {"glassplan-job", "other", "This is a \"other\" file"},
            {"[{'name': 'G6', 'width': 1800, 'height': 1500}]", "[]", "at least one substrate"},
        });
    }
    void namesTheFieldAndTheCause()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const QString refusal = refusalOf(changed(soundJob(), from, to));
        QVERIFY2(doubled(refusal).contains(doubled(message)), qPrintable(refusal));
    }

    void recognisesEveryCutOffFile()
    {
        const std::string whole = fullJob();
        for (std::size_t size = 1; size < whole.rfind('}'); ++size)
            QVERIFY2(refusalOf(whole.substr(0, size)).contains("cut off"),
                     qPrintable(refusalOf(whole.substr(0, size))));
    }

    void allowsEachLimitAndNoMore()
    {
        Job job = jobFromText(soundJob());
        const auto refusal = [&] { return errorOf([&] { validate(job); }); };
        const auto grow = [](auto &rows, std::size_t count) {
            while (rows.size() < count) {
                rows.push_back(rows.front());
                rows.back().name = std::to_string(rows.size());
            }
        };
        job.panels[0].quantity = 1'000'000'000;
        job.panels[1].width = Length::fromMillimetres(9); // 200 × 100 on a substrate
        job.panels[1].height = Length::fromMillimetres(15);
        grow(job.panels, 1000);
        grow(job.substrates, 50);
        QCOMPARE(refusal(), "");
        job.substrates[0].width = Length::fromMillimetres(1809);
        QVERIFY(refusal().contains("limit of 20000 panels"));
        grow(job.panels, 1001);
        grow(job.substrates, 51);
        QCOMPARE(refusal(), "substrates: 51 is beyond the limit of 50.\npanels: 1001 is beyond the limit of 1000.");

        const auto nested = [](std::size_t depth) {
            return errorOf([=] { parseJson(std::string(depth, '[') + std::string(depth, ']')); });
        };
        QCOMPARE(nested(64), "");
        QVERIFY(nested(65).contains("limit of 64 levels"));
        const std::string zeros = QByteArray("0,").repeated(500'000).toStdString();
        QVERIFY(errorOf([&] { parseJson("[" + zeros + "0]"); }).contains("limit of 500000 items"));
        QVERIFY(nested(1'000'000).contains("limit of 64 levels"));

        writeFileAtomically(pathOf("large.json"), soundJob());
        fs::resize_file(pathOf("large.json"), 20 * 1024 * 1024);
        QVERIFY(errorOf([&] { readJob(pathOf("large.json")); }).contains("zero byte"));
        fs::resize_file(pathOf("large.json"), 20 * 1024 * 1024 + 1);
        QVERIFY(errorOf([&] { readJob(pathOf("large.json")); }).contains("limit of 20 MB"));
    }

    void keepsAPlan()
    {
        Plan plan = soundPlan();
        for (const Unit unit : allUnits) {
            plan.job.unit = unit;
            writePlan(pathOf("plan.json"), plan);
            QVERIFY(readPlan(pathOf("plan.json")) == plan);
            QVERIFY(readJob(pathOf("plan.json")) == plan.job);
        }
    }

    void refusesFalsePlans_data()
    {
        addChanges({
            {"'x': 850", "'x': 849", "verlap"},
            {"'x': 850", "'x': 951", "Bounds"},
            {"'x': 850", "'x': 999999999999", "Bounds"},
            {"'count': 2", "'count': 1", "Demand"},
            {"'count': 2", "'count': -2", "pattern 1"},
            {"'count': 2", "'count': 2.5", "pattern 1, count: 2.5 is not a whole number."},
            {"'substrates_used': 2", "'substrates_used': 1", "substrates_used is 1, but the patterns add up to 2."},
            {"'proven_optimal': false", "'proven_optimal': true", "lower_bound is below the cost"},
            {"'lower_bound': 1", "'lower_bound': 3", "Bound"},
            {"'name': 'b', 'x'", "'name': 'c', 'x'", "pattern 1, panel 3, name: 'c' is not in the plan's job."},
            {"'version': 1", "'version': 3", "from a newer Glassplan"},
        });
    }
    void refusesFalsePlans()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const QString refusal
            = errorOf([&] { planFromJson(parseJson(changed(toLine(toJson(soundPlan())), from, to))); });
        QVERIFY2(doubled(refusal).contains(doubled(message)), qPrintable(refusal));
    }

    void carriesEachEventOnOneLine()
    {
        const auto carried = [](const Event &event) {
            const std::string line = toLine(toJson(event));
            return parseEvent(line.substr(0, line.find('\n')));
        };
        const Progress progress{0.5, "pricing", 701, 699.25, 699.875};
        QVERIFY(carried(Event::of(progress)).progress == progress);
        for (const auto kind : {Event::Kind::Batch, Event::Kind::Plan, Event::Kind::Point, Event::Kind::Result}) {
            const Event event = carried(Event::of(kind, soundPlan()));
            QVERIFY(event.kind == kind && event.plan == soundPlan());
        }
        const Error error(located(Message::verbatim("two\nlines"), Message::verbatim("%1")), Failure::Impossible);
        const Event event = carried(Event::of(Event::Kind::Error, error));
        QVERIFY(event.failure == Failure::Impossible && event.messages == error.messages());
        const std::string line = toLine(toJson(Event::of(Event::Kind::Result, soundPlan())));
        QVERIFY(errorOf([&] { parseEvent(line.substr(0, 200)); }).contains("cut off"));
        QVERIFY(errorOf([&] { parseEvent(changed(line, "'x': 850", "'x': 849")); }).contains("verlap"));
    }

    void namesWhyAFileCannotBeUsed()
    {
        fs::create_directory(pathOf("folder"));
        QVERIFY(errorOf([&] { readJob(pathOf("none.json")); }).contains("none.json: there is no such file"));
        QVERIFY(errorOf([&] { readJob(pathOf("folder")); }).contains("it is a folder"));
        QVERIFY(errorOf([&] { writeFileAtomically(pathOf("folder"), "new"); }).contains("it is a folder"));
        QVERIFY(errorOf([&] { checkWritable(pathOf("none/plan.json")); }).contains("there is no such file or folder"));
        QVERIFY(errorOf([] { checkWritable({}); }).contains("there is no such file or folder"));
        writeFileAtomically(pathOf("locked"), "old");
        QFile::setPermissions(m_folder.filePath("locked"), QFile::ReadOwner);
        QVERIFY(errorOf([&] { writeFileAtomically(pathOf("locked"), "new"); }).contains("read-only"));
        QCOMPARE(readFile(pathOf("locked"), 1), "old");
    }

    void leavesTheOldFileWholeIfASaveFails()
    {
#ifdef _WIN32
        QSKIP("Windows has no limit on a file's size to fail a save with.");
#else
        fs::create_directory(pathOf("saves"));
        const fs::path file = pathOf("saves/plan.json");
        writeFileAtomically(file, "old");
        fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{1000, usual.rlim_max};
        QVERIFY(std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
        setrlimit(RLIMIT_FSIZE, &small);
        const QString refusal = errorOf([&] { writeFileAtomically(file, std::string(2000, 'n')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY2(refusal.contains("No file was changed."), qPrintable(refusal));
        QCOMPARE(readFile(file, 1), "old");
        QCOMPARE(std::distance(fs::directory_iterator(pathOf("saves")), {}), 1);

        fs::create_symlink(file, pathOf("link.json"));
        writeFileAtomically(pathOf("link.json"), "new");
        QCOMPARE(readFile(file, 1), "new");
        QVERIFY(fs::status(file).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
#endif
    }
};

QTEST_GUILESS_MAIN(TestFiles)
#include "tst_files.moc"
