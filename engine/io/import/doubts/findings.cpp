#include "findings.h"

namespace glassplan {

Choice changesNothing()
{
    return {"none", Message("choice.nothing", "it changes nothing")};
}

Choice lengthsIn(Unit unit)
{
    return {unitSymbol(unit), Message("choice.lengths-in", "the unit of length is %1").arg(unitSymbol(unit))};
}

std::size_t Inquiry::ask(Question question)
{
    std::vector<Question> &asked = m_findings.questions;
    if (const auto earlier = std::ranges::find(asked, question.id, &Question::id); earlier != asked.end())
        return earlier->taken;
    const auto takes = [&](const std::map<std::string, std::string> &answers, const std::string &key) {
        const auto answer = answers.find(key);
        const auto choice = answer == answers.end() ? question.choices.end()
                                                    : std::ranges::find(question.choices, answer->second, &Choice::key);
        if (choice != question.choices.end())
            question.taken = static_cast<std::size_t>(choice - question.choices.begin());
        return choice != question.choices.end();
    };
    if (takes(m_settings.answers, question.id)) {
        question.state = Question::State::Answered;
    } else if (question.subject && takes(m_settings.remembered, question.memoryKey())) {
        question.state = Question::State::Remembered;
    } else if (m_settings.acceptsGuesses && question.hasGuess && !m_settings.answers.contains(question.id)) {
        question.state = Question::State::Guessed;
        warn(Message("order.guessed", "%1 Guessed: %2.").arg(question.cause).arg(question.choices.front().label));
    }
    return asked.emplace_back(std::move(question)).taken;
}

void Inquiry::note(const Message &message)
{
    if (std::ranges::find(m_findings.notes, message) == m_findings.notes.end())
        m_findings.notes.push_back(message);
}

void Inquiry::warn(const Message &message)
{
    m_findings.warnings.push_back(message);
    m_findings.notes.push_back(message);
}

void Inquiry::refuse(const Message &problem)
{
    if (m_findings.problems.empty() || m_findings.problems.back() != problem)
        m_findings.problems.push_back(problem);
}

} // namespace glassplan
