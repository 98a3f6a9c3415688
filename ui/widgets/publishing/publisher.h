#pragma once

#include "printing.h"

#include <QObject>

#include <filesystem>

namespace glassplan {

struct Workspace;

// Prints and exports what is on screen: the current plan, or the comparison.
class Publisher : public QObject
{
    Q_OBJECT

public:
    Publisher(Workspace *workspace, QWidget *window);

    void setComparing(bool comparing) { m_comparing = comparing; }

    void setUpPage() { m_printing.setUpPage(); }
    void preview();
    void print();
    void exportPdf();
    // These always take the current scenario.
    void printPeriod();
    void exportPeriod();
    void exportPlan();
    void savePlanFile();
    void saveJobFile();

Q_SIGNALS:
    void done(const QString &what);

private:
    std::optional<Report> report();
    // The report of the period that the planner picks, and its name.
    std::optional<std::pair<Report, QString>> periodReport();
    bool planMayLeave();
    void write(const QString &title, const QStringList &filters, const QString &name,
               const std::function<void(const std::filesystem::path &)> &writeTo);
    QString fileStem() const;

    Workspace *m_workspace;
    QWidget *m_window;
    Printing m_printing;
    bool m_comparing = false;
};

} // namespace glassplan
