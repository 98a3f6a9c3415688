#include "importmemory.h"

#include <QCryptographicHash>
#include <QSettings>

namespace glassplan {

namespace {

// Headings may hold any character, and a key of the Windows registry may not.
QString groupFor(const OrderTable &table)
{
    const QByteArray headings = QByteArray::fromStdString(table.headingsKey());
    return "imports/" + QString::fromLatin1(QCryptographicHash::hash(headings, QCryptographicHash::Sha1).toHex());
}

} // namespace

void recallAnswers(const OrderTable &table, OrderSettings &settings)
{
    QSettings store;
    store.beginGroup(groupFor(table));
    settings.remembered.clear();
    const QVariantMap answers = store.value("answers").toMap();
    for (auto answer = answers.begin(); answer != answers.end(); ++answer)
        settings.remembered[answer.key().toStdString()] = answer.value().toString().toStdString();
    try {
        settings.columns = parseNamedColumns(store.value("columns").toString().toStdString());
    } catch (const Error &) {
        settings.columns.clear();
    }
}

void rememberAnswers(const Order &order, const OrderSettings &settings)
{
    QVariantMap answers;
    for (const auto &[key, choice] : settings.remembered)
        answers[QString::fromStdString(key)] = QString::fromStdString(choice);
    for (const Question &question : order.findings.questions) {
        if (question.subject && !question.isOpen())
            answers[QString::fromStdString(question.memoryKey())]
                = QString::fromStdString(question.choices[question.taken].key);
    }
    if (order.table.headingsKey().empty())
        return;
    QSettings store;
    store.remove(groupFor(order.table));
    store.beginGroup(groupFor(order.table));
    if (!answers.isEmpty())
        store.setValue("answers", answers);
    if (!settings.columns.empty())
        store.setValue("columns", QString::fromStdString(formatNamedColumns(settings.columns)));
}

} // namespace glassplan
