#pragma once

#include "message.h"

#include <QCoreApplication>
#include <QStringList>

namespace glassplan {

// A Message::Translator.
inline std::string translateMessage(const std::string &code, const std::string &text)
{
    return QCoreApplication::translate(code.c_str(), text.c_str()).toStdString();
}

// The engine's words in the planner's language. The result is plain text.
inline QString messageText(const Message &message)
{
    return QString::fromStdString(message.toString(translateMessage));
}

// One line for each message.
inline QString messageText(const std::vector<Message> &messages)
{
    QStringList lines;
    for (const Message &message : messages)
        lines.append(messageText(message));
    return lines.join(u'\n');
}

inline QString messageText(const Error &error)
{
    return messageText(error.messages());
}

} // namespace glassplan
