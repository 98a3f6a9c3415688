#include "integermodel.h"

#include "clpdeadline.h"

#include <CbcEventHandler.hpp>
#include <CbcHeuristic.hpp>
#include <CbcHeuristicDiveCoefficient.hpp>
#include <CbcModel.hpp>
#include <CglGomory.hpp>
#include <CglMixedIntegerRounding2.hpp>
#include <CglProbing.hpp>
#include <OsiClpSolverInterface.hpp>

#include <mutex>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace glassplan {

namespace {

// CBC takes and frees megabytes at every node. Left alone, glibc hands them back to the system each time, which
// takes up to three quarters of a small model's time.
void keepFreedMemory()
{
#ifdef __GLIBC__
    constexpr int megabyte = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 128 * megabyte);
    mallopt(M_TOP_PAD, 64 * megabyte);
#endif
}

double finite(double value)
{
    return std::clamp(value, -COIN_DBL_MAX, COIN_DBL_MAX);
}

void load(const IntegerModel &model, OsiClpSolverInterface &solver)
{
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> indices;
    std::vector<double> coefficients;
    std::vector<double> rowLower;
    std::vector<double> rowUpper;
    for (const IntegerModel::Row &row : model.rows) {
        for (const IntegerModel::Term &term : row.terms) {
            indices.push_back(static_cast<int>(term.variable));
            coefficients.push_back(term.coefficient);
        }
        starts.push_back(static_cast<CoinBigIndex>(indices.size()));
        rowLower.push_back(finite(row.lower));
        rowUpper.push_back(finite(row.upper));
    }
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<double> costs;
    for (const IntegerModel::Variable &variable : model.variables) {
        lower.push_back(finite(variable.lower));
        upper.push_back(finite(variable.upper));
        costs.push_back(variable.cost);
    }
    const CoinPackedMatrix matrix(false, static_cast<int>(costs.size()), static_cast<int>(model.rows.size()),
                                  starts.back(), coefficients.data(), indices.data(), starts.data(), nullptr);
    solver.loadProblem(matrix, lower.data(), upper.data(), costs.data(), rowLower.data(), rowUpper.data());
    for (std::size_t index = 0; index < model.variables.size(); ++index) {
        if (model.variables[index].integer)
            solver.setInteger(static_cast<int>(index));
    }
}

class Watcher : public CbcEventHandler
{
public:
    Watcher(const MipSettings &settings, double &reportedCost, double &bound)
        : m_settings(&settings)
        , m_reportedCost(&reportedCost)
        , m_bound(&bound)
    {
    }

    using CbcEventHandler::event;
    CbcAction event(CbcEvent event) override
    {
        if (event != node && event != solution && event != heuristicSolution)
            return noAction;
        // CBC also calls from the small models inside its heuristics.
        const double *values = model_->parentModel() ? nullptr : model_->bestSolution();
        if (values && model_->getObjValue() < *m_reportedCost) {
            *m_reportedCost = model_->getObjValue();
            if (m_settings->onSolution)
                m_settings->onSolution({values, values + model_->getNumCols()});
        }
        const bool late = m_settings->deadline.passed();
        if (event == node && !late && !model_->parentModel())
            *m_bound = model_->getBestPossibleObjValue();
        const bool done = late || *m_reportedCost <= m_settings->goodEnough;
        return done && event == node ? stop : noAction;
    }

    CbcEventHandler *clone() const override { return new Watcher(*this); }

private:
    const MipSettings *m_settings;
    double *m_reportedCost;
    double *m_bound;
};

void addCuts(CbcModel &cbc)
{
    CglProbing probing;
    probing.setUsingObjective(1);
    probing.setMaxPass(1);
    cbc.addCutGenerator(&probing, -1);
    CglGomory gomory;
    cbc.addCutGenerator(&gomory, -98);
    CglMixedIntegerRounding2 rounding;
    cbc.addCutGenerator(&rounding, -98);
    cbc.setMaximumCutPassesAtRoot(10);
}

void addHeuristics(CbcModel &cbc)
{
    CbcRounding rounding(cbc);
    cbc.addHeuristic(&rounding);
    CbcHeuristicDiveCoefficient diving(cbc);
    cbc.addHeuristic(&diving);
}

void configure(CbcModel &cbc, const IntegerModel &model, const MipSettings &settings)
{
    cbc.setLogLevel(0);
    cbc.setMaximumNodes(settings.nodeLimit);
    cbc.setAllowableFractionGap(settings.allowedGap);
    if (settings.cuts)
        addCuts(cbc);
    if (settings.heuristics)
        addHeuristics(cbc);
    std::vector<int> priorities;
    for (const IntegerModel::Variable &variable : model.variables) {
        if (variable.integer)
            priorities.push_back(variable.priority);
    }
    if (!priorities.empty())
        cbc.passInPriorities(priorities.data(), false);
    if (settings.cutoff < infinity)
        cbc.setCutoff(settings.cutoff);
    if (!settings.start.empty()) {
        double cost = 0;
        for (std::size_t index = 0; index < settings.start.size(); ++index)
            cost += model.variables[index].cost * settings.start[index];
        cbc.setBestSolution(settings.start.data(), static_cast<int>(settings.start.size()), cost, true);
    }
}

} // namespace

MipResult solveModel(const IntegerModel &model, const MipSettings &settings)
{
    static std::mutex cbcKeepsStaticState;
    const std::scoped_lock lock(cbcKeepsStaticState);
    static std::once_flag once;
    std::call_once(once, keepFreedMemory);

    MipResult result;
    OsiClpSolverInterface solver;
    solver.messageHandler()->setLogLevel(0);
    load(model, solver);
    const ClpDeadline clpDeadline(settings.deadline);
    solver.getModelPtr()->passInEventHandler(&clpDeadline);
    // Without this option CLP takes over Ctrl-C while it solves.
    ClpSolve options;
    options.setSpecialOption(2, 1);
    options.setPresolveType(ClpSolve::presolveOff);
    options.setSolveType(ClpSolve::useDual);
    solver.setSolveOptions(options);
    solver.initialSolve();
    if (!solver.isProvenOptimal()) {
        result.finished = solver.isProvenPrimalInfeasible() && !settings.deadline.passed();
        result.bound = result.finished ? infinity : -infinity;
        return result;
    }
    result.bound = solver.getObjValue();

    CbcModel cbc(solver);
    configure(cbc, model, settings);
    double reportedCost = infinity;
    double boundInTime = -infinity;
    const Watcher watcher(settings, reportedCost, boundInTime);
    cbc.passInEventHandler(&watcher);
    cbc.branchAndBound();
    result.nodes = cbc.getNodeCount();

    if (const double *values = cbc.bestSolution()) {
        result.values.assign(values, values + model.variables.size());
        result.cost = cbc.getObjValue();
    }
    // CBC may take an LP that the deadline cut short for an infeasible one, so then only an earlier bound holds.
    if (settings.deadline.passed()) {
        result.bound = std::max(result.bound, std::min(boundInTime, result.cost));
    } else {
        result.finished = cbc.status() == 0 && settings.allowedGap == 0;
        result.bound = result.finished ? result.cost : std::max(result.bound, cbc.getBestPossibleObjValue());
    }
    return result;
}

} // namespace glassplan
