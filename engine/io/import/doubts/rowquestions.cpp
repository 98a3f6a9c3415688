#include "rowquestions.h"

namespace glassplan {

RowQuestion::RowQuestion(Question question, Choice first)
    : m_question(std::move(question))
{
    offer(std::move(first), {}, {});
}

void RowQuestion::offer(Choice choice, Lines lines, std::function<void(OrderLine &)> apply)
{
    m_question.choices.push_back(std::move(choice));
    m_effects.emplace_back(std::move(lines), std::move(apply));
}

void RowQuestion::offerToSkip(Choice choice, Lines lines)
{
    offer(std::move(choice), std::move(lines), &OrderLine::leaveOut);
}

void RowQuestion::offerToSkip(const Lines &lines)
{
    offerToSkip({"skip", leavingOut(describeLines(lines))}, lines);
}

void RowQuestion::offerToLock(const Lines &lines)
{
    offer({"lock", locking(describeLines(lines))}, lines, &OrderLine::lock);
}

void RowQuestion::offerToLockAll(Lines lines)
{
    offer({"lock", Message("choice.lock-all", "no panel may be turned")}, std::move(lines), &OrderLine::lock);
}

void RowQuestion::ask(Inquiry &inquiry)
{
    const auto &[lines, apply] = m_effects[inquiry.ask(m_question)];
    for (OrderLine *line : lines)
        apply(*line);
}

void askToSkip(const std::string &id, const Lines &lines, const Message &cause, std::optional<std::string> subject,
               Inquiry &inquiry)
{
    if (lines.empty())
        return;
    RowQuestion question({.id = id, .cause = located(describeLines(lines), cause), .subject = std::move(subject)},
                         keeping(lines));
    question.offerToSkip(lines);
    question.ask(inquiry);
}

Choice keeping(const Lines &lines)
{
    return {"keep", Message("choice.keep", "keep %1 in the order").arg(describeLines(lines))};
}

Message leavingOut(const Message &rows)
{
    return Message("choice.skip", "leave out %1").arg(rows);
}

Message locking(const Message &rows)
{
    return Message("choice.lock", "%1 may not be turned").arg(rows);
}

Message mayChangeOrder(const std::string &text)
{
    return Message("ask.note", "\"%1\" may change the order.").arg(text);
}

Message describeLines(const Lines &lines)
{
    constexpr std::size_t mostListed = 6;
    if (lines.size() == 1)
        return describeRow(lines.front()->row.number);
    std::vector<std::string> numbers;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        if (index < mostListed || index + 1 == lines.size())
            numbers.push_back(std::to_string(lines[index]->row.number));
        else if (index == mostListed)
            numbers.emplace_back("…");
    }
    return Message("place.rows", "rows %1").arg(listOf(numbers));
}

Lines linesWhere(const Lines &lines, const std::function<bool(const OrderLine &)> &suits)
{
    Lines found;
    std::ranges::copy_if(lines, std::back_inserter(found), [&](const OrderLine *line) { return suits(*line); });
    return found;
}

std::vector<Lines> repeatsAmong(const Lines &lines, bool byName)
{
    std::map<std::tuple<std::string, Length, Length, std::string>, Lines> products;
    for (OrderLine *line : lines) {
        const Panel &panel = line->outcome.panel;
        if (line->isSized())
            products[{byName ? panel.name : "", panel.width, panel.height, panel.family}].push_back(line);
    }
    std::vector<Lines> repeats;
    for (auto &[product, itsLines] : products) {
        if (itsLines.size() > 1)
            repeats.push_back(std::move(itsLines));
    }
    return repeats;
}

} // namespace glassplan
