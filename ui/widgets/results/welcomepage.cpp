#include "welcomepage.h"

#include "controls.h"
#include "icons.h"
#include "scenario.h"
#include "wording.h"

#include <QBoxLayout>
#include <QToolButton>

namespace glassplan {

WelcomePage::WelcomePage(const QList<QAction *> &firstSteps)
    : m_heading(headingLabel({}, 1.5))
    , m_steps(plainLabel())
{
    setObjectName("welcome");
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_steps->setWordWrap(true);

    auto *logo = new QLabel;
    logo->setPixmap(iconNamed("glassplan").pixmap(48));
    auto *buttons = new QHBoxLayout;
    for (QAction *action : firstSteps) {
        QToolButton *button = buttonFor(action);
        button->setAutoRaise(false);
        button->setMinimumHeight(fontMetrics().height() * 2);
        buttons->addWidget(button);
    }
    buttons->addStretch();

    auto *column = new QVBoxLayout;
    column->setSpacing(12);
    column->addStretch(2);
    column->addWidget(logo);
    column->addWidget(m_heading);
    column->addWidget(m_steps);
    column->addLayout(buttons);
    column->addStretch(3);
    auto *layout = new QHBoxLayout(this);
    layout->addStretch(1);
    layout->addLayout(column, 7);
    layout->addStretch(1);
}

void WelcomePage::showScenario(const Scenario &scenario, bool hasFailed)
{
    if (!scenario.unread.empty() || !findProblems(withoutLocks(scenario.job)).empty()) {
        m_heading->setText(tr("Cut more panels from less glass"));
        m_steps->setText(
            QStringList{tr("1. Choose the substrate: pick a generation, or type its size."),
                        tr("2. Enter the panels: type them, paste them from Excel, or drop an order file here."),
                        tr("3. Press Optimise, and see what mixed cutting saves against batch.")}
                .join("\n\n"));
        return;
    }
    std::int64_t ordered = 0;
    for (const glassplan::Panel &panel : scenario.job.panels)
        ordered += panel.quantity.total(periodCount(scenario.job));
    m_heading->setText(
        tr("%1 in %n size(s)", nullptr, static_cast<int>(scenario.job.panels.size())).arg(panelsText(ordered)));
    m_steps->setText(
        hasFailed ? tr("The last run gave no plan. See why above, and then press Optimise (F5) again.")
                  : tr("The order is ready. Press Optimise (F5) to see what mixed cutting saves against batch."));
}

} // namespace glassplan
