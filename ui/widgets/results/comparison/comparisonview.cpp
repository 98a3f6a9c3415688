#include "comparisonview.h"

#include "answerwording.h"
#include "barchart.h"
#include "comparisontable.h"
#include "controls.h"
#include "convergenceplot.h"
#include "copying.h"
#include "patternbrowser.h"
#include "verdict.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTabWidget>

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
        setAccessibleName(ComparisonView::tr("Charts"));
        addPictureActions(this);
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
    , m_verdict(headingLabel({}, 1.2))
    , m_baseline(new QComboBox)
    , m_cautions(new Notice)
    , m_table(new ComparisonTable)
    , m_charts(new Charts)
    , m_convergence(new ConvergencePlot)
{
    setAccessibleName(tr("Comparison of scenarios"));
    auto *scroller = new QScrollArea;
    scroller->setAccessibleName(tr("Charts"));
    scroller->setWidgetResizable(true);
    scroller->setWidget(m_charts);
    auto *pages = new QTabWidget;
    pages->setAccessibleName(accessibleName());

    pages->addTab(scroller, tr("Charts"));
    pages->addTab(makeSides(), tr("Patterns side by side"));
    pages->addTab(m_convergence, tr("Convergence"));
    m_cautions->setObjectName("cautions");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addLayout(makeVerdictLine());
    layout->addWidget(m_cautions);
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_table);
    splitter->addWidget(pages);
    splitter->setSizes({6000, 4000});
    layout->addWidget(splitter, 1);
    connect(m_table, &ComparisonTable::ticked, this, &ComparisonView::ticked);
}

QLayout *ComparisonView::makeVerdictLine()
{
    m_verdict->setObjectName("comparisonVerdict");
    m_verdict->setWordWrap(true);
    m_verdict->setMinimumWidth(1);
    m_verdict->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_baseline->setObjectName("baseline");
    m_baseline->setAccessibleName(tr("Baseline"));
    m_baseline->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_baseline->setMinimumContentsLength(16);
    connect(m_baseline, &QComboBox::activated, this,
            [this] { Q_EMIT baselineChosen(m_baseline->currentData().toInt()); });
    auto *tickAll = new QPushButton(tr("Tick All"));
    tickAll->setObjectName("tickAll");
    connect(tickAll, &QPushButton::clicked, this, &ComparisonView::allTicked);
    auto *line = new QHBoxLayout;
    line->addWidget(m_verdict, 1);
    line->addWidget(plainLabel(m_baseline->accessibleName()));
    line->addWidget(m_baseline);
    line->addWidget(tickAll);
    return line;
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
    m_all = std::move(scenarios);
    m_stale = true;
    if (isVisible())
        refresh();
}

void ComparisonView::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    refresh();
}

void ComparisonView::refresh()
{
    if (!std::exchange(m_stale, false))
        return;
    m_scenarios = std::make_shared<std::vector<ComparedScenario>>(tickedOf(m_all));
    const Verdict verdict = verdictOn(m_all);
    m_verdict->setText(verdict.sentence);
    m_cautions->say(Notice::Tone::Warning, verdict.cautions.join('\n'));
    m_baseline->clear();
    for (const ComparedScenario &scenario : *m_scenarios)
        m_baseline->addItem(scenario.name.simplified(), scenario.id);
    m_baseline->setCurrentIndex(static_cast<int>(baselineOf(*m_scenarios).value_or(0)));
    m_table->setScenarios(m_all, verdict.best);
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
