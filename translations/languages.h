#pragma once

#include <QLocale>

#include <vector>

namespace glassplan {

struct Language
{
    QString code; // en, zh_TW or zh_CN
    QString name; // in the language itself
};

const std::vector<Language> &languages();

// It is empty if Glassplan does not speak the locale's language.
QString languageFor(const QLocale &locale);
// The code of the language that suits the user's desktop best.
QString systemLanguage();

// Puts Glassplan's texts and Qt's own into this language, in place of the earlier one. A program
// starts in English. Returns false, and changes nothing, if the code is unknown.
bool installLanguage(const QString &code);

} // namespace glassplan
