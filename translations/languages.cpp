#include "languages.h"

#include <QCoreApplication>
#include <QTranslator>

#include <algorithm>

// Q_INIT_RESOURCE works only outside namespaces.
static void installEnglish()
{
    Q_INIT_RESOURCE(translations);
    glassplan::installLanguage("en");
}

// English needs its file too, for the plural forms.
Q_COREAPP_STARTUP_FUNCTION(installEnglish)

namespace glassplan {

const std::vector<Language> &languages()
{
    static const std::vector<Language> all{{"en", "English"}, {"zh_TW", "繁體中文"}, {"zh_CN", "简体中文"}};
    return all;
}

QString languageFor(const QLocale &locale)
{
    if (locale.language() == QLocale::Chinese)
        return locale.script() == QLocale::TraditionalHanScript ? "zh_TW" : "zh_CN";
    return locale.language() == QLocale::English ? "en" : QString();
}

QString systemLanguage()
{
    for (const QString &name : QLocale::system().uiLanguages()) {
        if (QString code = languageFor(QLocale(name)); !code.isEmpty())
            return code;
    }
    return "en";
}

bool installLanguage(const QString &code)
{
    if (std::ranges::find(languages(), code, &Language::code) == languages().end())
        return false;
    QCoreApplication *application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator *>("language", Qt::FindDirectChildrenOnly));
    for (const char *catalogue : {"qtbase_", "glassplan_"}) {
        auto *translator = new QTranslator(application);
        translator->setObjectName("language");
        if (translator->load(catalogue + code, ":/translations"))
            QCoreApplication::installTranslator(translator);
    }
    return true;
}

} // namespace glassplan
