#pragma once

#include "fields.h"

#include <QWidget>

class QTabWidget;

namespace glassplan {

class Document;
class Notice;
class OrderEditor;
class OwnPatterns;

// All that the planner enters for the current scenario, and below it what is still wrong.
class InputPane : public QWidget
{
    Q_OBJECT

public:
    enum Page { OrderPage, RulesPage, PatternsPage, AdvancedPage };

    explicit InputPane(Document *document);

    OrderEditor *order() const { return m_order; }
    OwnPatterns *ownPatterns() const { return m_own; }
    void showPage(Page page);
    void goToFirstProblem();

protected:
    bool eventFilter(QObject *field, QEvent *event) override;

private:
    void refresh();

    Document *m_document;
    QTabWidget *m_pages;
    OrderEditor *m_order;
    OwnPatterns *m_own;
    Notice *m_notice;
    std::vector<CellProblem> m_problems;
};

} // namespace glassplan
