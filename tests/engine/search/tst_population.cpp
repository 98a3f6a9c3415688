#include "cornerspace.h"
#include "freerectangles.h"
#include "population.h"
#include "randominstance.h"
#include "testing.h"

#include <QTest>

#include <tbb/global_control.h>

#include <set>

using namespace glassplan;

namespace {

constexpr std::array procedures{Procedure::CornerSpace, Procedure::BottomLeft, Procedure::BestFit};

Instance sheetWith(Coord width, Coord height, const std::vector<std::pair<Coord, Coord>> &sizes, bool rotate = true)
{
    Instance instance;
    instance.substrates = {{width, height}};
    for (const auto &[across, up] : sizes)
        instance.panels.push_back({across, up, rotate && across != up, 100});
    instance.rules.cuts = Cuts::Free;
    return instance;
}

QString textOf(const std::vector<Box> &boxes)
{
    QStringList words;
    for (const Box &box : boxes)
        words << QString("(%1,%2,%3,%4)").arg(box.x0).arg(box.y0).arg(box.x1 - box.x0).arg(box.y1 - box.y0);
    return words.join(' ');
}

Layout decoded(Decoder &decoder, const std::vector<Gene> &genes)
{
    const std::span<const Slot> slots = decoder.decode(genes);
    return {0, {slots.begin(), slots.end()}};
}

QString panelsBy(Procedure procedure, const Instance &instance, const std::vector<Gene> &genes)
{
    return textOf(boxesOf(decoded(*makeDecoder(procedure, instance, 0), genes), instance));
}

bool isFree(const Box &box, std::vector<Box> taken, const Instance::Substrate &glass)
{
    taken.push_back(box);
    return box.x0 >= 0 && box.y0 >= 0 && box.x1 <= glass.width && box.y1 <= glass.height && !findOverlap(taken);
}

void evolveForArea(Population &population, const Instance &instance, int generations)
{
    for (; generations > 0; --generations) {
        population.breed({});
        for (Chromosome &member : population.members()) {
            member.fitness = 0;
            for (const Slot &slot : member.layout.slots)
                member.fitness -= instance.panels[slot.panel].area();
        }
        population.select();
    }
}

} // namespace

