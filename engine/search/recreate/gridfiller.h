#pragma once

#include "sheets.h"

// Fills a sheet with whole grids of panels, so that a step takes no longer for hundreds of panels than for ten. Each
// opening in turn takes the size that is worth most for the space that it uses up, with some noise.

namespace glassplan {

class GridFiller
{
public:
    // The instance must outlive it. A panel of each size has such a worth, and those of no worth are left out.
    GridFiller(const Instance &instance, std::span<const double> worths);

    // The sizes stay those of the first worths.
    void setWorths(std::span<const double> worths);
    // A sheet that takes any of these panels.
    SlicedSheet sheetOf(const Layout &layout) const;
    // Both keep up to date how many of each size are still wanted.
    void ruin(SlicedSheet &sheet, std::span<std::int64_t> wanted, Random &random);
    void fill(SlicedSheet &sheet, std::span<std::int64_t> wanted, Random &random);

    std::int64_t work() const { return m_work; }

private:
    struct Candidate : Oriented
    {
        Coord width = 0;
        Coord height = 0;
        double density = 0;
    };

    std::optional<Grid> gridFor(const Opening &opening, const SlicedSheet &sheet, std::span<const std::int64_t> wanted,
                                double noise, Random &random);

    const Instance &m_instance;
    std::vector<Candidate> m_candidates;
    Coord m_shortestSide = unlimited;
    std::vector<Oriented> m_present;
    std::vector<Grid> m_removed;
    std::vector<Opening> m_openings;
    std::int64_t m_work = 0;
};

} // namespace glassplan
