#include "periodmodel.h"

#include <cmath>
#include <map>

namespace glassplan {

namespace {

constexpr int setupsFirst = 1, lotsSecond = 2;
// CBC's costs may span so many of its steps, which leaves room below the limit in proof.cpp.
constexpr double mostStepsInCost = 1e6;

// The variable of a choice counts the lots beyond its least, which keeps CBC's numbers small.
class ChoiceModel
{
public:
    ChoiceModel(const PeriodProblem &problem, std::span<const PeriodChoice> choices, const PeriodSettings &settings)
        : m_problem(problem)
        , m_choices(choices)
        , m_model(problem.withoutFarLimits(problem.accounts()))
    {
        if (settings.isComplete)
            makeSalesWhole();
        for (const PeriodProblem::Slack &slack : problem.slacks()) {
            if (settings.mayBreakOrder)
                m_model.variables[slack.variable] = {.cost = slack.penalty, .integer = false};
        }
        for (const PeriodChoice &choice : choices)
            addChoice(choice);
        if (problem.instance().setupCost > 0 || settings.mostPatterns != unlimited)
            addSetups(settings.mostPatterns);
        // A step that is too large only weakens what CBC proves.
        for (const IntegerModel::Variable &variable : m_model.variables)
            m_model.costStep = std::max(m_model.costStep, variable.cost / mostStepsInCost);
    }

    const IntegerModel &model() const { return m_model; }
    double fixedCost() const { return m_fixedCost; }

    std::vector<std::int64_t> lotsAt(std::span<const double> values) const
    {
        std::vector<std::int64_t> lots;
        for (std::size_t index = 0; const PeriodChoice &choice : m_choices) {
            const std::optional<std::size_t> variable = m_variables[index++];
            lots.push_back(choice.least + (variable ? std::llround(values[*variable]) : 0));
        }
        return lots;
    }

private:
    void makeSalesWhole()
    {
        const std::vector<Panel> &panels = m_problem.job().panels;
        for (std::size_t panel = 0; panel < panels.size(); ++panel) {
            for (std::size_t period = 0; period < m_problem.periods() && panels[panel].price; ++period)
                m_model.variables[m_problem.unsoldVariable(panel, period)].integer = true;
        }
    }

    void addChoice(const PeriodChoice &choice)
    {
        const auto least = static_cast<double>(choice.least);
        const double cost = m_problem.costOf(*choice.column);
        m_fixedCost += cost * least;
        std::optional<std::size_t> &variable = m_variables.emplace_back();
        if (choice.most > choice.least)
            variable = m_model.add({0, static_cast<double>(choice.most - choice.least), cost, true, lotsSecond});
        m_problem.forEachEntry(*choice.column, choice.use.period, [&](std::size_t index, double value) {
            IntegerModel::Row &row = m_model.rows[index];
            row.lower -= value * least;
            row.upper -= value * least;
            if (variable)
                row.terms.push_back({*variable, value});
        });
    }

    void addSetups(std::int64_t mostPatterns)
    {
        std::map<std::size_t, std::vector<std::size_t>> choicesOfPattern;
        for (std::size_t index = 0; index < m_choices.size(); ++index)
            choicesOfPattern[m_choices[index].use.pattern].push_back(index);
        IntegerModel::Row limit{.terms = {}, .upper = static_cast<double>(mostPatterns)};
        for (const auto &[pattern, indices] : choicesOfPattern) {
            const Column &column = *m_choices[indices.front()].column;
            if (std::ranges::any_of(indices, [&](std::size_t index) { return m_choices[index].least > 0; })) {
                m_fixedCost += m_problem.setupCostOf(column);
                --limit.upper;
                continue;
            }
            const std::size_t isUsed = m_model.add({0, 1, m_problem.setupCostOf(column), true, setupsFirst});
            IntegerModel::Row link{.terms = {}, .upper = 0};
            double most = 0;
            for (const std::size_t index : indices) {
                if (const std::optional<std::size_t> variable = m_variables[index])
                    link.terms.push_back({*variable, 1});
                most += static_cast<double>(m_choices[index].most);
            }
            link.terms.push_back({isUsed, -std::min(most, static_cast<double>(m_problem.mostUseful(column)))});
            m_model.rows.push_back(std::move(link));
            limit.terms.push_back({isUsed, 1});
        }
        if (mostPatterns != unlimited)
            m_model.rows.push_back(std::move(limit));
    }

    const PeriodProblem &m_problem;
    std::span<const PeriodChoice> m_choices;
    IntegerModel m_model;
    std::vector<std::optional<std::size_t>> m_variables;
    double m_fixedCost = 0;
};

} // namespace

PeriodResult solveChoices(const PeriodProblem &problem, std::span<const PeriodChoice> choices,
                          const PeriodSettings &settings)
{
    const ChoiceModel built(problem, choices, settings);
    MipSettings search = settings.search;
    search.cutoff -= built.fixedCost();
    search.cuts = settings.isComplete;
    const MipResult found = solveModel(built.model(), search);
    PeriodResult result;
    if (!found.values.empty())
        result.lots = built.lotsAt(found.values);
    result.wasCutShort = found.wasCutShort;
    result.bound = found.bound + built.fixedCost();
    const auto size = static_cast<std::int64_t>(built.model().rows.size() + built.model().variables.size());
    // The first nodes are the dearest, since CBC tries several branches at each.
    result.work = (std::min<std::int64_t>(found.nodes, 100) * 4 + found.nodes + 20) * (30'000 + 600 * size);
    return result;
}

} // namespace glassplan
