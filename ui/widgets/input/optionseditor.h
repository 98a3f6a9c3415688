#pragma once

#include "options.h"

#include <QWidget>

namespace glassplan {

class Document;

// The method and its settings: what a planner need not touch.
class OptionsEditor : public QWidget
{
    Q_OBJECT

public:
    explicit OptionsEditor(Document *document);

private:
    QWidget *newGroup(SolveOption::Group group, const QString &title);
    QWidget *newChoice(const SolveOption &option);
    QWidget *newNumber(const SolveOption &option);
    void change(const std::function<void(SolveOptions &)> &how, const QString &mergeKey = {});

    Document *m_document;
};

} // namespace glassplan
