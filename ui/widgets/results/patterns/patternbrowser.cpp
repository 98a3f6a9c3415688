#include "patternbrowser.h"

#include "colours.h"
#include "controls.h"
#include "existing.h"
#include "figuretable.h"
#include "icons.h"
#include "patterncanvas.h"
#include "plantable.h"
#include "scribetext.h"
#include "totals.h"
#include "wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>
#include <QToolButton>

namespace glassplan {

namespace {

// The entries of the source box that are not the index of an alternative.
constexpr int ownPatterns = -1;
constexpr int maximalPatterns = -2;

// Ends in an ellipsis where there is no room, and never widens the window.
class ElidedLabel : public QLabel
{
public:
    ElidedLabel()
    {
        setTextFormat(Qt::PlainText);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

protected:
    void paintEvent(QPaintEvent *) override
    {
        QPainter(this).drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

QString keyHtml(const Pattern &pattern, const Job &job, std::size_t mostSizes, const QFontMetrics &metrics)
{
    const std::vector<PanelCount> sizes = panelCounts(pattern);
    QStringList entries;
    for (const auto &[panel, count] : std::span(sizes).first(std::min(sizes.size(), mostSizes))) {
        const QString name
            = metrics.elidedText(nameText(job.panels[panel].name), Qt::ElideRight, metrics.height() * 10);
        entries.append(QString("<nobr><span style='background:%1;color:black'>&nbsp;%2&nbsp;</span> %3 × %4</nobr>")
                           .arg(panelColour(panel).name(), panelKey(panel), countText(count), name.toHtmlEscaped()));
    }
    if (sizes.size() > mostSizes)
        entries.append("<nobr>" + PatternBrowser::tr("and %1 more").arg(sizes.size() - mostSizes).toHtmlEscaped()
                       + "</nobr>");
    return entries.join(" &nbsp; ");
}

} // namespace

PatternBrowser::PatternBrowser()
    : m_source(new QComboBox)
    , m_adopt(new QPushButton(tr("Use this plan")))
    , m_tables(new QWidget)
    , m_table(new PlanTable)
    , m_tools(new QWidget)
    , m_title(new ElidedLabel)
    , m_canvas(new PatternCanvas)
    , m_cuts(new FigureTable(1))
    , m_cutsNote(hintLabel({}))
    , m_key(new QLabel)
{
    m_source->setAccessibleName(tr("Which patterns to show"));
    m_cuts->setObjectName("scribeTable");
    m_cuts->setAccessibleName(tr("Scribe sequence"));
    m_cuts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_tables->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 30);
    m_key->setTextFormat(Qt::RichText);
    m_key->setWordWrap(true);
    m_key->setMinimumWidth(1);
    m_key->setContentsMargins(0, 0, 0, 3);
    m_tools->setLayout(makeToolRow());

    auto *left = new QVBoxLayout(m_tables);
    left->setContentsMargins({});
    left->setSpacing(3);
    left->addWidget(m_source);
    left->addWidget(m_table, 1);
    left->addWidget(m_cutsNote);
    left->addWidget(m_cuts, 2);
    left->addWidget(m_adopt);
    auto *drawing = new QWidget;
    auto *right = new QVBoxLayout(drawing);
    right->setContentsMargins({});
    right->setSpacing(3);
    right->addWidget(m_tools);
    right->addWidget(m_canvas, 1);
    right->addWidget(m_key);
    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_tables);
    splitter->addWidget(drawing);
    splitter->setSizes({11'000, 10'000});
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter);

    connect(m_source, &QComboBox::currentIndexChanged, this, &PatternBrowser::showSource);
    connect(m_adopt, &QPushButton::clicked, this, &PatternBrowser::adoptAlternative);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &PatternBrowser::showPattern);
    connect(m_cuts->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex &cell) {
        const std::size_t number = cell.siblingAtColumn(0).data().toUInt();
        m_canvas->setHighlightedStep(number > 0 ? std::optional(number - 1) : std::nullopt);
    });
    clear();
}

