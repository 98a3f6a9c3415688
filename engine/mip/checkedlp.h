#pragma once

#include "proof.h"

#include <memory>

class ClpSimplex;

namespace glassplan {

// A model's relaxation, kept warm in CLP, for numbers of any size. CLP only proposes multipliers: every bound comes
// from proof.h.
class CheckedLp
{
public:
    explicit CheckedLp(IntegerModel model);
    ~CheckedLp();

    struct Solution
    {
        DualBound dual; // Its bound is infinite if the relaxation is proven to be infeasible.
        std::vector<double> values; // They are empty if CLP found none.
    };

    // Their limits may be narrowed and their costs changed between solves.
    std::vector<IntegerModel::Variable> &variables() { return m_model.variables; }
    Solution solve(const Deadline &deadline);

private:
    bool isProvenInfeasible() const;

    IntegerModel m_model;
    std::unique_ptr<ClpSimplex> m_lp;
    double m_valueUnit = 1;
};

} // namespace glassplan
