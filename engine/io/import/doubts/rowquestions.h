#pragma once

#include "doubts.h"

#include <functional>

namespace glassplan {

using Lines = std::vector<OrderLine *>;

// A question whose choices each do something to some lines.
class RowQuestion
{
public:
    // `first` is the guess, which changes nothing.
    RowQuestion(Question question, Choice first);

    void offer(Choice choice, Lines lines, std::function<void(OrderLine &)> apply);
    void offerToSkip(Choice choice, Lines lines);
    void offerToSkip(const Lines &lines);
    void offerToLock(const Lines &lines);
    void offerToLockAll(Lines lines);
    void ask(Inquiry &inquiry);

private:
    Question m_question;
    std::vector<std::pair<Lines, std::function<void(OrderLine &)>>> m_effects;
};

// Asks whether the lines are part of the order. `cause` needs no place.
void askToSkip(const std::string &id, const Lines &lines, const Message &cause, std::optional<std::string> subject,
               Inquiry &inquiry);

// Several questions share these texts.
Choice keeping(const Lines &lines);
Message leavingOut(const Message &rows);
Message locking(const Message &rows);
Message mayChangeOrder(const std::string &text);

// "row 4", or "rows 4, 7, 9"
Message describeLines(const Lines &lines);
Lines linesWhere(const Lines &lines, const std::function<bool(const OrderLine &)> &suits);
// The lines of each product that has several.
std::vector<Lines> repeatsAmong(const Lines &lines, bool byName);

} // namespace glassplan
