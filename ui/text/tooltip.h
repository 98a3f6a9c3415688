#pragma once

#include <QString>

namespace glassplan {

// Plain text as a tooltip that wraps and is never taken for markup.
inline QString toolTipOf(const QString &text)
{
    if (text.isEmpty())
        return text;
    // Left to itself, Qt wraps a tooltip after two or three words.
    const QString html = text.toHtmlEscaped().replace('\n', "<br>");
    return text.toUtf8().size() <= 70 ? "<qt><nobr>" + html + "</nobr></qt>"
                                      : "<qt><table width='360'><tr><td>" + html + "</td></tr></table></qt>";
}

} // namespace glassplan
