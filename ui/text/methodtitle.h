#pragma once

#include <QCoreApplication>

#include <map>

namespace glassplan {

// What the planner sees for one of methodNames: "All patterns" for "enumerate".
inline QString methodTitle(const std::string &method)
{
    const std::map<std::string, QString> titles{
        {"auto", QCoreApplication::translate("Method", "Automatic")},
        {"batch", QCoreApplication::translate("Method", "Batch")},
        {"batch-grid", QCoreApplication::translate("Method", "Batch in a grid")},
        {"ga-csa", QCoreApplication::translate("Method", "Genetic, corner space")},
        {"ga-bl", QCoreApplication::translate("Method", "Genetic, bottom-left")},
        {"ga-bf", QCoreApplication::translate("Method", "Genetic, best-fit")},
        {"enumerate", QCoreApplication::translate("Method", "All patterns")},
        {"exact", QCoreApplication::translate("Method", "Exact model")},
    };
    const auto found = titles.find(method);
    return found != titles.end() ? found->second : QString::fromStdString(method).simplified();
}

} // namespace glassplan
