#include "extremejobs.h"

#include "bruteforce.h"
#include "validation.h"

#include <algorithm>
#include <cmath>

namespace glassplan::testing {

namespace {

constexpr int rowLength = 1000;
constexpr int mostInRow = 6;

Length millimetres(std::int64_t count)
{
    return Length::fromMillimetres(count);
}

std::int64_t powerOfTen(Random &random, double least, double most)
{
    return std::llround(std::pow(10, std::lerp(least, most, random.real())));
}

// Every panel is as high as the substrate, so a pattern is a row.
struct Row
{
    std::size_t substrate = 0;
    Counts counts;
    bool existing = false;
};

void addRows(const Job &job, Row row, std::size_t panel, Length room, std::vector<Row> &rows)
{
    if (panel == job.panels.size()) {
        if (std::ranges::max(row.counts) > 0)
            rows.push_back(row);
        return;
    }
    for (; room >= Length(); room = room - job.panels[panel].width, ++row.counts[panel])
        addRows(job, row, panel + 1, room, rows);
}

std::vector<Row> allRows(const Job &job)
{
    std::vector<Row> rows;
    for (std::size_t substrate = 0; substrate < job.substrates.size(); ++substrate)
        addRows(job, {substrate, Counts(job.panels.size())}, 0, job.substrates[substrate].width, rows);
    return rows;
}

ExistingPattern existingPatternOf(const Row &row, const Job &job)
{
    const Substrate &substrate = job.substrates[row.substrate];
    ExistingPattern pattern{substrate.name, substrate.width, substrate.height, {}};
    Length x;
    for (std::size_t index = 0; index < row.counts.size(); ++index) {
        const Panel &panel = job.panels[index];
        for (int copy = 0; copy < row.counts[index]; ++copy, x = x + panel.width)
            pattern.panels.push_back({panel.name, x, {}, panel.width, panel.height});
    }
    return pattern;
}

std::vector<Row> allowedRows(const Job &job)
{
    std::vector<Row> rows = allRows(job);
    for (Row &row : rows)
        row.existing = std::ranges::count(job.existingPatterns, existingPatternOf(row, job)) > 0;
    std::erase_if(rows, [&](const Row &row) { return job.rules.onlyExistingPatterns && !row.existing; });
    return rows;
}

// In halves of a panel, since the mixed yield is 1 or 0.5.
std::int64_t halvesMade(const Row &row, std::size_t panel, const Job &job)
{
    const bool isMixed = std::ranges::count(row.counts, 0) + 1 < std::ssize(row.counts);
    return row.counts[panel] * (isMixed && job.rules.mixedYield < Decimal::whole(1) ? 1 : 2);
}

// a x + b y ≥ c
struct HalfPlane
{
    std::int64_t a = 0;
    std::int64_t b = 0;
    std::int64_t c = 0;
};

std::vector<HalfPlane> halfPlanesOf(const Job &job, const Row &first, const Row *second)
{
    std::vector<HalfPlane> planes{{1, 0, 1}, second ? HalfPlane{0, 1, 1} : HalfPlane{0, -1, 0}};
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        const Panel &panel = job.panels[index];
        const std::int64_t a = halvesMade(first, index, job);
        const std::int64_t b = second ? halvesMade(*second, index, job) : 0;
        planes.push_back({a, b, 2 * panel.quantity[0]});
        if (panel.maxSurplus)
            planes.push_back({-a, -b, -2 * (panel.quantity[0] + *panel.maxSurplus)});
    }
    for (std::size_t index = 0; index < job.substrates.size(); ++index) {
        if (const std::optional<ByPeriod> &stock = job.substrates[index].available)
            planes.push_back(
                {first.substrate == index ? -1 : 0, second && second->substrate == index ? -1 : 0, -(*stock)[0]});
    }
    return planes;
}

// A whole optimum lies within two subdeterminants of a corner (Cook et al. 1986), so only those x are tried.
std::optional<Wide> cheapestPoint(const std::vector<HalfPlane> &planes, Wide costOfX, Wide costOfY)
{
    std::int64_t reach = 2 * mostInRow;
    std::vector<std::int64_t> corners;
    for (const HalfPlane &one : planes) {
        for (const HalfPlane &other : planes) {
            if (const std::int64_t determinant = one.a * other.b - one.b * other.a; determinant > 0) {
                reach = std::max(reach, determinant);
                corners.push_back((one.c * other.b - one.b * other.c) / determinant);
            }
        }
    }
    std::ranges::sort(corners);
    std::optional<Wide> best;
    std::int64_t x = 0;
    for (const std::int64_t corner : corners) {
        for (x = std::max(x, corner - 2 * reach - 1); x <= corner + 2 * reach + 1; ++x) {
            std::int64_t y = 0;
            for (const HalfPlane &plane : planes)
                y = plane.b > 0 ? std::max(y, ceilDiv(plane.c - plane.a * x, plane.b)) : y;
            if (std::ranges::all_of(planes,
                                    [&](const HalfPlane &plane) { return plane.a * x + plane.b * y >= plane.c; }))
                best = std::min(costOfX * x + costOfY * y, best.value_or(costOfX * x + costOfY * y));
        }
    }
    return best;
}

void plantOrder(Job &job, Random &random)
{
    std::vector<Row> rows = allRows(job);
    random.shuffle(rows);
    std::stable_partition(rows.begin(), rows.end(), [&](const Row &row) {
        Length used;
        for (std::size_t panel = 0; panel < row.counts.size(); ++panel)
            used = used + job.panels[panel].width * row.counts[panel];
        return used + millimetres(rowLength / 4) > job.substrates[row.substrate].width;
    });
    const double digits = std::lerp(2, 9, std::sqrt(random.real()));
    std::vector<std::int64_t> used(job.substrates.size());
    for (std::size_t index = 0; index < std::min<std::size_t>(rows.size(), random.chance(0.8) ? 2 : 3); ++index) {
        const std::int64_t count = powerOfTen(random, random.chance(0.4) ? 0 : digits - 1, digits);
        used[rows[index].substrate] += count;
        for (std::size_t panel = 0; panel < job.panels.size(); ++panel)
            job.panels[panel].quantity
                = job.panels[panel].quantity[0] + count * halvesMade(rows[index], panel, job) / 2;
    }
    for (Panel &panel : job.panels) {
        panel.quantity
            = std::max<std::int64_t>(1, panel.quantity[0] + (random.chance(0.3) ? random.between(-2, 2) : 0));
        if (random.chance(0.15))
            panel.maxSurplus = random.between(0, 3);
    }
    for (std::size_t index = 0; index < used.size(); ++index) {
        if (random.chance(0.2))
            job.substrates[index].available = std::max<std::int64_t>(0, used[index] + random.between(-1, 1));
    }
    if (random.chance(0.5)) {
        rows.resize(std::min<std::size_t>(rows.size(), 6));
        random.shuffle(rows);
        for (const Row &row : rows)
            job.existingPatterns.push_back(existingPatternOf(row, job));
        job.rules.onlyExistingPatterns = random.chance(0.7);
    }
}

} // namespace

