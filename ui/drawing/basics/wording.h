#pragma once

#include "scribe.h"

#include <QCoreApplication>

// How figures and findings are put, so that screen and paper agree. All results are plain text.

namespace glassplan {

// tr() for code that is outside any QObject.
struct Words
{
    Q_DECLARE_TR_FUNCTIONS(Report)
};

QString withSeparators(QString number);
QString countText(std::int64_t count); // "24,715"
QString costText(double cost, int decimals = 6); // "1,234.5"
QString amountText(double cost); // The same with few decimals, for a total.
QString moneyText(double cost, const Job &job); // The same with the job's currency: "NT$1,235" or "USD 1,235"
QString withCurrency(const QString &label, const std::string &currency); // "Cost (USD)"
QString percentText(double share); // "4.6%"
QString areaText(double squareMetres);
QString metresText(double metres); // "31.4"
QString lengthText(Length length, Unit unit); // "850.5"
QString sizeText(Length width, Length height, Unit unit); // "850 × 540"
QString edgeText(const Edge &edge, Unit unit); // "10", or "left 25, right 8, bottom 40, top 8"
QString unitText(Unit unit);
QString availableText(const Substrate &substrate, const Job &job); // in all periods together
QString countsText(const ByPeriod &counts); // "1,200 / 0 / 900"
QString limitText(std::optional<std::int64_t> limit); // "no limit" if there is none
QString yieldText(Decimal yield); // "97.25%"
QString yesOrNo(bool yes);

// Parted by dots. A line does not break inside a short one.
QString factsText(QStringList facts);

// A planner's name on one line.
QString nameText(const std::string &name);
QString jobTitle(const Job &job);
QString pairText(const std::string &one, const std::string &other);
QString madeOnText(const Panel &panel); // "G8.5, G10.5" or "any"
// "A: 42in": the key that stands for the size in a drawing, and its name.
QString keyedName(const Job &job, std::size_t panel);
// "G6, 1850 × 1500 mm", and its parts if it has any
QString substrateText(const Substrate &substrate, Unit unit);

QString substratesText(std::int64_t count); // "1 substrate"
QString panelsText(std::int64_t count);
QString patternsText(std::int64_t count);
// "3 × 42in, 2 × 46in"
QString contentsText(const Pattern &pattern, const Job &job);
// One or two sizes get a line each. More are given by their keys: "3×A, 2×C".
QString contentsOnTwoLines(const Pattern &pattern, const Job &job);

// "2 stages", "27 cuts" and "31.4 m scribed"
QStringList scribeTexts(const ScribeTotals &totals);

struct RuleText
{
    QString label;
    QString value;
    bool usual = false; // A report need not mention it.
};

// Every job gives the same rules in the same order.
std::vector<RuleText> ruleTexts(const Job &job);
// The same for a panel's stock, costs and price.
std::vector<RuleText> termsOf(const Panel &panel);

} // namespace glassplan
