#include "balancepage.h"

#include "figuretable.h"
#include "icons.h"
#include "periodplots.h"
#include "scheduletables.h"
#include "wording.h"

#include <QGridLayout>
#include <QListWidget>
#include <QScrollBar>

namespace glassplan {

BalancePage::BalancePage()
    : m_panels(new QListWidget)
    , m_plot(new PeriodPlot)
    , m_table(new FigureTable(1))
{
    m_panels->setObjectName("balancePanels");
    m_panels->setAccessibleName(tr("The panel whose balance is shown"));
    m_panels->setFixedWidth(fontMetrics().horizontalAdvance('0') * 20);
    m_panels->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_panels->setUniformItemSizes(true);
    m_panels->setIconSize(panelChip(0).deviceIndependentSize().toSize());
    m_panels->setSpacing(1);
    m_table->setObjectName("balance");
    m_table->setAccessibleName(tr("Its balance in each period"));
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_panels, 0, 0);
    layout->addWidget(m_plot, 0, 1);
    layout->addWidget(m_table, 1, 0, 1, 2);
    connect(m_panels, &QListWidget::currentRowChanged, this, &BalancePage::showPanel);
}

void BalancePage::setPlan(const Plan &plan)
{
    m_job = plan.job;
    m_totals = totalsOf(plan);
    const QSignalBlocker blocker(m_panels);
    const int row = m_panels->currentRow();
    m_panels->clear();
    for (std::size_t index = 0; index < m_job.panels.size(); ++index)
        m_panels->addItem(new QListWidgetItem(panelChip(index), nameText(m_job.panels[index].name)));
    m_panels->setCurrentRow(std::clamp(row, 0, m_panels->count() - 1));
    showPanel();
}

void BalancePage::showPanel()
{
    const auto panel = static_cast<std::size_t>(std::max(0, m_panels->currentRow()));
    m_plot->showPanel(m_job, m_totals, panel);
    m_table->showTable(balanceTable(m_job, m_totals, panel));
    m_table->setFixedHeight(m_table->sizeHint().height() + m_table->horizontalScrollBar()->sizeHint().height());
}

} // namespace glassplan