void drawExtremeCosts(Job &job, Random &random)
{
    const bool shareMagnitude = random.chance(0.7);
    const std::int64_t magnitude = std::llround(std::pow(10, random.between(3, 17)));
    const auto draw = [&] {
        return Decimal::fromBillionths(shareMagnitude ? magnitude * random.between(1, 10) : powerOfTen(random, 3, 18));
    };
    for (Substrate &substrate : job.substrates)
        substrate.cost = draw();
    if (job.rules.setupCost > Decimal())
        job.rules.setupCost = draw();
}

Job extremeJob(Random &random)
{
    for (;;) {
        Job job;
        for (int number = random.chance(0.3) ? 2 : 1; number > 0; --number) {
            job.substrates.push_back({"S" + std::to_string(number),
                                      millimetres(rowLength - 150 * (number - 1)),
                                      millimetres(100),
                                      {},
                                      Decimal::whole(1),
                                      {}});
        }
        for (std::int64_t number = random.between(2, 4); number > 0; --number) {
            // The last digit keeps the widths apart, since existing patterns are matched by size.
            job.panels.push_back({"P" + std::to_string(number),
                                  millimetres(10 * random.between(17, 48) + number),
                                  millimetres(100),
                                  0,
                                  false,
                                  Decimal::whole(1),
                                  {}});
        }
        if (random.chance(0.8))
            job.rules.maxPatterns = random.chance(0.9) ? 2 : 1;
        if (random.chance(0.3))
            job.rules.setupCost = Decimal::whole(powerOfTen(random, 0, 8));
        if (random.chance(0.15))
            job.rules.mixedYield = Decimal::fromBillionths(Decimal::scale / 2);
        plantOrder(job, random);
        if (random.chance(0.6))
            drawExtremeCosts(job, random);
        if (findProblems(job).empty())
            return job;
    }
}

std::optional<double> optimumOfTwoPatterns(const Job &job)
{
    const std::vector<Row> rows = allowedRows(job);
    const auto glass = [&](const Row *row) { return row ? job.substrates[row->substrate].cost.billionths() : 0; };
    const auto setup = [&](const Row *row) { return row && !row->existing ? job.rules.setupCost.billionths() : 0; };
    std::optional<Wide> best;
    const auto consider = [&](const Row &first, const Row *second) {
        for (std::size_t panel = 0; panel < job.panels.size(); ++panel) {
            if (first.counts[panel] == 0 && (!second || second->counts[panel] == 0))
                return;
        }
        if (const std::optional<Wide> cost
            = cheapestPoint(halfPlanesOf(job, first, second), glass(&first), glass(second))) {
            const Wide total = *cost + setup(&first) + setup(second);
            best = std::min(total, best.value_or(total));
        }
    };
    for (std::size_t first = 0; first < rows.size(); ++first) {
        consider(rows[first], nullptr);
        for (std::size_t second = 0; second < first && job.rules.maxPatterns != 1; ++second)
            consider(rows[first], &rows[second]);
    }
    return best ? std::optional(fromBillionths(*best)) : std::nullopt;
}

} // namespace glassplan::testing
