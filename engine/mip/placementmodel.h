#pragma once

#include "integermodel.h"
#include "stack.h"

// The models of Huang, Lu, Wang, Chang and Gao (2020). Piece i has a corner (x_i, y_i) and a binary
// for rotation, which gives its sides w_i and h_i. Weights q_ik sum to 1 over f substrates of W × H:
//
//     minimise Y,     x_i + w_i ≤ W,     y_i + h_i ≤ Y,     H Σ k q_ik ≤ y_i,     y_i + h_i ≤ H Σ (k + 1) q_ik
//
// In p1 the weights are binaries. In p2 they are continuous, and tied to ceil(log2 f) binaries: the
// weights of the substrates whose index has bit b sum to binary b.
//
// Of each pair, one piece is left of, right of, below or above the other, as in x_i + w_i ≤ x_j + M e,
// where e is 0 in that case and at least 1 in the others. In "a", four binaries sum to 1 and e is 1
// less one of them. In "b", two binaries give e = u + v, 1 - u + v, 1 + u - v and 2 - u - v.

namespace glassplan {

struct Formulation
{
    bool bitsForSubstrate = true; // This is p2 rather than p1.
    bool twoBinariesAPair = true; // This is b rather than a.
    // Breaks symmetry and adds valid bounds. These hold only if no layout is shorter than `leastLength`,
    // which must reach into the last substrate.
    bool helped = true;
    Coord leastLength = 0;
    bool anyLength = false; // Only whether the pieces fit is asked.
};

class PlacementModel
{
public:
    // The instance must outlive the model, and every piece must fit a substrate.
    PlacementModel(const Instance &instance, const Stack &stack, const Formulation &formulation);

    const IntegerModel &model() const { return m_model; }
    std::int64_t binaries() const { return m_binaries; }

    // Takes only the binaries from a solution, and works out the positions in integers, as far down and
    // left as they go. Nothing if the solution held only by CBC's tolerances.
    std::optional<std::vector<Slot>> slotsOf(std::span<const double> values) const;
    // The length that a proven bound on the objective implies.
    Coord lengthBound(double objective) const;

private:
    struct Sum
    {
        double constant = 0;
        std::vector<IntegerModel::Term> terms;

        Sum operator+(const Sum &other) const;
        Sum operator*(double factor) const;
        Sum operator-(const Sum &other) const { return *this + other * -1; }
        double at(std::span<const double> values) const;
    };

    struct Piece
    {
        std::size_t panel = 0;
        Sum x;
        Sum y;
        Sum rotated;
        Sum width;
        Sum height;
        std::vector<Sum> weights;
        Sum substrate;
        Coord leastWidth = 0;
        Coord leastHeight = 0;
    };

    // `before` ends before `after` starts along the axis, where `excuse` is 0.
    struct Case
    {
        std::size_t before = 0;
        std::size_t after = 0;
        Axis axis = Axis::X;
        Sum excuse;
    };

    Sum fixed(Coord length) const { return {static_cast<double>(length) / m_unit, {}}; }
    Sum continuous(double upper);
    Sum binary(int priority, double lower = 0, double upper = 1);
    void atMost(const Sum &lesser, const Sum &greater);
    void equal(const Sum &one, const Sum &other);

    void addPiece(std::size_t index);
    void addWeights(Piece &piece);
    void addPair(std::size_t first, std::size_t second);
    void addHelp();

    const Instance &m_instance;
    const Instance::Substrate &m_glass;
    Coord m_length;
    Formulation m_formulation;
    double m_unit; // It keeps the coefficients near CBC's range.
    IntegerModel m_model;
    std::int64_t m_binaries = 0;
    Sum m_used; // Y
    std::vector<Piece> m_pieces;
    std::vector<Case> m_cases;
};

} // namespace glassplan
