#pragma once

#include "fields.h"

#include <QWidget>

class QTabWidget;

namespace glassplan {

class Document;
class Notice;
class OrderEditor;

// All that the planner enters for the current scenario, and below it what is still wrong.
class InputPane : public QWidget
{
    Q_OBJECT

public:
    explicit InputPane(Document *document);

    OrderEditor *order() const { return m_order; }
    void showPage(int index);
    void goToFirstProblem();

protected:
    bool eventFilter(QObject *field, QEvent *event) override;

private:
    void refresh();

    Document *m_document;
    QTabWidget *m_pages;
    OrderEditor *m_order;
    Notice *m_notice;
    std::vector<CellProblem> m_problems;
};

} // namespace glassplan
