#include "patterneditor.h"

#include "controls.h"
#include "document.h"
#include "formatfields.h"
#include "lockfield.h"
#include "messagetext.h"
#include "panelpalette.h"
#include "sketchcanvas.h"
#include "tooltip.h"
#include "totals.h"
#include "typedvalues.h"
#include "wording.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace glassplan {

PatternEditor::PatternEditor(Document *document)
    : m_document(document)
    , m_title(headingLabel({}, 1.3))
    , m_substrate(new QComboBox)
    , m_lock(new LockField(document))
    , m_palette(new PanelPalette)
    , m_canvas(new SketchCanvas)
    , m_corner{new QLineEdit, new QLineEdit}
    , m_unit(plainLabel())
    , m_notice(new Notice)
{
    setObjectName("patternEditor");
    setFocusProxy(m_canvas);
    setMinimumWidth(fontMetrics().horizontalAdvance('0') * 58);
    m_notice->setObjectName("sketchNotice");
    // The drawing must not move under the mouse when a fault comes or goes.
    m_notice->setFixedHeight(fontMetrics().lineSpacing() * 4 + 12);
    m_notice->setAlignment(Qt::AlignTop);
    auto *middle = new QHBoxLayout;
    middle->addWidget(m_palette);
    middle->addWidget(m_canvas, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(newTitleLine());
    layout->addLayout(newToolLine());
    layout->addLayout(middle, 1);
    layout->addLayout(newPlaceLine());
    layout->addWidget(m_notice);

    connect(m_palette, &PanelPalette::carried, m_canvas, &SketchCanvas::carry);
    connect(m_palette, &PanelPalette::dropped, m_canvas, &SketchCanvas::drop);
    connect(m_palette, &PanelPalette::chosen, this, [this](std::size_t panel) {
        apply(tr("add panel"), [panel](Sketch &sketch, const auto &) { return sketch.addAnywhere(panel); });
    });
    connect(m_canvas, &SketchCanvas::shownChanged, this, &PatternEditor::showState);
    connect(m_canvas, &SketchCanvas::edited, this, &PatternEditor::store);
    connect(document, &Document::edited, this, &PatternEditor::refresh);
    connect(document, &Document::currentChanged, this, &PatternEditor::finish);
}

QLayout *PatternEditor::newTitleLine()
{
    m_substrate->setAccessibleName(tr("Substrate"));
    m_substrate->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_substrate->setPlaceholderText(tr("Choose a substrate"));
    connect(m_substrate, &QComboBox::activated, this, &PatternEditor::changeSubstrate);
    auto *done = new QPushButton(tr("Done"));
    done->setObjectName("doneEditing");
    connect(done, &QPushButton::clicked, this, &PatternEditor::finish);
    auto *line = new QHBoxLayout;
    line->addWidget(m_title);
    line->addWidget(m_substrate, 1);
    line->addWidget(done);
    return line;
}

QLayout *PatternEditor::newToolLine()
{
    auto *line = new QHBoxLayout;
    line->setSpacing(0);
    const auto addTool = [&](const char *icon, const QString &text, Qt::Key key, const QString &help,
                             const std::function<void()> &perform) {
        QAction *action = newAction(this, text, icon, key, help);
        action->setObjectName(QLatin1String(icon) + "Panels");
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, [this, perform] {
            m_canvas->setFocus();
            perform();
        });
        m_canvas->insertAction(m_canvas->findChild<QAction *>("copy"), action);
        m_palette->addAction(action);
        line->addWidget(buttonFor(action));
        return action;
    };
    const auto adding = [this](const QString &undoText, const Change &change) {
        return [=, this] {
            QApplication::setOverrideCursor(Qt::WaitCursor);
            if (!apply(undoText, change))
                m_notice->say(Notice::Tone::Warning, tr("There is no room for more panels under the rules."));
            QApplication::restoreOverrideCursor();
        };
    };
    const auto repeating = [&](bool upward) {
        return adding(tr("repeat panels"), [upward](Sketch &sketch, Sketch::Selection chosen) {
            chosen.merge(sketch.repeat(chosen, upward));
            return chosen;
        });
    };
    const QString repeatHelp = tr("Repeats the chosen panels, one gap apart, as far as the glass is free.");
    m_selectionActions = {
        addTool("turn", tr("Turn"), Qt::Key_T, {},
                [this] {
                    apply(tr("turn panels"), [](Sketch &sketch, const Sketch::Selection &chosen) {
                        sketch.turn(chosen);
                        return chosen;
                    });
                }),
        addTool("across", tr("Repeat Right"), Qt::Key_R, repeatHelp, repeating(false)),
        addTool("upward", tr("Repeat Up"), Qt::Key_U, repeatHelp, repeating(true)),
        addTool("delete", tr("Delete"), Qt::Key_Delete, {},
                [this] {
                    apply(tr("delete panels"), [](Sketch &sketch, const Sketch::Selection &chosen) {
                        sketch.remove(chosen);
                        return Sketch::Selection();
                    });
                }),
    };
    m_fill = addTool(
        "fill", tr("Fill the Rest"), Qt::Key_F,
        tr("Adds the panels of the order that use most of the glass that is left. Any fault must be mended first."),
        adding(tr("fill the rest"), [](Sketch &sketch, const auto &) { return sketch.fillTheRest(); }));
    line->addStretch();
    return line;
}

