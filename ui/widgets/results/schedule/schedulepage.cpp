#include "schedulepage.h"

#include "figuretable.h"
#include "periodplots.h"
#include "scheduletables.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace glassplan {

SchedulePage::SchedulePage()
    : QSplitter(Qt::Vertical)
    , m_plotLayout(new QHBoxLayout)
    , m_table(new FigureTable(1))
{
    setChildrenCollapsible(false);
    m_table->setObjectName("schedule");
    m_table->setAccessibleName(tr("Patterns against periods"));
    m_plotLayout->setContentsMargins({});
    m_plotLayout->setSpacing(0);
    auto *plots = new QWidget;
    plots->setLayout(m_plotLayout);
    auto *scroller = new QScrollArea;
    scroller->setAccessibleName(tr("Each line's schedule"));
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(plots);
    addWidget(scroller);
    addWidget(m_table);
    setSizes({1000, 1000});
}

void SchedulePage::setPlan(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    for (; m_plots.size() > plan.job.substrates.size(); m_plots.pop_back())
        delete m_plots.back();
    for (std::size_t line = 0; line < plan.job.substrates.size(); ++line) {
        if (line == m_plots.size())
            m_plotLayout->addWidget(m_plots.emplace_back(new PeriodPlot));
        m_plots[line]->showLine(plan, totals, line);
    }
    m_table->showTable(scheduleTable(plan, totals));
}

} // namespace glassplan
