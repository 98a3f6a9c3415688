#pragma once

#include <QFrame>

class QLabel;

namespace glassplan {

struct Scenario;

// Stands where the results will be, and says what to do next.
class WelcomePage : public QFrame
{
    Q_OBJECT

public:
    explicit WelcomePage(const QList<QAction *> &firstSteps);

    void showScenario(const Scenario &scenario, bool hasFailed);

private:
    QLabel *m_heading;
    QLabel *m_steps;
};

} // namespace glassplan
