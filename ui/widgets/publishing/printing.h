#pragma once

#include "report.h"

#include <QCoreApplication>

#include <memory>

class QPrinter;
class QWidget;

namespace glassplan {

// Undoes two faults of Qt's print engines. Call it after any dialog, just before painting.
void prepareToPaint(QPrinter &printer);

// The print dialogs, and the paper that they share with the PDF export. The paper is remembered.
class Printing
{
    Q_DECLARE_TR_FUNCTIONS(Printing)

public:
    // The dialogs open over `parent`.
    explicit Printing(QWidget *parent);
    ~Printing();

    QPageLayout pageLayout() const { return m_layout; }
    void setUpPage();
    void preview(const Report &report);
    void print(const Report &report);

private:
    QPrinter &printer();
    void keepLayout();
    void paint(const Report &report, QPrinter &printer);

    QWidget *m_parent;
    QPageLayout m_layout;
    std::unique_ptr<QPrinter> m_printer;
};

} // namespace glassplan