QLayout *PatternEditor::newPlaceLine()
{
    auto *line = new QHBoxLayout;
    for (QLineEdit *field : m_corner) {
        const QString name = field == m_corner[0] ? "x" : "y";
        field->setObjectName(name);
        field->setAccessibleName(name);
        field->setToolTip(toolTipOf(tr("The bottom-left corner of the chosen panels, measured from the origin.")));
        field->setAlignment(Qt::AlignRight);
        field->setFixedWidth(fontMetrics().horizontalAdvance('0') * 9);
        connect(field, &QLineEdit::editingFinished, this, &PatternEditor::moveToTyped);
        line->addWidget(plainLabel(name));
        line->addWidget(field);
    }

    line->addWidget(m_unit, 1);
    line->addWidget(m_lock);
    return line;
}

void PatternEditor::open(std::size_t index)
{
    m_index = index;
    m_lock->setPattern(index);
    refresh();
    m_canvas->select({});
}

void PatternEditor::finish()
{
    if (std::exchange(m_index, std::nullopt))
        Q_EMIT closed();
}

void PatternEditor::refresh()
{
    const Job &job = m_document->current().job;
    if (!m_index || *m_index >= job.existingPatterns.size())
        return finish();
    const Sketch sketch(job.existingPatterns[*m_index], job);
    m_title->setText(tr("Existing pattern %1").arg(*m_index + 1));
    m_substrate->clear();
    for (const Substrate &substrate : job.substrates)
        m_substrate->addItem(substrateText(substrate, job.unit));
    const Substrate &own = sketch.substrate();
    m_substrate->setCurrentIndex(m_substrate->findText(substrateText(own, job.unit)));
    m_palette->setJob(job);
    m_canvas->setSketch(sketch);
}

