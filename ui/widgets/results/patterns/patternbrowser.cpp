#include "patternbrowser.h"

#include "colours.h"
#include "controls.h"
#include "icons.h"
#include "patterncanvas.h"
#include "patternlistmodel.h"
#include "scribetext.h"
#include "wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>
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

// Measures and draws wrapped text at one width. The style does not, and loses a line where one just fits.
class WrappingDelegate : public QStyledItemDelegate
{
public:
    explicit WrappingDelegate(QListView *list)
        : QStyledItemDelegate(list)
        , m_list(list)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return {textWidth(),
                option.fontMetrics.boundingRect(0, 0, textWidth(), 0, flags, index.data().toString()).height()};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem ground = option;
        initStyleOption(&ground, index);
        ground.text.clear();
        m_list->style()->drawControl(QStyle::CE_ItemViewItem, &ground, painter, m_list);
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setFont(option.font);
        painter->setPen(option.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(QRect(option.rect.left() + margin, option.rect.top(), textWidth(), option.rect.height()),
                          flags, index.data().toString());
        painter->restore();
    }

private:
    static constexpr int margin = 3;
    static constexpr int flags = Qt::TextWordWrap;

    int textWidth() const
    {
        return m_list->width() - m_list->verticalScrollBar()->sizeHint().width()
            - 2 * (m_list->frameWidth() + m_list->spacing() + margin);
    }

    QListView *m_list;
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
    , m_list(new QListView)
    , m_model(new PatternListModel(m_list))
    , m_tools(new QWidget)
    , m_title(new ElidedLabel)
    , m_canvas(new PatternCanvas)
    , m_cuts(new QListWidget)
    , m_key(new QLabel)
{
    const int listWidth = PatternListModel::itemWidth(fontMetrics()) + 36;
    m_source->setAccessibleName(tr("Which patterns to show"));
    m_source->setFixedWidth(listWidth);
    m_list->setAccessibleName(tr("Patterns"));
    m_list->setModel(m_model);
    m_list->setUniformItemSizes(true);
    m_list->setIconSize(PatternListModel::thumbnailSize);
    m_list->setSpacing(2);
    m_list->setFixedWidth(listWidth);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_cuts->setAccessibleName(tr("Scribe sequence"));
    m_cuts->setItemDelegate(new WrappingDelegate(m_cuts));
    m_cuts->setSpacing(2);
    m_cuts->setAlternatingRowColors(true);
    m_cuts->setLayoutMode(QListView::Batched);
    m_cuts->setFixedWidth(fontMetrics().averageCharWidth() * 33);
    for (QListView *list : {m_list, static_cast<QListView *>(m_cuts)})
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_key->setTextFormat(Qt::RichText);
    m_key->setWordWrap(true);
    m_key->setMinimumWidth(1);
    m_key->setContentsMargins(0, 0, 0, 3);
    m_tools->setLayout(makeToolRow());

    auto *left = new QVBoxLayout;
    left->addWidget(m_source);
    left->addWidget(m_list);
    left->addWidget(m_adopt);
    auto *middle = new QHBoxLayout;
    middle->addWidget(m_canvas);
    middle->addWidget(m_cuts);
    auto *right = new QVBoxLayout;
    right->setSpacing(3);
    right->addWidget(m_tools);
    right->addLayout(middle, 1);
    right->addWidget(m_key);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(left);
    layout->addLayout(right, 1);

    connect(m_source, &QComboBox::currentIndexChanged, this, &PatternBrowser::showSource);
    connect(m_adopt, &QPushButton::clicked, this, &PatternBrowser::adoptAlternative);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, &PatternBrowser::showPattern);
    connect(m_cuts, &QListWidget::currentRowChanged, this, [this](int row) {
        m_canvas->setHighlightedStep(row < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(row)));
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
        row->addWidget(buttonFor(action, m_showCuts ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon));
        return action;
    };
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
    const int row = m_list->currentIndex().row();
    const int scrolled = m_list->verticalScrollBar()->value();
    showSource();
    if (row > 0 && m_model->rowCount() > 0) {
        m_list->verticalScrollBar()->setValue(scrolled);
        m_list->setCurrentIndex(m_model->index(std::min(row, m_model->rowCount() - 1)));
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
    m_model->setPatterns(set);
    m_adopt->setVisible(m_adoptable && source >= 0);
    for (QWidget *part : std::initializer_list<QWidget *>{m_list, m_tools, m_key})
        part->setVisible(m_model->rowCount() > 0);
    if (m_model->rowCount() > 0)
        m_list->setCurrentIndex(m_model->index(0));
    else
        showPattern();
}

void PatternBrowser::showPattern()
{
    m_drawing.reset();
    if (const int row = m_list->currentIndex().row(); row >= 0) {
        const Job &job = m_plan->job;
        const Pattern &pattern = m_model->patterns().at(row);
        m_drawing = std::make_shared<PatternPainter>(job, pattern, m_model->patterns().remnantAt(row));
        m_title->setText(QStringList{tr("Pattern %1 of %2").arg(row + 1).arg(m_model->rowCount()),
                                     substrateText(m_drawing->substrate(), job.unit),
                                     panelsText(std::ssize(pattern.placements))}
                             .join("  ·  "));
        m_title->setToolTip(htmlParagraph(m_title->text()));
        QStringList facts = m_drawing->steps() ? scribeTexts(scribeTotalsOf(*m_drawing->steps())) : QStringList();
        facts.append(m_drawing->remnantText());
        facts.removeAll(QString());
        m_key->setText(keyHtml(pattern, job, 6, fontMetrics()) + " &nbsp; <nobr>" + facts.join(" · ").toHtmlEscaped()
                       + "</nobr>");
        m_key->setToolTip(keyHtml(pattern, job, 200, fontMetrics()));
    }
    m_canvas->setDrawing(m_drawing);
    showCuts();
}

void PatternBrowser::showCuts()
{
    const bool shown = m_drawing && m_showCuts->isChecked();
    m_canvas->setCutsShown(shown);
    m_cuts->clear();
    m_cuts->setVisible(shown);
    if (!shown)
        return;
    const Job &job = m_plan->job;
    QStringList entries;
    if (const auto &steps = m_drawing->steps()) {
        for (const ScribeStep &step : *steps) {
            const StepText text = stepText(step, job.unit);
            //: "3. Stage 2, vertical", the cuts' positions, and then "540 long, from y = 0"
            entries.append(tr("%1. %2, %3\n%4\n%5 long, from %6")
                               .arg(QString::number(entries.size() + 1), text.stage, text.direction, text.positions,
                                    text.length, text.starts));
        }
        if (entries.isEmpty())
            entries.append(tr("No cuts are needed."));
    } else {
        entries.append(notGuillotineText());
        for (const Placement &placement : m_model->patterns().at(m_list->currentIndex().row()).placements) {
            entries.append(QString("%1: x = %2, y = %3")
                               .arg(panelKey(placement.panel), lengthText(placement.x, job.unit),
                                    lengthText(placement.y, job.unit)));
        }
    }
    m_cuts->addItems(entries);
}

void PatternBrowser::adoptAlternative()
{
    Plan adopted = *m_plan;
    std::swap(adopted.patterns, adopted.alternatives.at(m_source->currentData().toUInt()));
    Q_EMIT alternativeAdopted(adopted);
}

} // namespace glassplan
