#pragma once

#include "decimal.h"
#include "message.h"
#include "outputsheet.h"

namespace glassplan {

// The cells of a plan's sheets, in the planner's language.
class SheetWriter
{
protected:
    using Cell = OutputSheet::Cell;
    using Row = OutputSheet::Row;
    using Type = OutputSheet::Type;

    explicit SheetWriter(Message::Translator translate)
        : m_translate(std::move(translate))
    {
    }

    static Cell whole(std::int64_t value) { return {std::to_string(value), Type::Number}; }
    static Cell numbered(std::size_t index) { return whole(static_cast<std::int64_t>(index) + 1); }
    static Cell real(double value, Type type = Type::Number) { return {formatNumber(value, 6), type}; }
    static Cell cost(double value) { return {formatCost(value), Type::Number}; }

    static Message pattern() { return Message("sheet.pattern", "Pattern"); }
    static Message panel() { return Message("sheet.panel", "Panel"); }
    static Message substrate() { return Message("sheet.substrate", "Substrate"); }
    static Message substrates() { return Message("sheet.substrates", "Substrates"); }

    Cell say(const Message &message) const { return {message.toString(m_translate)}; }
    Cell heading(const Message &message) const { return {message.toString(m_translate), Type::Heading}; }
    Row headings(std::initializer_list<Message> messages) const
    {
        Row row;
        for (const Message &message : messages)
            row.push_back(heading(message));
        return row;
    }

private:
    Message::Translator m_translate;
};

} // namespace glassplan