QLayout *PatternBrowser::makeToolRow()
{
    auto *row = new QHBoxLayout;
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(m_title, 1);
    const auto addTool = [&](const char *icon, const QString &text, const QString &tip) {
        auto *action = new QAction(iconNamed(icon), text, this);
        action->setObjectName(icon);
        action->setToolTip(tip);
        QToolButton *button = buttonFor(action, Qt::ToolButtonIconOnly);
        if (!m_showCuts)
            m_namedTools.append(button);
        row->addWidget(button);
        return action;
    };
    m_edit = addTool("edit", tr("Edit"), tr("Change this pattern. It joins the fab's own, locked at its count."));
    connect(m_edit, &QAction::triggered, this, [this] {
        const ExistingPattern own = chosenAsOwn();
        if (m_own)
            m_editedAs[m_table->currentIndex().row()]
                = findExisting(*m_own, own).value_or(m_own->existingPatterns.size());
        Q_EMIT editRequested(own);
    });
    m_lock = addTool("lock", tr("Lock"), tr("Keep this pattern at its count, and plan the rest around it"));
    m_lock->setCheckable(true);
    connect(m_lock, &QAction::triggered, this, [this](bool on) {
        ExistingPattern own = chosenAsOwn();
        if (!on)
            own.count.reset();
        Q_EMIT lockRequested(own);
    });
    m_showCuts = addTool("cuts", tr("Cuts"), tr("Show the scribe sequence: the numbered cuts, in the order of making"));
    m_showCuts->setCheckable(true);
    connect(m_showCuts, &QAction::toggled, this, &PatternBrowser::showCuts);
    connect(addTool("zoom-out", tr("Zoom out"), tr("Zoom out (−, or the wheel)")), &QAction::triggered, m_canvas,
            &PatternCanvas::zoomOut);
    connect(addTool("zoom-in", tr("Zoom in"), tr("Zoom in (+, or the wheel), then drag to move")), &QAction::triggered,
            m_canvas, &PatternCanvas::zoomIn);
    connect(addTool("zoom-fit", tr("Fit"), tr("Show the whole substrate (0, or a double click)")), &QAction::triggered,
            m_canvas, &PatternCanvas::zoomToFit);
    return row;
}

