#pragma once

#include "plan.h"

#include <QString>

namespace glassplan {

// A number by which plans are compared.
struct Figure
{
    QString label;
    QString text;
    double value = 0;
    bool isCost = false; // It depends on the prices of the substrates.
};

// The figures that only some jobs have.
struct FigureChoice
{
    bool margin = false;
    bool costParts = false;
    std::string currency;

    void include(const Job &job);
};

// Substrates, cost, glass area, utilisation, patterns and surplus, always in this order. The margin leads them, and the
// parts of the cost come after it.
std::vector<Figure> figuresOf(const Plan &plan, const FigureChoice &choice);

} // namespace glassplan
