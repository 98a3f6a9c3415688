#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace glassplan {

struct PlanResult;

class Notice;
struct RunState;
struct Scenario;

// The answer first: substrates needed, the saving against batch, and how sure that is. Beside it, the run's progress.
class AnswerBar : public QWidget
{
    Q_OBJECT

public:
    AnswerBar();

    // `solution` is resultOf() the scenario, or null if it has no plan.
    void showScenario(const Scenario &scenario, const PlanResult *solution, const RunState &state);
    void showProgress(const Scenario &scenario, const RunState &state);

Q_SIGNALS:
    void leanPlanChosen();
    void shortfallChosen();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void arrange();
    void showNotice(const Scenario &scenario, const RunState &state);

    QWidget *m_answer;
    QLabel *m_headline;
    QLabel *m_saving;
    QLabel *m_details;
    QLabel *m_verdict;
    QLabel *m_status;
    QProgressBar *m_progress;
    QWidget *m_leanLine;
    Notice *m_lean;
    Notice *m_notice;
    QPushButton *m_takeShortfall;
};

} // namespace glassplan
