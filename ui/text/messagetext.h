#pragma once

#include "options.h"

#include <QCoreApplication>
#include <QStringList>

namespace glassplan {

// A Message::Translator.
inline std::string translateMessage(const std::string &code, const std::string &text)
{
    return QCoreApplication::translate(code.c_str(), text.c_str()).toStdString();
}

// The engine's words in the planner's language, with methods and rules named as on screen. The result is plain text.
inline QString messageText(const Message &message)
{
    return QString::fromStdString(message.withTitles().toString(translateMessage));
}

// One line for each message.
inline QString messageText(const std::vector<Message> &messages)
{
    QStringList lines;
    for (const Message &message : messages)
        lines.append(messageText(message));
    return lines.join(u'\n');
}

// "All patterns" for "enumerate".
inline QString methodTitle(const std::string &method)
{
    return messageText(titleOfMethod(method)).simplified();
}

inline QString messageText(const Error &error)
{
    return messageText(error.messages());
}

} // namespace glassplan
