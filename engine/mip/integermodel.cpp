#include "integermodel.h"

#include "clpsupport.h"
#include "proof.h"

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

// What has been seen of a search, in the model's own costs.
struct Watched
{
    double reportedCost = infinity;
    Claim inTime; // It is the claim at the last node before the deadline.
};

class Watcher : public CbcEventHandler
{
public:
    Watcher(const MipSettings &settings, double costUnit, Watched &watched)
        : m_settings(&settings)
        , m_costUnit(costUnit)
        , m_watched(&watched)
    {
    }

    using CbcEventHandler::event;
    CbcAction event(CbcEvent event) override
    {
        // CBC also calls from the small models inside its heuristics.
        const bool isMain = !model_->parentModel();
        // At this event the objective is that of the solution under test, and this high if it failed.
        if (event == beforeSolution2 && isMain && model_->getObjValue() > 1e30)
            m_watched->inTime.droppedNode = true;
        if (event != node && event != solution && event != heuristicSolution)
            return noAction;
        const double *values = isMain ? model_->bestSolution() : nullptr;
        if (const double cost = model_->getObjValue() * m_costUnit; values && cost < m_watched->reportedCost) {
            m_watched->reportedCost = cost;
            if (m_settings->onSolution)
                m_settings->onSolution({values, values + model_->getNumCols()});
        }
        const bool late = m_settings->deadline.passed();
        if (event == node && !late && isMain)
            m_watched->inTime.bound = model_->getBestPossibleObjValue() * m_costUnit;
        const bool done = late || m_watched->reportedCost <= m_settings->goodEnough;
        return done && event == node ? stop : noAction;
    }

    CbcEventHandler *clone() const override { return new Watcher(*this); }

private:
    const MipSettings *m_settings;
    double m_costUnit;
    Watched *m_watched;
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

void configure(CbcModel &cbc, const IntegerModel &model, const MipSettings &settings, double costUnit)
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
        cbc.setCutoff(settings.cutoff / costUnit);
    if (!settings.start.empty()) {
        double cost = 0;
        for (std::size_t index = 0; index < settings.start.size(); ++index)
            cost += model.variables[index].cost * settings.start[index];
        cbc.setBestSolution(settings.start.data(), static_cast<int>(settings.start.size()), cost / costUnit, true);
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
    const double costUnit = costUnitOf(model);
    loadRelaxation(model, costUnit, 1, solver);
    for (std::size_t index = 0; index < model.variables.size(); ++index) {
        if (model.variables[index].integer)
            solver.setInteger(static_cast<int>(index));
    }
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
        result.wasCutShort = settings.deadline.passed();
        if (solver.isProvenPrimalInfeasible() && !result.wasCutShort)
            result.bound = provenBound(model, {infinity});
        return result;
    }
    std::vector<double> multipliers(solver.getRowPrice(), solver.getRowPrice() + model.rows.size());
    for (double &multiplier : multipliers)
        multiplier *= costUnit;
    result.bound = std::max(dualBound(model, multipliers).bound, provenBound(model, {solver.getObjValue() * costUnit}));

    CbcModel cbc(solver);
    configure(cbc, model, settings, costUnit);
    Watched watched;
    const Watcher watcher(settings, costUnit, watched);
    cbc.passInEventHandler(&watcher);
    cbc.branchAndBound();
    result.nodes = cbc.getNodeCount();

    if (const double *values = cbc.bestSolution()) {
        result.values.assign(values, values + model.variables.size());
        result.cost = cbc.getObjValue() * costUnit;
    }
    // CBC may take an LP that the deadline cut short for an infeasible one, so then only an earlier bound holds.
    Claim claim = watched.inTime;
    if (!settings.deadline.passed() && !cbc.isAbandoned()) {
        result.wasCutShort = cbc.status() != 0 || settings.allowedGap > 0;
        claim.bound = result.wasCutShort ? cbc.getBestPossibleObjValue() * costUnit : infinity;
    }
    claim.bound = std::min({claim.bound, result.cost, settings.cutoff});
    result.bound = std::max(result.bound, provenBound(model, claim));
    return result;
}

} // namespace glassplan
