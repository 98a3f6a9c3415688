#pragma once

#include <algorithm>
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

    // A name as files and the command line spell it. The window shows its title instead.
    static Message term(std::string spelling, Message title);

    Message &arg(Message argument);
    Message &arg(std::string argument);
    Message &arg(std::int64_t argument);

    bool isVerbatim() const { return m_code.empty(); }
    // The same with the title of each term in its place.
    Message withTitles() const;

    const std::string &code() const { return m_code; }
    const std::string &text() const { return m_text; }
    const std::vector<Message> &arguments() const { return m_arguments; }

    using Translator = std::function<std::string(const std::string &code, const std::string &text)>;
    std::string toString(const Translator &translate = {}) const;

    bool operator==(const Message &) const = default;

private:
    std::string m_code;
    std::string m_text;
    std::vector<Message> m_arguments; // A term has its title here.
};

enum class Failure {
    BadInput, // also a file that cannot be read or written, and a method that does not suit the job
    Impossible, // it is proven that no plan meets the job
    NotFound, // A plan may exist, but none was found in time.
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

template<typename Names>
std::string listOf(const Names &names)
{
    std::string list;
    for (const auto &name : names)
        list += (list.empty() ? "" : ", ") + std::string(name);
    return list;
}

// The name's index, or an Error that lists the names.
template<typename Names>
std::size_t indexAmong(const Names &names, const std::string &name)
{
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
        throw Error(Message("usage.choice", "\"%1\" is not one of: %2.").arg(name).arg(listOf(names)));
    return static_cast<std::size_t>(found - names.begin());
}

// "place: cause"
Message located(Message place, Message cause);

} // namespace glassplan