void PatternEditor::showState()
{
    const Sketch &sketch = m_canvas->sketch();
    const Sketch::Selection &chosen = m_canvas->selection();
    const Sketch::Check &check = m_canvas->check();
    const Unit unit = sketch.job().unit;
    for (QAction *action : std::as_const(m_selectionActions))
        action->setEnabled(!chosen.empty());
    m_fill->setEnabled(check.faults.empty() || sketch.placements().empty());
    const Rect bounds = chosen.empty() ? Rect() : sketch.boundsOf(chosen);
    for (QLineEdit *field : m_corner) {
        field->setEnabled(!chosen.empty());
        field->setText(chosen.empty() ? QString() : lengthText(field == m_corner[0] ? bounds.x : bounds.y, unit));
    }
    m_unit->setText(unitText(unit));
    const Pattern pattern = sketch.pattern();
    if (sketch.placements().empty()) {
        m_notice->say(Notice::Tone::Information,
                      tr("Drag a panel from the list onto the substrate, or double-click it. Panels snap to the edge "
                         "and to each other, unless Alt is held."));
    } else if (!check.faults.empty()) {
        m_notice->say(Notice::Tone::Problem,
                      tr("This is a draft: it stays in the project, but is not planned or printed.") + '\n'
                          + messageText(check.faults),
                      3);
    } else if (const std::int64_t lot = sketch.job().rules.lotSize; lot > 0 && sketch.count().value_or(0) % lot != 0) {
        m_notice->say(Notice::Tone::Problem,
                      tr("It is locked at %1, which is not whole lots of %2.")
                          .arg(countText(sketch.count().value_or(0)), countText(lot)));
    } else {
        const QString facts
            = tr("It meets the rules: %1, %2 of the glass used.")
                  .arg(panelsText(std::ssize(pattern.placements)), percentText(utilisationOf(pattern, sketch.job())));
        m_notice->say(
            check.remarks.empty() ? Notice::Tone::Information : Notice::Tone::Warning,
            facts + '\n'
                + (check.remarks.empty() ? tr(
                       "Arrows move the chosen panels by 1 mm, with Shift by 10 mm, and with Ctrl to the next snap.")
                                         : messageText(check.remarks)),
            2);
    }
}

bool PatternEditor::apply(const QString &undoText, const Change &change)
{
    Sketch sketch = m_canvas->sketch();
    Sketch::Selection chosen = change(sketch, m_canvas->selection());
    if (sketch.placements() == m_canvas->sketch().placements())
        return false;
    store(sketch, undoText, {});
    m_canvas->select(std::move(chosen));
    return true;
}

void PatternEditor::store(const Sketch &sketch, const QString &undoText, const QString &mergeKey)
{
    if (const std::optional<std::size_t> index = m_index) {
        m_document->edit(
            undoText, [&](Scenario &scenario) { scenario.job.existingPatterns.at(*index) = sketch.stored(); },
            mergeKey.isEmpty() ? mergeKey : mergeKey + QStringLiteral(" in %1").arg(*index));
    }
}

void PatternEditor::moveToTyped()
{
    if (!m_index || m_canvas->selection().empty() || std::ranges::none_of(m_corner, &QLineEdit::isModified))
        return;
    const Sketch &sketch = m_canvas->sketch();
    const Rect bounds = sketch.boundsOf(m_canvas->selection());
    const Unit unit = sketch.job().unit;
    // Inches are shown rounded, so a field that was not typed in is not read.
    const auto shiftOf = [&](const QLineEdit *field, Length present, Length room) {
        return !field->isModified() ? Length() : readField(field, [&] {
            const Length typed = parseTypedLength(field->text().toStdString(), unit);
            if (const Length most = std::max(present, room); typed < Length() || typed > most)
                throw Error(Message("sketch.corner", "It must be from 0 to %1, or the panels leave the glass.")
                                .arg(formatLength(most, unit)));
            return typed - present;
        });
    };
    try {
        const Length dx = shiftOf(m_corner[0], bounds.x, sketch.substrate().partWidth() - bounds.width);
        const Length dy = shiftOf(m_corner[1], bounds.y, sketch.substrate().partHeight() - bounds.height);
        apply(tr("move panels"), [&](Sketch &moved, const Sketch::Selection &chosen) {
            moved.move(chosen, dx, dy);
            return chosen;
        });
        showState();
    } catch (const Error &error) {
        m_notice->say(Notice::Tone::Problem, messageText(error));
    }
}

void PatternEditor::changeSubstrate(int index)
{
    const std::size_t pattern = m_index.value_or(0);
    m_document->edit(tr("change substrate"), [&](Scenario &scenario) {
        const Substrate &substrate = scenario.job.substrates.at(static_cast<std::size_t>(index));
        ExistingPattern &own = scenario.job.existingPatterns.at(pattern);
        own.substrate = substrate.name;
        own.width = substrate.width;
        own.height = substrate.height;
    });
}

} // namespace glassplan
