#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace glassplan {

// A sentence for the planner that can still be translated: a stable code, the English text with
// %1 to %9, and the arguments. Spell it Message("code", "text") with two literals: lupdate collects
// that form, and takes the code as the context.
class Message
{
public:
    Message() = default;
    Message(std::string code, std::string text);

    // Text that is neither translated nor searched for %1, such as a panel's name.
    static Message verbatim(std::string text);

    Message &arg(Message argument);
    Message &arg(std::string argument);
    Message &arg(std::int64_t argument);

    const std::string &code() const { return m_code; }
    const std::string &text() const { return m_text; }
    const std::vector<Message> &arguments() const { return m_arguments; }

    using Translator = std::function<std::string(const std::string &code, const std::string &text)>;
    std::string toString(const Translator &translate = {}) const;

    bool operator==(const Message &) const = default;

private:
    std::string m_code;
    std::string m_text;
    std::vector<Message> m_arguments;
};

enum class Failure {
    BadInput, // also a file that cannot be read or written, and a method that does not suit the job
    Impossible, // it is proven that no plan meets the job
    NotFound, // a plan may exist, but none was found in time
    Internal, // a fault in Glassplan
};

class Error : public std::runtime_error
{
public:
    explicit Error(const Message &cause, Failure failure = Failure::BadInput);
    explicit Error(std::vector<Message> causes, Failure failure = Failure::BadInput);

    Failure failure() const { return m_failure; }
    const std::vector<Message> &messages() const { return m_messages; }

private:
    std::vector<Message> m_messages;
    Failure m_failure;
};

// "place: cause"
Message located(Message place, Message cause);

} // namespace glassplan
