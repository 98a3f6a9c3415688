#include "covering.h"
#include "masterlp.h"
#include "random.h"
#include "testing.h"
#include "vertex.h"

#include <QTest>

using namespace glassplan;

namespace {

// Ten of the first size and 7 to 9 of the second, at a mixed yield of a half. Two of the cheaper substrate are left.
Instance smallOrder()
{
    Instance instance;
    instance.substrates = {{100, 100, 2, 2}, {100, 100, 5}};
    instance.panels = {{10, 10, false, 10}, {20, 10, true, 7, 9}};
    instance.mixedYield = Decimal::fromBillionths(Decimal::scale / 2);
    return instance;
}

std::vector<Column> smallColumns()
{
    return {{0, {{0, 4}}}, {1, {{0, 4}, {1, 7}}}, {1, {{1, 3}}, true}};
}

// Each size has a column of its own on the first substrate, which is never short, so the LP is feasible.
std::vector<Column> randomProblem(Instance &instance, Random &random)
{
    instance.substrates = {{1, 1, 3}, {1, 1, 1 + random.real(), random.between(0, 40)}};
    instance.mixedYield = Decimal::fromBillionths(Decimal::scale / 10 * random.between(8, 10));
    std::vector<Column> columns;
    for (std::int64_t sizes = random.between(1, 8); sizes > 0; --sizes) {
        columns.push_back({0, {{instance.panels.size(), random.between(1, 9)}}});
        instance.panels.push_back({1, 1, false, random.between(1, 500)});
    }
    for (std::int64_t others = random.between(0, 12); others > 0; --others) {
        Column &column = columns.emplace_back(Column{random.below(2), {}});
        for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
            if (random.chance(0.5))
                column.counts.push_back({panel, random.between(1, 2)});
        }
    }
    return columns;
}

struct SmallSolution
{
    double cost = 0;
    bool feasible = false;
    std::vector<double> amounts;
};

std::vector<ScaledColumn> scaledColumns(const ScaledRows &rows, const std::vector<Column> &columns)
{
    std::vector<ScaledColumn> scaled(columns.size());
    std::ranges::transform(columns, scaled.begin(), [&](const Column &column) { return rows.scaled(column); });
    return scaled;
}

Vertex optimumOf(const ScaledRows &rows, const std::vector<ScaledColumn> &columns)
{
    std::vector<const ScaledColumn *> pointers(columns.size());
    std::ranges::transform(columns, pointers.begin(), [](const ScaledColumn &column) { return &column; });
    Vertex vertex(rows);
    vertex.solve(pointers, {});
    return vertex;
}

SmallSolution solveSmall(Instance instance, const std::vector<Column> &columns)
{
    instance.setupCost = 0;
    const ScaledRows rows(instance);
    const std::vector<ScaledColumn> scaled = scaledColumns(rows, columns);
    const Vertex vertex = optimumOf(rows, scaled);
    SmallSolution solution{vertex.cost(), vertex.isFeasible(), std::vector<double>(columns.size())};
    for (const auto &[column, amount] : vertex.uses())
        solution.amounts[std::size_t(column - scaled.data())] = amount;
    return solution;
}

} // namespace

