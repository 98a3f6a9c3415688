#pragma once

#include "countedlp.h"

#include <map>

// Chooses what to branch on: how many patterns there are in all, with one size or with two, whether one pattern is
// used, or how many there are of a substrate, or of a size that is mixed or not. It learns how much each of these has
// raised the cost before.

namespace glassplan {

struct Branch
{
    CountedRow row; // It has no limits yet.
    double value = 0; // The LP gives the row this sum.
};

class Branching
{
public:
    explicit Branching(const CountedModel &model);

    // The sums that are not whole, most promising first.
    std::vector<Branch> candidates(const CountedSolution &solution) const;
    bool isKnown(const Branch &branch) const { return m_gains.contains(keyOf(branch)); }
    void learn(const Branch &branch, double gainDown, double gainUp);

private:
    using Key = std::tuple<CountedRow::Kind, std::size_t, PatternClass>;

    // They are for each unit that the sum moves.
    struct Gains
    {
        double down = 0;
        double up = 0;
        double count = 0;
    };

    static Key keyOf(const Branch &branch) { return {branch.row.kind, branch.row.row, branch.row.patterns}; }
    double scoreOf(const Branch &branch) const;

    const CountedModel &m_model;
    std::map<Key, Gains> m_gains;
    std::map<std::pair<CountedRow::Kind, PatternClass::Kind>, Gains> m_gainsOfKind;
};

// Narrows the node's row of that kind, or adds it.
void narrow(CountedNode &node, CountedRow row, double lower, double upper);

} // namespace glassplan
