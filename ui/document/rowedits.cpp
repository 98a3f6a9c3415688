#include "rowedits.h"

#include "document.h"

#include <algorithm>
#include <numeric>
#include <set>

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

template<typename Row>
void rearrange(std::vector<Row> &rows, const RowSources &sources, const std::string &prefix)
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
    rows = std::move(arranged);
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
    if (section == Section::Panels)
        rearrange(scenario.job.panels, sources, "P");
    else
        rearrange(scenario.job.substrates, sources, "S");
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

void appendPanels(Scenario &scenario, const std::vector<Panel> &panels)
{
    append(scenario.job.panels, panels);
}

void appendSubstrate(Scenario &scenario, const Substrate &substrate)
{
    append(scenario.job.substrates, {substrate});
}

} // namespace glassplan