class TestMaster : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void sumsRowsExactly()
    {
        const Instance instance = smallOrder();
        const MasterProblem master(instance);
        const Wide half = Decimal::scale / 2;
        QVERIFY((master.rowSums(smallColumns(), {2, 1, 1}) == std::vector{20 * half, 13 * half, 4 * half, 4 * half}));
        QCOMPARE(master.mostUseful(smallColumns()[0]), 3);
        QCOMPARE(master.mostUseful(smallColumns()[1]), 5);
        const std::vector duals{0.5, 0.25, -1.0, 0.0};
        QVERIFY((master.pricesAt(duals) == DualPrices{{0.5, 0.25}, {3, 5}}));
    }

    void heedsEveryLimit()
    {
        Instance instance = smallOrder();
        const auto allows
            = [&](const ColumnCounts &counts) { return MasterProblem(instance).allows(smallColumns(), counts); };
        QVERIFY(allows({2, 2, 0}));
        QVERIFY2(!allows({2, 1, 1}), "Half a panel is missing.");
        QVERIFY2(!allows({2, 1, 2}), "Half a panel is too much.");
        QVERIFY2(!allows({3, 2, 0}), "A substrate is lacking.");
        instance.maxPatterns = 1;
        QVERIFY(!allows({2, 2, 0}));
    }

    void cbcPaysSetupsOnlyForNewPatterns()
    {
        Instance instance = smallOrder();
        instance.substrates[0].available = 3;
        QCOMPARE(solveCovering(instance, smallColumns(), {}).cost, 14.0);
        instance.setupCost = 100;
        const Covering covering = solveCovering(instance, smallColumns(), {});
        QCOMPARE(covering.counts, (ColumnCounts{3, 0, 3}));
        QCOMPARE(covering.bound, 121.0);
    }

    void aVertexAgreesWithClp()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 1U);
        for (int round = 0; round < 600 / testing::slowdown; ++round) {
            Instance instance;
            const std::vector<Column> columns = randomProblem(instance, random);
            MasterLp clp(instance);
            for (std::size_t index = 0; index < columns.size(); ++index)
                clp.add(index, columns[index]);
            QVERIFY(clp.solve({}));
            const SmallSolution small = solveSmall(instance, columns);
            QVERIFY(small.feasible);
            const double tolerance = 1e-7 * small.cost;
            QVERIFY(std::abs(small.cost - clp.solution().cost) < tolerance);

            // The amounts cost that much and meet each row, and by duality CLP's prices add up to it too.
            const MasterProblem &master = clp.problem();
            std::vector<double> sums(master.rows().size());
            double cost = 0;
            for (std::size_t index = 0; index < columns.size(); ++index) {
                cost += master.costOf(columns[index]) * small.amounts[index];
                master.forEachEntry(columns[index],
                                    [&](const auto &entry) { sums[entry.row] += entry.value * small.amounts[index]; });
            }
            double worth = 0;
            for (std::size_t index = 0; index < sums.size(); ++index) {
                const MasterProblem::Row &row = master.rows()[index];
                QVERIFY(sums[index] > double(row.least) - 1e-5 && sums[index] < double(row.most) + 1e-5);
                worth += clp.solution().duals[index] * double(row.hasLeast() ? row.least : row.most);
            }
            QVERIFY(std::abs(cost - small.cost) < tolerance);
            QVERIFY(std::abs(worth - small.cost) < tolerance);
        }
    }

    void aVertexHeedsSurplusAndShowsWhatIsShort()
    {
        Instance instance = smallOrder();
        instance.substrates[1].cost = 0.5;
        // The mixed column is the cheapest, but only 18/7 substrates of it keep within the surplus.
        const SmallSolution limited = solveSmall(instance, smallColumns());
        QVERIFY(limited.feasible);
        QVERIFY(std::abs(limited.amounts[1] - 18.0 / 7) < 1e-9);

        const SmallSolution lacking = solveSmall(instance, {smallColumns()[2]});
        QVERIFY(!lacking.feasible);
        QVERIFY(lacking.cost > limited.cost);
    }

    void movesKeepAVertexAtTheOptimumOfItsColumns()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 2U);
        int moves = 0;
        for (int round = 0; round < 200 / testing::slowdown; ++round) {
            Instance instance;
            const std::vector<Column> columns = randomProblem(instance, random);
            instance.setupCost = double(random.between(0, 30));
            const ScaledRows rows(instance);
            const std::vector<ScaledColumn> scaled = scaledColumns(rows, columns);
            Vertex vertex = optimumOf(rows, scaled);
            Vertex spare(rows);
            for (int move = 0; move < 50; ++move) {
                const double before = vertex.cost();
                const Vertex::Allowance allowance{.cost = 100 * random.real()};
                if (!(random.chance(0.3) ? vertex.tryRow(random.below(rows.rows().size()), allowance, spare)
                                         : vertex.tryColumn(scaled[random.below(scaled.size())], allowance, spare))) {
                    QCOMPARE(vertex.cost(), before);
                    continue;
                }
                ++moves;
                QVERIFY(vertex.cost() < before + allowance.cost + 1e-6);
                std::vector<Column> used;
                for (const Vertex::Use &use : vertex.uses())
                    used.push_back(columns[std::size_t(use.column - scaled.data())]);
                const double glass = vertex.cost() - instance.setupCost * double(vertex.patterns());
                QVERIFY(!vertex.isFeasible() || std::abs(glass - solveSmall(instance, used).cost) < 1e-6 * glass);
            }
        }
        QVERIFY(moves > 50);
    }
};

QTEST_APPLESS_MAIN(TestMaster)
#include "tst_master.moc"
