#pragma once

#include "samplepatterns.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QLoggingCategory>

#include <cstdio>

namespace glassplan::testing {

// Call it before the QApplication is made.
inline void drawOffscreen()
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QLoggingCategory::setFilterRules("default.warning=false"); // of what the offscreen platform lacks
}

// The first pattern is one block. The second is the worst case: all sizes mixed, with no two
// neighbours alike. The others have 100 panels each.
inline Plan largePlan()
{
    Plan plan = blankPlan(mm(3370), mm(2940), mm(10));
    const auto rect = [](std::int64_t size, std::int64_t x, std::int64_t y) {
        return Rect{mm(10 + x), mm(10 + y), Length::fromNanometres(29'000'000 + size % 40 * 100'000),
                    mm(34 + size / 40)};
    };
    addGrid(plan, rect(999, 0, 0), 100, 50);
    plan.patterns.push_back({0, {}, 10, false, {}});
    for (std::int64_t cell = 0; cell < 5000; ++cell)
        addGrid(plan, rect(cell * 37 % 1000, cell % 100 * 33, cell / 100 * 58));
    for (std::int64_t pattern = 2; pattern < 500; ++pattern) {
        plan.patterns.push_back({0, {}, pattern, false, {}});
        addGrid(plan, rect(pattern, 0, 0), 50, 1);
        addGrid(plan, rect(pattern + 500, 0, 60), 50, 1);
    }
    return plan;
}

inline void printHeading(const char *title)
{
    std::printf("%-58s %8s %8s\n", title, "median", "worst");
}

inline void printTimes(const std::string &name, std::vector<double> times)
{
    std::sort(times.begin(), times.end());
    std::printf("%-58s %8.1f %8.1f\n", name.c_str(), times[times.size() / 2], times.back());
}

// Each step is timed until the widgets have been drawn again.
inline void measure(const std::string &name, int steps, const std::function<void(int)> &step)
{
    std::vector<double> times;
    for (int index = 0; index < steps; ++index) {
        QElapsedTimer timer;
        timer.start();
        step(index);
        QApplication::processEvents();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    printTimes(name, times);
}

} // namespace glassplan::testing
