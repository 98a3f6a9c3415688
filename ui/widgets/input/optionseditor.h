#pragma once

#include "options.h"

#include <QWidget>

class QFormLayout;

namespace glassplan {

class Document;

// The method and its settings: what a planner need not touch.
class OptionsEditor : public QWidget
{
    Q_OBJECT

public:
    explicit OptionsEditor(Document *document, QWidget *parent = nullptr);

private:
    struct Range
    {
        double least = 0;
        double most = 1;
        int decimals = 0;
    };

    QWidget *newMethodGroup();
    QWidget *newGeneticGroup();
    QWidget *newExactGroup();
    // `field` takes a SolveOptions and returns a reference into it.
    template<typename Accessor>
    void addNumber(QFormLayout *form, const QString &title, const QString &help, Range range, Accessor field,
                   const QString &leastMeans = {});
    void change(const std::function<void(SolveOptions &)> &how, const QString &mergeKey = {});

    Document *m_document;
};

} // namespace glassplan
