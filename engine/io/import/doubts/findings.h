#pragma once

#include "ordersettings.h"

namespace glassplan {

struct Choice
{
    std::string key;
    Message label;
};

Choice changesNothing();
Choice lengthsIn(Unit unit);

// Something that was not understood and could change the order.
struct Question
{
    enum class State { Open, Answered, Remembered, Guessed };

    std::string id;
    Message cause;
    std::vector<Choice> choices = {}; // The first is the guess.
    ColumnList columns = {}; // It is about these.
    // An answer also holds for a later sheet with the same headings and the same subject. Without one it never does.
    std::optional<std::string> subject = {};
    bool hasGuess = true;
    State state = State::Open;
    std::size_t taken = 0; // The order was read with this choice.

    bool isOpen() const { return state == State::Open; }
    std::string memoryKey() const { return id + ' ' + subject.value_or(""); }
};

// What the stages have to tell the planner.
struct OrderFindings
{
    std::vector<Question> questions;
    std::vector<Message> problems;
    std::vector<Message> notes; // They tell all that was skipped, not used, assumed or added up.
    std::vector<Message> warnings; // These notes are signs that the order is not the one that was meant.

    bool hasOpenQuestion() const { return std::ranges::any_of(questions, &Question::isOpen); }
    bool isSettled() const { return problems.empty() && !hasOpenQuestion(); }
};

// Collects the findings, and answers a question from what the planner has said.
class Inquiry
{
public:
    explicit Inquiry(const OrderSettings &settings)
        : m_settings(settings)
    {
    }

    const OrderSettings &settings() const { return m_settings; }
    const OrderFindings &findings() const { return m_findings; }

    // Returns the index of the answer. While there is none it returns the first, so that a preview can be shown.
    // An id that was asked before gets the same answer.
    std::size_t ask(Question question);
    void note(const Message &message);
    void warn(const Message &message);
    void refuse(const Message &problem);

private:
    const OrderSettings &m_settings;
    OrderFindings m_findings;
};

} // namespace glassplan