class TestPopulation : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void cornerSpaceGivesTheWorkedExample()
    {
        const Instance instance = sheetWith(100, 60, {{30, 30}, {55, 14}, {40, 30}});
        CornerSpace decoder(instance, 0);
        QCOMPARE(textOf(boxesOf(decoded(decoder, {2, 1, 1, 0, 2, 1, 0, 0}), instance)),
                 "(0,0,40,30) (40,0,55,14) (40,14,55,14) (0,30,30,30) (30,30,40,30) (70,30,30,30)");
        QCOMPARE(textOf(decoder.spaces()), "(40,28,60,2) (95,0,5,28)");
    }

    void cornerSpacesMergeOnlyIfTheyTouch()
    {
        const Instance instance = sheetWith(10, 10, {{6, 3}, {10, 2}}, false);
        CornerSpace decoder(instance, 0);
        decoder.decode(std::vector<Gene>{0, 1, 0});
        QCOMPARE(textOf(decoder.spaces()), "(0,8,10,2) (6,5,4,3) (6,0,4,3)");
    }

    void bottomLeftSlidesButCannotReachACoveredHole()
    {
        const Instance instance = sheetWith(10, 10, {{4, 4}, {10, 2}, {3, 3}}, false);
        QCOMPARE(panelsBy(Procedure::BottomLeft, instance, {0, 1, 2}), "(0,0,4,4) (0,4,10,2) (0,6,3,3)");
        QCOMPARE(panelsBy(Procedure::BestFit, instance, {0, 1, 2}), "(0,0,4,4) (0,4,10,2) (4,0,3,3)");
    }

    void bestFitTurnsAPanelToFitSnugly()
    {
        QCOMPARE(panelsBy(Procedure::BestFit, sheetWith(10, 7, {{7, 3}}), {0}), "(0,0,3,7)");
    }

    void decodersMakeSoundLayouts()
    {
        Random random(2);
        std::size_t placed = 0;
        for (int round = 0; round < 400; ++round) {
            Instance instance = testing::randomInstance(random);
            instance.rules.cuts = Cuts::Free;
            std::vector<Gene> genes(60);
            for (const Procedure procedure : procedures) {
                const auto decoder = makeDecoder(procedure, instance, 0);
                for (int use = 0; use < 4; ++use) {
                    std::ranges::generate(genes,
                                          [&] { return static_cast<Gene>(random.below(instance.panels.size() + 1)); });
                    const Layout layout = decoded(*decoder, genes);
                    QVERIFY(testing::isSound(layout, instance));
                    QVERIFY(meetsRules(layout, instance));
                    QVERIFY(layout.slots == decoded(*makeDecoder(procedure, instance, 0), genes).slots);
                    placed += layout.slots.size();
                }
            }
        }
        QVERIFY(placed > 20'000);
    }

    void freeRectanglesCoverEveryFreePlace()
    {
        Random random(3);
        const Instance instance = sheetWith(12, 10, {{1, 1}});
        FreeRectangles free(instance, 0);
        for (int round = 0; round < 100; ++round) {
            free.reset(10);
            std::vector<Box> taken;
            for (int probe = 0; probe < 60; ++probe) {
                Box box{random.between(0, 11), random.between(0, 9), random.between(1, 5), random.between(1, 5)};
                box.x1 += box.x0;
                box.y1 += box.y0;
                const bool covered = std::ranges::any_of(free.boxes(), [&](const Box &room) {
                    return room.x0 <= box.x0 && room.y0 <= box.y0 && box.x1 <= room.x1 && box.y1 <= room.y1;
                });
                QCOMPARE(covered, isFree(box, taken, instance.substrates[0]));
                if (covered) {
                    free.occupy(box);
                    taken.push_back(box);
                }
            }
        }
    }

    void firstGenerationIsDistinct()
    {
        const Instance instance = instanceOf(testing::sharedJob("tsai3-a"));
        Population population(instance, 0, Procedure::CornerSpace, {}, 1);
        population.breed({});
        std::set<std::vector<Gene>> distinct;
        for (const Chromosome &member : population.members())
            distinct.insert(member.genes);
        QCOMPARE(distinct.size(), 50);
        QCOMPARE(distinct.begin()->size(), 5);
        population.select();
        population.breed({});
        QCOMPARE(population.members().size(), 90);
    }

    void chromosomesAreRepairedAndLayoutsMeetTheRules()
    {
        Random random(4);
        for (std::uint64_t round = 0; round < 150; ++round) {
            const Instance instance = testing::randomInstance(random);
            Population population(instance, 0, procedures[round % 3], {.population = random.between(2, 9)}, round);
            evolveForArea(population, instance, 3);
            population.breed({});
            for (const Chromosome &member : population.members()) {
                QVERIFY(testing::isSound(member.layout, instance));
                QVERIFY(meetsRules(member.layout, instance));
                for (std::size_t panel = 0; panel < instance.panels.size(); ++panel)
                    QVERIFY(std::ranges::count(member.genes, panel) <= instance.panels[panel].demand);
            }
        }
    }

    void evolvesAlikeOnAnyNumberOfThreads()
    {
        const Instance instance = instanceOf(testing::sharedJob("it-g86"));
        const auto bestOn = [&](std::size_t threads, int generations) {
            const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
            Population population(instance, 0, Procedure::CornerSpace, {}, 5);
            evolveForArea(population, instance, generations);
            return population.members().front();
        };
        const Chromosome alone = bestOn(1, 30);
        QVERIFY(alone.genes == bestOn(2, 30).genes);
        QVERIFY(alone.fitness < bestOn(1, 1).fitness);
    }
};

QTEST_APPLESS_MAIN(TestPopulation)
#include "tst_population.moc"
