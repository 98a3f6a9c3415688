#include "rowedits.h"

#include "document.h"
#include "periodedits.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace glassplan {

namespace {

template<typename Row>
std::set<std::string> namesOf(const std::vector<Row> &rows)
{
    std::set<std::string> names;
    for (const Row &row : rows)
        names.insert(row.name);
    return names;
}

std::string claimName(std::set<std::string> &taken, const std::string &wanted)
{
    return *taken.insert(uniqueName(wanted, [&](const std::string &name) { return taken.contains(name); })).first;
}

// What each name has become. A name that is not listed stays.
using Successors = std::map<std::string, std::vector<std::string>>;

template<typename Row>
Successors successorsOf(const std::vector<Row> &before, const std::vector<Row> &after, const RowSources &sources)
{
    Successors successors;
    for (const Row &row : before)
        successors[row.name];
    for (std::size_t row = 0; row < sources.size(); ++row) {
        if (const std::optional<std::size_t> source = sources[row])
            successors[before[*source].name].push_back(after[row].name);
    }
    return successors;
}

template<typename Row>
Successors rearrange(std::vector<Row> &rows, const RowSources &sources, const std::string &prefix)
{
    std::set<std::string> names = namesOf(rows);
    std::vector<bool> used(rows.size());
    std::vector<Row> arranged;
    for (const std::optional<std::size_t> &source : sources) {
        Row &row = arranged.emplace_back(source ? rows.at(*source) : Row());
        if (!source) {
            for (std::size_t number = arranged.size(); row.name.empty() || !names.insert(row.name).second; ++number)
                row.name = prefix + std::to_string(number);
            continue;
        }
        if (used[*source])
            row.name = claimName(names, row.name);
        used[*source] = true;
    }
    std::swap(rows, arranged);
    return successorsOf(arranged, rows, sources);
}

void followNames(Job &job, Section section, const Successors &successors)
{
    const auto namesFor = [&](const std::string &name) {
        const auto found = successors.find(name);
        return found == successors.end() ? std::vector{name} : found->second;
    };
    if (section == Section::Panels) {
        for (const auto &[one, other] : std::exchange(job.rules.neverTogether, {})) {
            for (const std::string &first : namesFor(one)) {
                for (const std::string &second : namesFor(other))
                    job.rules.neverTogether.emplace_back(first, second);
            }
        }
        return;
    }
    for (Panel &panel : job.panels) {
        std::vector<std::string> names;
        for (const std::string &name : panel.substrates)
            std::ranges::copy(namesFor(name), std::back_inserter(names));
        // An empty list would allow every substrate.
        if (!names.empty())
            panel.substrates = std::move(names);
    }
}

template<typename Row>
void rename(Job &job, Section section, std::vector<Row> &rows, std::size_t row, const std::string &name)
{
    const std::string former = std::exchange(rows.at(row).name, name);
    if (std::ranges::count(rows, name, &Row::name) == 1 && std::ranges::count(rows, former, &Row::name) == 0)
        followNames(job, section, {{former, {name}}});
}

template<typename Row>
void append(std::vector<Row> &rows, const std::vector<Row> &added)
{
    std::set<std::string> names = namesOf(rows);
    for (const Row &row : added)
        rows.emplace_back(row).name = claimName(names, row.name);
}

} // namespace

std::size_t rowsIn(const Job &job, Section section)
{
    return section == Section::Panels ? job.panels.size() : job.substrates.size();
}

std::size_t mostRowsIn(Section section)
{
    return section == Section::Panels ? limits::sizes : limits::substrates;
}

RowSources allRows(const Job &job, Section section)
{
    RowSources sources(rowsIn(job, section));
    std::iota(sources.begin(), sources.end(), std::size_t(0));
    return sources;
}

void rearrangeRows(Scenario &scenario, Section section, const RowSources &sources)
{
    Job &job = scenario.job;
    followNames(job, section,
                section == Section::Panels ? rearrange(job.panels, sources, "P")
                                           : rearrange(job.substrates, sources, "S"));
    std::vector<UnreadCell> unread;
    for (const UnreadCell &cell : scenario.unread) {
        if (cell.section != section) {
            unread.push_back(cell);
            continue;
        }
        for (std::size_t row = 0; row < sources.size(); ++row) {
            if (sources[row] == cell.row)
                unread.emplace_back(cell).row = row;
        }
    }
    scenario.unread = std::move(unread);
}

void insertEmptyRows(Scenario &scenario, Section section, std::size_t at, std::size_t count)
{
    RowSources sources = allRows(scenario.job, section);
    sources.insert(sources.begin() + static_cast<std::ptrdiff_t>(at), count, std::nullopt);
    rearrangeRows(scenario, section, sources);
}

void duplicateRows(Scenario &scenario, Section section, const std::vector<std::size_t> &rows)
{
    RowSources sources = allRows(scenario.job, section);
    if (!rows.empty())
        sources.insert(sources.begin() + static_cast<std::ptrdiff_t>(rows.back() + 1), rows.begin(), rows.end());
    rearrangeRows(scenario, section, sources);
}

void deleteRows(Scenario &scenario, Section section, const std::vector<std::size_t> &rows)
{
    RowSources sources = allRows(scenario.job, section);
    std::erase_if(sources, [&](const auto &row) { return std::binary_search(rows.begin(), rows.end(), row); });
    rearrangeRows(scenario, section, sources);
}

void renameRow(Job &job, Section section, std::size_t row, const std::string &name)
{
    if (section == Section::Panels)
        rename(job, section, job.panels, row, name);
    else
        rename(job, section, job.substrates, row, name);
}

void appendPanels(Scenario &scenario, const std::vector<Panel> &panels)
{
    std::vector<Panel> placed = panels;
    for (Panel &panel : placed)
        panel.quantity = inFirstPeriod(panel.quantity, scenario.job);
    append(scenario.job.panels, placed);
}

void appendSubstrate(Scenario &scenario, const Substrate &substrate)
{
    append(scenario.job.substrates, {substrate});
}

} // namespace glassplan
