#pragma once

#include "payloads.h"

#include <filesystem>
#include <map>

namespace glassplan {

// A sweep's results: NAME.plan.json for each scenario, sweep.glassplan with them all for the window, and
// comparison.csv. The project is also the record of what is done. Scenarios of earlier sweeps stay in it.
class SweepFolder
{
public:
    // Makes the folder, or reads what an earlier sweep left there. Throws Error, as do the others.
    explicit SweepFolder(std::filesystem::path folder);

    // Takes the place of an earlier scenario of its name. Returns its index, or nothing if that one is
    // solved already, with the same job and options.
    std::optional<std::size_t> enter(Scenario scenario);
    const Scenario &scenario(std::size_t index) const { return m_project.scenarios[index]; }

    // Writes the plan file at once; the project and the table wait for save().
    void record(std::size_t index, const Result &result);
    void save() const;
    std::string tableAsText() const;

private:
    std::filesystem::path planPath(std::size_t index) const;

    std::filesystem::path m_folder;
    Project m_project;
    std::map<std::size_t, std::string> m_failures;
};

} // namespace glassplan
