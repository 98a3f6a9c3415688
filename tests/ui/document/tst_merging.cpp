#include "merging.h"
#include "testing.h"
#include "totals.h"

#include <QRegularExpression>
#include <QTest>

using namespace glassplan;

namespace {

// "auto A 700/2 >=690": the method, the job, cost and patterns, and the bound. Job B has another quantity, job R is
// A with its rows reversed, and "A3" is A with at most 3 patterns. A merge verifies nothing, so the patterns are empty.
Job jobOf(const QString &name)
{
    Job job = testing::sharedJob("tsai3-a");
    job.panels[0].quantity = job.panels[0].quantity[0] + (name.startsWith('B') ? 1 : 0);
    if (name.startsWith('R'))
        std::ranges::reverse(job.panels);
    if (name.size() > 1)
        job.rules.maxPatterns = name.mid(1).toInt();
    return job;
}

Plan planOf(const QString &text)
{
    const QStringList words = text.split(QRegularExpression("[ />=]+"), Qt::SkipEmptyParts);
    Plan plan;
    plan.method = words[0].toStdString();
    plan.job = jobOf(words[1]);
    plan.patterns.assign(words[3].toUInt(), {0, {}, 1, false, {}});
    plan.patterns[0].count += words[2].toInt() - words[3].toInt();
    plan.lowerBound = words[4].toDouble();
    return plan;
}

// Plans are parted by commas. A point of a curve has no method.
RunResult resultOf(const QString &text)
{
    RunResult result;
    std::vector<Plan> points;
    for (const QString &part : text.split(", ", Qt::SkipEmptyParts)) {
        if (part == "ended")
            result.hasEndedByItself = true;
        else if (part[0].isLower())
            result.solution = std::make_shared<const Solution>(Solution{planOf(part), {}, {}, {}});
        else
            points.push_back(planOf("auto " + part));
    }
    if (!points.empty())
        result.points = std::make_shared<const std::vector<Plan>>(std::move(points));
    return result;
}

// `asks` is its method and its job.
Scenario scenarioOf(const QString &asks, const QString &has)
{
    const RunResult results = resultOf(has);
    Scenario scenario{"", jobOf(asks.section(' ', 1)), {}, {}, results.solution, results.points};
    scenario.options.method = asks.section(' ', 0, 0).toStdString();
    return scenario;
}

QString textOf(const Scenario &scenario)
{
    const auto describe = [](const Plan &plan) {
        const std::optional<std::int64_t> most = plan.job.rules.maxPatterns;
        const char *job = plan.job.panels[0].name != "40in" ? "R" : plan.job.panels[0].quantity == 1000 ? "A" : "B";
        return QString("%1%2 %3/%4 >=%5")
            .arg(job, most ? QString::number(*most) : "")
            .arg(totalsOf(plan).cost)
            .arg(plan.patterns.size())
            .arg(plan.lowerBound);
    };
    QStringList parts;
    if (scenario.solution)
        parts << QString::fromStdString(scenario.solution->plan.method) + ' ' + describe(scenario.solution->plan);
    for (const Plan &point : scenario.tradeoff ? *scenario.tradeoff : std::vector<Plan>())
        parts << describe(point);
    return parts.join(", ");
}

} // namespace

