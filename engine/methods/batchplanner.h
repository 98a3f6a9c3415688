#pragma once

#include "draft.h"

namespace glassplan {

// Chooses each size's substrates for batch production. It works with numbers of panels, and builds layouts only for
// the plan that it returns, since all of them together can take gigabytes.
class BatchPlanner
{
public:
    // With `gridOnly`, an existing pattern counts only if all its panels lie the same way. The arguments must outlive
    // it.
    BatchPlanner(const Run &run, const BatchLayouts &layouts, bool gridOnly);
    BatchPlanner(const BatchPlanner &) = delete;
    BatchPlanner &operator=(const BatchPlanner &) = delete;

    // These are of the best plan found, which may break the limit on patterns or on substrates.
    bool isValid() const { return meetsRules(m_best); }
    double cost() const { return costOf(m_best); }
    std::int64_t placements() const;
    Draft draft() const;

    // Throws an Error that says why batch cannot meet the rules.
    std::vector<Pattern> patterns() const;

private:
    // One way to cut a size.
    struct Source
    {
        std::size_t panel = 0;
        std::size_t substrate = 0;
        std::int64_t capacity = 0;
        std::int64_t copies = 1;
        const DraftPattern *existing = nullptr;
    };

    // So many lots of substrates, each with the first so many panels of the source's layout.
    struct Use
    {
        const Source *source = nullptr;
        std::int64_t each = 0;
        std::int64_t count = 0;

        std::int64_t made() const { return count * each * source->copies; }
        bool isExisting() const { return source->existing && each == source->capacity; }
    };

    using Uses = std::vector<Use>;
    using Stock = std::vector<std::int64_t>; // It has a count for each substrate.

    void add(const Source &source);
    Uses choose() const;
    Uses sizeBySize(bool withinStock) const;
    Uses cheapest(std::size_t panel, bool mayUseTwo, const Stock &stock) const;
    static std::optional<Use> fitted(const Source &source, std::int64_t amount, std::int64_t most);
    Uses solveJointly() const;
    void dropSurplus(Uses &uses) const;
    bool isProvenImpossible() const;

    double costOf(const Uses &uses) const;
    bool meetsRules(const Uses &uses) const;
    DraftPattern patternAt(const Use &use) const;

    const Run &m_run;
    const Instance &m_instance;
    const BatchLayouts &m_layouts;
    std::vector<DraftPattern> m_existing;
    std::vector<std::vector<Source>> m_sourcesOfPanel;
    std::size_t m_sourceCount = 0;
    Uses m_best;
};

Error tooFewPatternsForBatch(std::int64_t sizes, std::int64_t mostPatterns);

} // namespace glassplan