void PatternBrowser::resizeEvent(QResizeEvent *)
{
    const bool hasRoom = width() > fontMetrics().horizontalAdvance('0') * 84;
    for (QToolButton *button : std::as_const(m_namedTools))
        button->setToolButtonStyle(hasRoom ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    // A strip of a few lines has no room for a drawing.
    m_canvas->parentWidget()->setVisible(height() >= fontMetrics().height() * 12);
}

ExistingPattern PatternBrowser::chosenAsOwn() const
{
    const Pattern &pattern = m_table->patterns().at(m_table->currentIndex().row());
    ExistingPattern own = sourceOf(pattern, m_plan->job);
    // A pattern may run on several lines of one size.
    if (const std::int64_t runs = std::max(pattern.count, runsOf(own, *m_plan)); runs > 0)
        own.count = runs;
    const auto edited = m_editedAs.find(m_table->currentIndex().row());
    if (edited == m_editedAs.end() || !m_own || edited->second >= m_own->existingPatterns.size())
        return own;
    ExistingPattern changed = m_own->existingPatterns[edited->second];
    changed.count = changed.count ? changed.count : own.count;
    return changed;
}

void PatternBrowser::setOwnPatterns(const std::vector<ExistingPattern> &patterns)
{
    if (m_own && patterns.size() < m_own->existingPatterns.size())
        m_editedAs.clear();
    m_own.emplace().existingPatterns = patterns;
    showTools();
}

void PatternBrowser::showTools()
{
    const int row = m_table->currentIndex().row();
    m_edit->setEnabled(m_own && row >= 0);
    m_lock->setEnabled(m_edit->isEnabled() && m_table->patterns().at(row).count > 0);
    for (QToolButton *button : m_namedTools.first(2))
        button->setVisible(m_own.has_value());
    const std::optional<std::size_t> index
        = m_own && row >= 0 && hasLocks(*m_own) ? findExisting(*m_own, chosenAsOwn()) : std::nullopt;
    m_lock->setChecked(index && m_own && m_own->existingPatterns[*index].count);
}

void PatternBrowser::setPlan(const Plan &plan)
{
    if (!m_plan || *m_plan != plan)
        setPlan(std::make_shared<const Plan>(plan));
}

void PatternBrowser::setPlan(std::shared_ptr<const Plan> plan)
{
    m_plan = std::move(plan);
    const QSignalBlocker blocker(m_source);
    m_source->clear();
    m_source->addItem(tr("This plan"), ownPatterns);
    if (m_plan && !m_plan->allPatterns.empty())
        m_source->addItem(tr("All maximal patterns (%1)").arg(countText(std::ssize(m_plan->allPatterns))),
                          maximalPatterns);
    for (int index = 0; m_plan && index < std::ssize(m_plan->alternatives); ++index)
        m_source->addItem(tr("Equally good plan %1").arg(index + 1), index);
    m_source->setVisible(m_source->count() > 1);
    const int row = m_table->currentIndex().row();
    const int scrolled = m_table->verticalScrollBar()->value();
    showSource();
    if (row > 0 && m_table->patterns().count() > 0) {
        m_table->verticalScrollBar()->setValue(scrolled);
        m_table->selectRow(std::min(row, m_table->patterns().count() - 1));
    }
}

void PatternBrowser::clear()
{
    setPlan(nullptr);
}

void PatternBrowser::setPlaceholder(const QString &text)
{
    m_canvas->setPlaceholder(text);
}

void PatternBrowser::showSource()
{
    const int source = m_source->currentData().toInt();
    ShownPatterns set{m_plan};
    if (m_plan && source >= 0)
        set.patterns = &m_plan->alternatives.at(static_cast<std::size_t>(source));
    else if (m_plan)
        set.patterns = source == ownPatterns ? &m_plan->patterns : &m_plan->allPatterns;
    m_editedAs.clear();
    m_table->setPatterns(set);
    m_adopt->setVisible(m_own && source >= 0);
    for (QWidget *part : std::initializer_list<QWidget *>{m_tables, m_tools, m_key})
        part->setVisible(m_table->patterns().count() > 0);
    if (m_table->patterns().count() > 0)
        m_table->selectRow(0);
    else
        showPattern();
}

void PatternBrowser::showPattern()
{
    m_drawing.reset();
    if (const int row = m_table->currentIndex().row(); row >= 0) {
        const Job &job = m_plan->job;
        const Pattern &pattern = m_table->patterns().at(row);
        m_drawing = std::make_shared<PatternPainter>(job, pattern, m_table->patterns().remnantAt(row));
        m_title->setText(tr("Pattern %1").arg(row + 1));
        m_title->setToolTip(htmlParagraph(substrateText(m_drawing->substrate(), job.unit)));
        QStringList facts = m_drawing->steps() ? scribeTexts(scribeTotalsOf(*m_drawing->steps())) : QStringList();
        facts.append(tr("%1 used").arg(percentText(utilisationOf(pattern, job))));
        facts.append(m_drawing->remnantText());
        facts.removeAll(QString());
        m_key->setText(keyHtml(pattern, job, 6, fontMetrics()) + " &nbsp; " + factsText(facts).toHtmlEscaped());
        m_key->setToolTip(keyHtml(pattern, job, 200, fontMetrics()));
    }
    m_canvas->setDrawing(m_drawing);
    showTools();
    showCuts();
}

void PatternBrowser::showCuts()
{
    const bool shown = m_drawing && m_showCuts->isChecked();
    m_canvas->setCutsShown(shown);
    m_cuts->clear();
    m_cuts->setVisible(shown);
    m_cutsNote->hide();
    if (!shown)
        return;
    const auto &steps = m_drawing->steps();
    m_cutsNote->setText(steps ? tr("No cuts are needed.") : notGuillotineText());
    m_cutsNote->setVisible(!steps || steps->empty());
    m_cuts->showTable(steps ? cutsTable(*steps, m_plan->job.unit)
                            : coordinatesTable(m_table->patterns().at(m_table->currentIndex().row()), m_plan->job));
}

void PatternBrowser::adoptAlternative()
{
    Plan adopted = *m_plan;
    std::swap(adopted.patterns, adopted.alternatives.at(m_source->currentData().toUInt()));
    Q_EMIT alternativeAdopted(adopted);
}

} // namespace glassplan
