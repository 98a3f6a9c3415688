#include "jobfile.h"
#include "messagejson.h"
#include "optionsjson.h"
#include "stoppedsolve.h"
#include "suitability.h"
#include "testing.h"

#include <QTest>

using namespace glassplan;

namespace {

Job jobWith(const Rule &rule)
{
    Job job = testing::sharedJob("tsai3-a");
    job.existingPatterns = {{"G6", job.substrates[0].width, job.substrates[0].height, {}}};
    rule.visit(job.rules, [&]<typename Value>(Value &value) {
        if constexpr (std::is_same_v<Value, Cuts>)
            value = Cuts::TwoStage;
        else if constexpr (std::is_same_v<Value, Length>)
            value = Length::fromMillimetres(1);
        else if constexpr (std::is_same_v<Value, Decimal>)
            value = Decimal::fromBillionths(Decimal::scale / 2);
        else if constexpr (std::is_same_v<Value, NamePairs>)
            value = {{job.panels[0].name, job.panels[1].name}};
        else if constexpr (std::is_same_v<Value, std::int64_t>)
            value = 20;
        else
            value = Value(1);
    });
    return job;
}

std::vector<Message> refusalOf(const Job &job, const std::string &method)
{
    try {
        testing::solveWithoutTime(job, method);
    } catch (const Error &error) {
        if (error.failure() == Failure::BadInput)
            return error.messages();
    }
    return {};
}

} // namespace

class TestTables : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyRuleIsSavedLiftedAndRefusedUnlessListed()
    {
        for (const Rule &rule : ruleTable()) {
            Job job = jobWith(rule);
            QVERIFY2(jobFromJson(parseJson(toText(toJson(job)))) == job, rule.key.c_str());
            QVERIFY2(refusalOf(job, "auto").empty() && refusalOf(job, "batch").empty(), rule.key.c_str());
            const Run run(job, {}, {}, {});
            QVERIFY(testing::errorOf([&] { refuseRulesBut(run, {}); }).contains(rule.key.c_str()));
            QCOMPARE(testing::errorOf([&] { refuseRulesBut(run, std::array{rule.id}); }), "");
            rule.lift(job.rules);
            QVERIFY(job.rules == Rules());
        }
    }

    void aRefusalKeepsItsSpellingsAndCarriesTitles()
    {
        Job job = testing::sharedJob("tsai3-a");
        job.rules.maxPatterns = 2;
        const Json json = parseJson(toText(toJson(refusalOf(job, "exact"))));
        QCOMPARE(json.items().at(0).find("arguments")->items().at(1).text(), "max_patterns");
        const Message read = messagesFromJson(json.items()).at(0);
        QCOMPARE(read.toString(), "The method exact cannot honour \"max_patterns\". The method auto can.");
        QCOMPARE(read.withTitles().toString(),
                 "The method “Exact model” cannot honour \"Most patterns\". The method “Automatic” can.");
        job.rules.cuts = Cuts::TwoStage;
        QVERIFY(refusalOf(job, "exact").at(0).withTitles().toString().find("Cuts: two-stage") != std::string::npos);
    }

    void everyOptionHasOneRangeInFilesAndOnTheCommandLine()
    {
        SolveOptions options;
        for (const SolveOption &option : optionTable()) {
            const SolveOptions before = options;
            option.read(option.choices.empty() ? formatExactly(option.most) : option.choices[1], options);
            QVERIFY2(options != before, option.key.c_str());
            if (option.most == 0)
                continue;
            for (const double value : {option.least - 1, option.most * 2}) {
                const std::string text = formatExactly(value);
                QVERIFY(!testing::errorOf([&] { option.read(text, options); }).isEmpty());
                const Json json = Json::object().add(option.key, Json::number(text));
                QVERIFY(testing::errorOf([&] { optionsFromJson(json); }).contains(option.key.c_str()));
            }
        }
        QVERIFY(optionsFromJson(parseJson(toText(toJson(options)))) == options);
    }
};

QTEST_APPLESS_MAIN(TestTables)
#include "tst_tables.moc"