class TestMerging : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void mergesARunsResult_data()
    {
        for (const char *column : {"asks", "has", "comes", "stays"})
            QTest::addColumn<QString>(column);
        const std::initializer_list<std::array<const char *, 5>> cases{
            {"the first plan", "auto A", "", "auto A 710/3 >=690", "auto A 710/3 >=690"},
            {"a cheaper plan", "auto A", "auto A 710/2 >=695", "auto A 700/3 >=690", "auto A 700/3 >=695"},
            {"a dearer plan", "auto A", "auto A 700/3 >=690", "auto A 710/2 >=695, ended", "auto A 700/3 >=695"},
            {"fewer patterns", "auto A", "auto A 700/3 >=700", "auto A 700/2 >=690", "auto A 700/2 >=700"},
            {"equal cost and a higher bound", "auto A", "auto A 700/2 >=690", "auto A 700/3 >=700",
             "auto A 700/2 >=700"},
            {"rows sorted during the run", "auto A", "auto A 710/2 >=695", "auto R 700/2 >=690", "auto A 700/2 >=695"},
            {"a bound that the new plan refutes", "auto A", "auto A 710/2 >=710", "auto A 700/2 >=690",
             "auto A 700/2 >=690"},
            {"a plan for the edited job", "auto B", "auto A 700/2 >=700", "auto B 710/2 >=690", "auto B 710/2 >=690"},
            {"the method was undone", "auto A", "auto A 700/2 >=700", "ga-csa A 734/3 >=600, ended",
             "auto A 700/2 >=700"},
            {"the edit was undone", "auto A", "auto A 700/2 >=700", "auto B 690/2 >=690, ended", "auto A 700/2 >=700"},
            {"neither plan is for the job", "auto A3", "auto A 700/2 >=700", "auto B 710/2 >=690",
             "auto B 710/2 >=690"},
            {"another method was asked for", "ga-csa A", "auto A 700/2 >=700", "ga-csa A 734/3 >=600",
             "ga-csa A 734/3 >=700"},
            {"a published method is under way", "ga-csa A", "ga-csa A 710/2 >=600", "ga-csa A 734/3 >=600",
             "ga-csa A 710/2 >=600"},
            {"a published method has ended", "ga-csa A", "ga-csa A 710/2 >=600", "ga-csa A 734/3 >=600, ended",
             "ga-csa A 734/3 >=600"},
            {"a stopped curve", "auto A", "A1 1000/1 >=1000, A2 700/2 >=700", "A3 734/3 >=600",
             "A1 1000/1 >=1000, A2 700/2 >=700"},
            {"a better point", "auto A", "A1 1000/1 >=900, A2 720/2 >=700, A3 710/3 >=690", "A2 705/2 >=690",
             "A1 1000/1 >=900, A2 705/2 >=700"},
            {"a point with a higher bound", "auto A", "A1 1000/1 >=690, A2 720/2 >=690", "A2 730/2 >=710",
             "A1 1000/1 >=710, A2 720/2 >=710"},
            {"a curve for the edited job", "auto B", "A1 1000/1 >=1000", "B2 720/2 >=690", "B2 720/2 >=690"},
            {"a superseded curve", "auto A", "A1 1000/1 >=1000", "B2 720/2 >=690", "A1 1000/1 >=1000"},
            {"a plan and its bound join the curve", "auto A", "auto A 700/3 >=700", "A2 720/2 >=690",
             "auto A 700/3 >=700, A2 720/2 >=700, A3 700/3 >=700"},
            {"a point's bound needs its limit", "auto A", "auto A 730/3 >=690", "A2 720/2 >=720",
             "auto A 730/3 >=690, A2 720/2 >=720"},
            {"and holds under that limit", "auto A2", "auto A2 720/2 >=690", "A2 720/2 >=720",
             "auto A2 720/2 >=720, A2 720/2 >=720"},
        };
        for (const auto &[name, asks, has, comes, stays] : cases)
            QTest::newRow(name) << asks << has << comes << stays;
    }

    void mergesARunsResult()
    {
        QFETCH(QString, asks);
        QFETCH(QString, has);
        QFETCH(QString, comes);
        QFETCH(QString, stays);
        const Scenario before = scenarioOf(asks, has);
        const Scenario after = merged(before, resultOf(comes));
        QCOMPARE(textOf(after), stays);
        QCOMPARE(after == before, stays == has);
    }

    void scenariosOfOneJobShareTheirBounds()
    {
        std::array all{scenarioOf("ga-csa A", "ga-csa A 700/2 >=630"), scenarioOf("auto R", "auto R 700/2 >=700"),
                       scenarioOf("auto A1", "auto A1 1000/1 >=650"), scenarioOf("auto B", "auto B 705/2 >=630")};
        shareResults(std::array{&all[0], &all[1], &all[2], &all[3]});
        QVERIFY(totalsOf(all[0].solution->plan).provenOptimal);
        QCOMPARE(textOf(all[2]), "auto A1 1000/1 >=700");
        QCOMPARE(textOf(all[3]), "auto B 705/2 >=630");
    }

    void theLeanPlanFollowsTheCurve()
    {
        Scenario scenario = scenarioOf("auto A", "A5 100007/5 >=0");
        Solution solution{planOf("auto A 100000/9 >=0"), {}, {}, {}};
        solution.plan.lean = planOf("auto A 100011/5 >=0").patterns;
        scenario.solution = std::make_shared<const Solution>(solution);
        shareResults(std::array{&scenario});
        QVERIFY(scenario.solution->plan.lean == planOf("auto A 100007/5 >=0").patterns);
    }

    void theCostOfMoreReachesThePlanThatStays()
    {
        Solution found{planOf("auto A 700/3 >=700"), {}, {}, {}};
        found.plan.costOfThousandMore.assign(3, CostRange{200, 200});
        const Scenario after
            = merged(scenarioOf("auto A", "auto A 700/2 >=690"), {std::make_shared<const Solution>(found)});
        QVERIFY(after.solution->plan.patterns.size() == 2 && costOfMore(after.solution->plan, 2));
    }
};

QTEST_APPLESS_MAIN(TestMerging)
#include "tst_merging.moc"
