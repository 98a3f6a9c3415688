#include "comparisonview.h"

#include "barchart.h"
#include "comparisontable.h"
#include "convergenceplot.h"
#include "patternbrowser.h"
#include "wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QScrollArea>
#include <QSplitter>

namespace glassplan {

class ComparisonView::Charts : public QWidget
{
public:
    Charts()
    {
        // A scroll area asks the size policy, not the widget, whether the height follows the width.
        QSizePolicy policy = sizePolicy();
        policy.setHeightForWidth(true);
        setSizePolicy(policy);
    }

    void setCharts(std::vector<BarChart> charts)
    {
        m_charts = std::move(charts);
        updateGeometry();
        update();
    }

    int heightForWidth(int width) const override
    {
        const int lines = (static_cast<int>(m_charts.size()) + across(width) - 1) / across(width);
        return static_cast<int>(lines * pitch()) + margin;
    }

protected:
    // The scroll area hears of no change while its tab is hidden.
    void showEvent(QShowEvent *) override { updateGeometry(); }

    void paintEvent(QPaintEvent *) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), Qt::white);
        const int columns = across(width());
        const int step = (width() - margin) / columns;
        int index = 0;
        for (const BarChart &chart : m_charts) {
            const auto [line, column] = std::div(index++, columns);
            paintChart(painter, QRectF(margin + column * step, margin + line * pitch(), step - 2 * margin, pitch()),
                       chart, textSize());
        }
    }

private:
    static constexpr int margin = 16;

    int textSize() const { return std::max(12, fontInfo().pixelSize()); }
    int across(int width) const { return std::clamp(width / (textSize() * 32), 1, 3); }
    double pitch() const
    {
        return m_charts.empty() ? 0 : chartHeight(m_charts.front().pairs.size(), textSize()) + margin;
    }

    std::vector<BarChart> m_charts;
};

ComparisonView::ComparisonView()
    : m_scenarios(std::make_shared<std::vector<ComparedScenario>>())
    , m_table(new ComparisonTable)
    , m_charts(new Charts)
    , m_convergence(new ConvergencePlot)
{
    setAccessibleName(tr("Comparison of scenarios"));
    auto *scroller = new QScrollArea;
    scroller->setAccessibleName(tr("Charts"));
    scroller->setWidgetResizable(true);
    scroller->setWidget(m_charts);
    addTab(m_table, tr("Table"));
    addTab(scroller, tr("Charts"));
    addTab(makeSides(), tr("Patterns side by side"));
    addTab(m_convergence, tr("Convergence"));
}

QWidget *ComparisonView::makeSides()
{
    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    for (Side &side : m_sides) {
        side = {new QComboBox, new QLabel, new PatternBrowser};
        side.choice->setAccessibleName(&side == m_sides.data() ? tr("Plan on the left") : tr("Plan on the right"));
        side.choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        side.headline->setTextFormat(Qt::PlainText);
        side.headline->setWordWrap(true);
        side.browser->setAdoptable(false);
        side.browser->setPlaceholder(tr("Optimise a scenario to see its patterns here."));
        auto *pane = new QWidget;
        pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto *layout = new QVBoxLayout(pane);
        layout->addWidget(side.choice);
        layout->addWidget(side.headline);
        layout->addWidget(side.browser, 1);
        splitter->addWidget(pane);
        connect(side.choice, &QComboBox::activated, this, [this, &side] {
            side.chosenByPlanner = true;
            showPlan(side);
        });
    }
    splitter->setSizes({1000, 1000});
    return splitter;
}

void ComparisonView::setScenarios(std::vector<ComparedScenario> scenarios)
{
    m_scenarios = std::make_shared<std::vector<ComparedScenario>>(std::move(scenarios));
    m_stale = true;
    if (isVisible())
        refresh();
}

void ComparisonView::showEvent(QShowEvent *event)
{
    QTabWidget::showEvent(event);
    refresh();
}

void ComparisonView::refresh()
{
    if (!std::exchange(m_stale, false))
        return;
    m_table->setScenarios(*m_scenarios);
    m_charts->setCharts(comparisonCharts(*m_scenarios));
    m_convergence->setRuns(*m_scenarios);
    offerPlans();
}

// Each entry holds its scenario's index, doubled, plus one for the batch plan. The mixed plans come
// first, so the two sides start on two scenarios, or on mixed and batch if only one is solved.
void ComparisonView::offerPlans()
{
    int start = 0;
    for (Side &side : m_sides) {
        const QString before = side.chosenByPlanner ? side.choice->currentText() : QString();
        side.choice->clear();
        for (const bool batch : {false, true}) {
            int code = batch ? 1 : 0;
            for (const ComparedScenario &scenario : *m_scenarios) {
                const QString name = scenario.name.simplified();
                if (batch ? scenario.batch : scenario.plan)
                    side.choice->addItem(batch ? tr("%1: batch").arg(name) : name, code);
                code += 2;
            }
        }
        const int kept = side.choice->findText(before);
        side.choice->setCurrentIndex(kept >= 0 ? kept : std::min(start, side.choice->count() - 1));
        showPlan(side);
        ++start;
    }
}

void ComparisonView::showPlan(const Side &side)
{
    side.choice->setEnabled(side.choice->count() > 0);
    if (side.choice->count() == 0) {
        side.headline->clear();
        side.browser->clear();
        return;
    }
    const unsigned code = side.choice->currentData().toUInt();
    const ComparedScenario &scenario = m_scenarios->at(code / 2);
    if (const std::optional<Plan> &plan = code % 2 == 1 ? scenario.batch : scenario.plan) {
        side.headline->setText(scenario.outOfDate ? tr("%1 (out of date)").arg(headlineText(*plan))
                                                  : headlineText(*plan));
        side.browser->setPlan(std::shared_ptr<const Plan>(m_scenarios, &*plan));
    }
}

} // namespace glassplan
