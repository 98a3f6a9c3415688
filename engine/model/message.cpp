#include "message.h"

namespace glassplan {

namespace {

std::string joined(const std::vector<Message> &messages)
{
    std::string lines;
    for (const Message &message : messages)
        lines += (lines.empty() ? "" : "\n") + message.toString();
    return lines;
}

} // namespace

Message::Message(std::string code, std::string text)
    : m_code(std::move(code))
    , m_text(std::move(text))
{
}

Message Message::verbatim(std::string text)
{
    return {std::string(), std::move(text)};
}

Message Message::term(std::string spelling, Message title)
{
    return verbatim(std::move(spelling)).arg(std::move(title));
}

Message Message::withTitles() const
{
    if (isVerbatim())
        return m_arguments.empty() ? *this : m_arguments.front();
    Message titled(m_code, m_text);
    for (const Message &argument : m_arguments)
        titled.arg(argument.withTitles());
    return titled;
}

Message &Message::arg(Message argument)
{
    m_arguments.push_back(std::move(argument));
    return *this;
}

Message &Message::arg(std::string argument)
{
    return arg(verbatim(std::move(argument)));
}

Message &Message::arg(std::int64_t argument)
{
    return arg(std::to_string(argument));
}

std::string Message::toString(const Translator &translate) const
{
    if (isVerbatim())
        return m_text;
    const std::string text = translate ? translate(m_code, m_text) : m_text;
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto index = static_cast<std::size_t>(text[at + 1] - '1');
        if (text[at] == '%' && index < m_arguments.size()) {
            result += m_arguments[index].toString(translate);
            ++at;
        } else {
            result += text[at];
        }
    }
    return result;
}

Error::Error(const Message &cause, Failure failure)
    : Error(std::vector{cause}, failure)
{
}

Error::Error(std::vector<Message> causes, Failure failure)
    : std::runtime_error(joined(causes))
    , m_messages(std::move(causes))
    , m_failure(failure)
{
}

Message located(Message place, Message cause)
{
    return Message("located", "%1: %2").arg(std::move(place)).arg(std::move(cause));
}

} // namespace glassplan
