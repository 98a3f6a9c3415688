#include "inputpane.h"

#include "controls.h"
#include "document.h"
#include "fieldedit.h"
#include "messagetext.h"
#include "optionseditor.h"
#include "ordereditor.h"
#include "ownpatterns.h"
#include "ruleseditor.h"
#include "ruletable.h"

#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QScrollArea>
#include <QTabWidget>

namespace glassplan {

namespace {

QWidget *scrolling(QWidget *page)
{
    auto *area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(page);
    page->setAutoFillBackground(false);
    area->viewport()->setAutoFillBackground(false);
    return area;
}

// The rules on the Rules page that differ from their defaults.
int rulesInForce(const Job &job)
{
    int count = 0;
    for (const Rule &rule : ruleTable())
        count += rule.group != Rule::Group::Spacing && rule.group != Rule::Group::Existing && !rule.isDefault(job.rules)
            ? 1
            : 0;
    return count;
}

} // namespace

InputPane::InputPane(Document *document)
    : m_document(document)
    , m_pages(new QTabWidget)
    , m_order(new OrderEditor(document))
    , m_own(new OwnPatterns(document))
    , m_notice(new Notice)
{
    m_pages->setObjectName("inputPages");
    m_pages->setAccessibleName(tr("Input"));
    m_pages->addTab(m_order, tr("Order"));
    m_pages->addTab(scrolling(new RulesEditor(document)), {});
    m_pages->addTab(m_own, {});
    m_pages->addTab(scrolling(new OptionsEditor(document)), {});
    m_notice->setObjectName("problems");
    m_notice->setCursor(Qt::PointingHandCursor);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_notice);
    connect(m_notice, &Notice::clicked, this, &InputPane::goToFirstProblem);
    connect(m_order, &OrderEditor::refused, this,
            [this](const QString &reason) { m_notice->say(Notice::Tone::Warning, reason); });
    connect(m_order, &OrderEditor::assumed, this, [this](const QString &what) {
        if (m_notice->isHidden())
            m_notice->say(Notice::Tone::Information, what);
    });
    followCurrent(document, this, [this] { refresh(); });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget *, QWidget *field) {
        if (field && isAncestorOf(field) && (field->inherits("QLineEdit") || field->inherits("QAbstractSpinBox")))
            field->installEventFilter(this);
    });
}

// The window's commands come before a field's own keys, such as Ctrl+E for the end of the line. That goes for Undo
// too, since the fields edit the document as they are typed. A table's cell does not, so it keeps its own.
bool InputPane::eventFilter(QObject *field, QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto *key = static_cast<QKeyEvent *>(event);
    if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
        return !qobject_cast<QAbstractItemView *>(field->parent()->parent());
    const QList<QAction *> commands = window()->findChildren<QAction *>(Qt::FindDirectChildrenOnly);
    return std::any_of(commands.begin(), commands.end(), [&](const QAction *command) {
        return command->shortcuts().contains(QKeySequence(key->keyCombination()));
    });
}

void InputPane::refresh()
{
    const Scenario &scenario = m_document->current();
    m_problems = problemsOf(scenario);
    QStringList sentences;
    for (const CellProblem &problem : m_problems) {
        // What is yet to be typed is no fault until the planner optimises.
        if (!problem.missing)
            sentences.append(problem.sentence);
    }
    m_notice->say(Notice::Tone::Problem, sentences.join('\n'), 3);
    for (FieldEdit *edit : findChildren<FieldEdit *>())
        edit->showProblems(m_problems);

    const int rules = rulesInForce(scenario.job);
    m_pages->setTabText(RulesPage, rules == 0 ? tr("Rules") : tr("Rules (%1)").arg(rules));
    const std::size_t own = scenario.job.existingPatterns.size();
    m_pages->setTabText(PatternsPage, own == 0 ? tr("Existing patterns") : tr("Existing patterns (%1)").arg(own));
    const QString method = methodTitle(scenario.options.method);
    m_pages->setTabText(AdvancedPage,
                        scenario.options.method == SolveOptions().method ? tr("Advanced")
                                                                         : tr("Advanced (%1)").arg(method));
}

void InputPane::showPage(Page page)
{
    m_pages->setCurrentIndex(page);
    if (page == OrderPage || page == PatternsPage)
        m_pages->currentWidget()->setFocus();
    else
        m_pages->setFocus();
}

void InputPane::goToFirstProblem()
{
    if (m_problems.empty())
        return;
    const Place place = m_problems.front().place;
    if (isExistingPattern(place) || place.key == "only_existing_patterns") {
        showPage(PatternsPage);
        m_own->goTo(place.row);
        return;
    }
    m_pages->setCurrentIndex(place.section == Section::Rules && place.key != "gap" ? RulesPage : OrderPage);
    if (place.section != Section::Rules)
        m_order->goTo(place);
    else if (auto *editor = findChild<QWidget *>(QString::fromStdString(place.key)))
        editor->setFocus(Qt::TabFocusReason);
}

} // namespace glassplan
