#pragma once

#include "scenario.h"

#include <QTimer>
#include <QWidget>

#include <array>

class QStackedWidget;
class QTabWidget;

namespace glassplan {

struct PlanResult;

class AnswerBar;
class BalancePage;
class ConvergencePlot;
class FigureTable;
class PatternBrowser;
class SchedulePage;
class TradeoffPage;
class WelcomePage;
struct RunState;
struct Workspace;

// The current scenario's results, or how to get some.
class ResultsPane : public QWidget
{
    Q_OBJECT

public:
    // `firstSteps` are offered while there is nothing to show.
    ResultsPane(Workspace *workspace, const QList<QAction *> &firstSteps, QAction *traceTradeoff);

    void showPatterns();
    void showTradeoff();
    // Leaves out the figures and, except during a run, the small curve.
    void setEnlarged(bool enlarged);

Q_SIGNALS:
    // The argument is an index into the job's existing patterns.
    void editRequested(std::size_t pattern);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QWidget *newResults();
    QWidget *newSearchPage();
    void refresh();
    void refreshStrip();
    void refreshPlan(const Scenario &scenario);
    void refreshCurve();

    Workspace *m_workspace;
    AnswerBar *m_answer;
    QStackedWidget *m_stack;
    WelcomePage *m_welcome;
    QTabWidget *m_pages;
    PatternBrowser *m_patterns;
    SchedulePage *m_schedule;
    BalancePage *m_balance;
    FigureTable *m_panels;
    FigureTable *m_figures;
    std::array<ConvergencePlot *, 2> m_curves; // The first is below the pages, the second on the Search page.
    TradeoffPage *m_tradeoff;
    FigureTable *m_details;
    QWidget *m_strip;
    bool m_enlarged = false;
    QTimer m_refreshSoon;
    std::tuple<std::shared_ptr<const Solution>, Unit, std::string> m_shown; // The last is the currency.
    std::shared_ptr<const PlanResult> m_result; // It is made from those, and is null without a plan.
};

} // namespace glassplan
