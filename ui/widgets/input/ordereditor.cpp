#include "ordereditor.h"

#include "controls.h"
#include "diagonaldialog.h"
#include "document.h"
#include "jobline.h"
#include "jobtablemodel.h"
#include "jobtableview.h"
#include "periodsdialog.h"
#include "presets.h"
#include "rowedits.h"
#include "totals.h"
#include "whatif.h"
#include "wording.h"

#include <QApplication>
#include <QBoxLayout>
#include <QHeaderView>
#include <QInputDialog>
#include <QMenu>
#include <QScrollBar>
#include <QToolButton>

namespace glassplan {

namespace {

// What a generation that is chosen for this row takes its edge and its cost per square metre from. At equal costs,
// the cheapest plan would be the one with the fewest substrates, whatever their size. A lone substrate whose cost only
// counts it keeps that.
std::optional<Substrate> priceModelFor(const Job &job, std::size_t row)
{
    const std::vector<Substrate> &substrates = job.substrates;
    const auto hasSize = [](const Substrate &each) { return each.width > Length() && each.height > Length(); };
    if (row < substrates.size()) {
        const Substrate &own = substrates[row];
        if (hasSize(own))
            return substrates.size() > 1 || !costIsSubstrateCount(job) ? std::optional(own) : std::nullopt;
        if (own.edge != Substrate().edge || own.cost != Substrate().cost)
            return std::nullopt;
    }
    const auto first = std::find_if(substrates.begin(), substrates.end(), hasSize);
    return first != substrates.end() ? std::optional(*first) : std::nullopt;
}

} // namespace

OrderEditor::OrderEditor(Document *document)
    : m_document(document)
    , m_substrates(newTable(Section::Substrates, tr("Substrates")))
    , m_panels(newTable(Section::Panels, tr("Panels")))
    , m_active(m_panels)
{
    addTableActions();
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(4);
    layout->addWidget(new JobLine(document));
    const auto addTable = [&](JobTableView *table, const QList<QAction *> &specials) {
        auto *heading = new QHBoxLayout;
        heading->setSpacing(0);
        heading->addWidget(table == m_panels ? static_cast<QWidget *>(headingLabel(table->accessibleName()))
                                             : newFoldButton());
        heading->addStretch();
        for (QAction *special : specials)
            heading->addWidget(m_specials.emplace_back(buttonFor(special)));
        for (QAction *action : std::as_const(m_rowActions)) {
            // Each table has buttons of its own, so a button first makes its table the active one.
            QToolButton *button = buttonFor(action, Qt::ToolButtonIconOnly);
            button->setFocusPolicy(Qt::NoFocus);
            connect(button, &QToolButton::pressed, this, [this, table] {
                m_fold->setChecked(m_fold->isChecked() || table == m_substrates);
                table->setFocus();
            });
            heading->addWidget(button);
        }
        layout->addSpacing(4);
        layout->addLayout(heading);
        layout->addWidget(table, table == m_panels ? 1 : 0);
    };
    addTable(m_substrates, {newPresetAction()});
    addTable(m_panels, {newPeriodsAction(), newMoreColumnsAction(), m_diagonal});
    setFocusProxy(m_panels);
    setMinimumWidth(fontMetrics().horizontalAdvance('0') * 52);
    m_substrates->clearSelection();
    followCurrent(document, this, [this] { fitSubstrateTable(); });
}

QWidget *OrderEditor::newFoldButton()
{
    m_fold = new QToolButton;
    m_fold->setObjectName("foldSubstrates");
    m_fold->setFont(boldFont(font()));
    m_fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_fold->setStyleSheet("QToolButton { border: none }");
    m_fold->setIconSize({8, 8});
    m_fold->setCheckable(true);
    m_fold->setChecked(true);
    connect(m_fold, &QToolButton::toggled, this, &OrderEditor::fitSubstrateTable);
    return m_fold;
}

// On a small screen the substrates fold away and the buttons lose their text, so that the panels keep their room.
void OrderEditor::resizeEvent(QResizeEvent *)
{
    // The window decides, since the editor's own height changes as a problem comes and goes.
    const bool isShort = window()->height() < fontMetrics().height() * 38;
    if (std::exchange(m_isShort, isShort) != isShort && !m_substrates->hasFocus())
        m_fold->setChecked(!isShort);
    const bool isNarrow = width() < fontMetrics().horizontalAdvance('0') * 62;
    for (QToolButton *button : m_specials.mid(1))
        button->setToolButtonStyle(isNarrow ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
}

JobTableView *OrderEditor::newTable(Section section, const QString &name)
{
    auto *table = new JobTableView(new JobTableModel(m_document, section, this));
    table->setObjectName(section == Section::Panels ? "panels" : "substrates");
    table->setAccessibleName(name);
    connect(table, &JobTableView::focused, this, [this, table] {
        // One selection at a time makes it clear where a command will act.
        m_active = table;
        (table == m_panels ? m_substrates : m_panels)->clearSelection();
    });
    connect(table, &JobTableView::orderPasted, this, &OrderEditor::orderPasted);
    connect(table->table(), &JobTableModel::refused, this, &OrderEditor::refused);
    return table;
}

QAction *OrderEditor::newMoreColumnsAction()
{
    QAction *action = newAction(this, tr("More columns"), "columns", {},
                                tr("Shows each panel's family and the substrates that it may be made on, and each "
                                   "substrate's parts. A column that is in use always shows."));
    action->setObjectName("moreColumns");
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, [this](bool on) { showColumns(Field::Extra::More, on, "family"); });
    return action;
}

QAction *OrderEditor::newPeriodsAction()
{
    QAction *action = newAction(
        this, tr("Periods, prices"), "periods", {},
        tr("Plans a forecast by month, with stock, late deliveries and prices. A column that is in use always shows."));
    auto *menu = new QMenu(this);
    menu->addAction(tr("&Periods…"), this, &OrderEditor::editPeriods);
    menu->addSeparator();
    const auto addChoice = [&](const char *name, const QString &text, Field::Extra extra, const std::string &key) {
        QAction *choice = menu->addAction(text);
        choice->setObjectName(name);
        choice->setCheckable(true);
        connect(choice, &QAction::toggled, this, [=, this](bool on) { showColumns(extra, on, key); });
    };
    addChoice("stockColumns", tr("&Stock, Holding and Late Costs"), Field::Extra::Stock, "stock");
    addChoice("priceColumns", tr("Prices and &Least Quantities"), Field::Extra::Prices, "price");
    action->setMenu(menu);
    return action;
}

// `key` is that of the first.
void OrderEditor::showColumns(Field::Extra extra, bool areShown, const std::string &key)
{
    finishTyping();
    m_substrates->table()->setShown(extra, areShown);
    m_panels->table()->setShown(extra, areShown);
    if (areShown)
        m_panels->goToColumnsFrom(m_panels->table()->columnOf(key));
}

void OrderEditor::editPeriods()
{
    finishTyping();
    PeriodsDialog dialog(m_document->current().job, this);
    if (dialog.exec() != QDialog::Accepted)
        return;
    m_document->edit(tr("change periods"), [&](Scenario &scenario) { rearrangePeriods(scenario, dialog.periods()); });
    m_panels->goTo(0, m_panels->table()->filledRows() == 0 ? 0 : m_panels->table()->columnOf("height") + 1);
}

QAction *OrderEditor::newPresetAction()
{
    QAction *action = newAction(this, tr("Generation"), "generations", {},
                                tr("Gives the selected substrate the size of a generation. Makers differ on what a "
                                   "generation is, so check the millimetres."));
    auto *menu = new QMenu(this);
    auto *another = new QMenu(tr("Add as Another Substrate"), menu);
    another->setObjectName("anotherSubstrate");
    for (const Substrate &preset : substratePresets()) {
        const QString text
            = QString::fromStdString(preset.name + '\t' + formatSize(preset.width, preset.height, Unit::Millimetre));
        menu->addAction(text, this, [this, preset] { usePreset(preset, false); });
        another->addAction(text, this, [this, preset] { usePreset(preset, true); });
    }
    menu->addSeparator();
    menu->addMenu(another);
    action->setMenu(menu);
    return action;
}

void OrderEditor::usePreset(const Substrate &preset, bool asNewRow)
{
    finishTyping();
    const int rows = m_substrates->table()->filledRows();
    const int row = asNewRow || rows == 0 ? rows : std::clamp(m_substrates->currentIndex().row(), 0, rows - 1);
    if (row == rows && !m_substrates->table()->hasRoomFor(1))
        return;
    const std::optional<Substrate> model = priceModelFor(m_document->current().job, std::size_t(row));
    const Substrate chosen = model ? pricedLike(preset, *model) : preset;
    m_document->edit(tr("choose generation"), [&](Scenario &scenario) {
        std::vector<Substrate> &substrates = scenario.job.substrates;
        if (row == rows) {
            appendSubstrate(scenario, chosen);
            return;
        }
        Substrate &substrate = substrates[std::size_t(row)];
        const auto isTaken = [&](const std::string &name) {
            return std::any_of(substrates.begin(), substrates.end(),
                               [&](const Substrate &other) { return &other != &substrate && other.name == name; });
        };
        renameRow(scenario.job, Section::Substrates, std::size_t(row), uniqueName(preset.name, isTaken));
        substrate.width = preset.width;
        substrate.height = preset.height;
        substrate.parts = preset.parts;
        if (model) {
            substrate.edge = chosen.edge;
            substrate.cost = chosen.cost;
        }
        std::erase_if(scenario.unread, [&](const UnreadCell &cell) {
            return cell.section == Section::Substrates && cell.row == std::size_t(row)
                && (cell.key == "width" || cell.key == "height" || cell.key == "parts");
        });
    });
    goTo({Section::Substrates, std::size_t(row), "name"});
    if (model) {
        Q_EMIT assumed(tr("%1 was given the edge and the cost per square metre of %2, so it costs %3. Type its own if "
                          "they differ.")
                           .arg(nameText(preset.name), nameText(model->name), costText(chosen.cost.toDouble())));
    }
}

QAction *OrderEditor::addTableAction(const QString &text, const QString &icon, const QList<QKeySequence> &shortcuts,
                                     const std::function<void()> &perform)
{
    QAction *action = newAction(this, text, icon, shortcuts.value(0));
    action->setShortcuts(shortcuts);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setSeparator(text.isEmpty());
    connect(action, &QAction::triggered, this, [this, perform] {
        finishTyping();
        perform();
    });
    m_actions.append(action);
    m_substrates->addAction(action);
    m_panels->addAction(action);
    return action;
}

void OrderEditor::addTableActions()
{
    const auto keys = [](QKeySequence::StandardKey key) { return QKeySequence::keyBindings(key); };
    const auto sort = [this](Qt::SortOrder order) {
        return [this, order] { m_active->table()->sort(m_active->currentIndex().column(), order); };
    };
    addTableAction(tr("Cu&t"), {}, keys(QKeySequence::Cut), [this] {
        m_active->copy();
        m_active->clearSelected();
    });
    addTableAction(tr("&Copy"), {}, keys(QKeySequence::Copy), [this] {
        // From the menu, it also serves the tables and pictures of the results.
        const QWidget *focused = QApplication::focusWidget();
        QAction *own = focused ? focused->findChild<QAction *>("copy", Qt::FindDirectChildrenOnly) : nullptr;
        own ? own->trigger() : m_active->copy();
    });
    addTableAction(tr("&Paste"), {}, keys(QKeySequence::Paste), [this] { m_active->paste(); });
    addTableAction(tr("&Fill Down"), {}, {Qt::CTRL | Qt::Key_D},
                   [this] { m_active->table()->fillDown(m_active->selectionModel()->selectedIndexes()); });
    addTableAction(tr("C&lear"), {}, {Qt::Key_Delete, Qt::Key_Backspace}, [this] { m_active->clearSelected(); });
    addTableAction({}, {}, {}, {});
    m_rowActions = {
        addTableAction(tr("&Insert Rows"), "add", {Qt::Key_Insert, Qt::CTRL | Qt::Key_Plus},
                       [this] { m_active->table()->insertAbove(m_active->selectedRows()); }),
        addTableAction(tr("D&uplicate Rows"), "duplicate", {Qt::CTRL | Qt::SHIFT | Qt::Key_D},
                       [this] { m_active->table()->duplicate(m_active->selectedRows()); }),
        addTableAction(tr("&Delete Rows"), "delete", {Qt::CTRL | Qt::Key_Minus, Qt::CTRL | Qt::Key_Delete},
                       [this] {
                           const std::vector<std::size_t> rows = m_active->selectedRows();
                           const int column = std::max(0, m_active->currentIndex().column());
                           m_active->table()->remove(rows);
                           if (!rows.empty())
                               m_active->goTo(static_cast<int>(rows.front()), column);
                       }),
    };
    addTableAction(tr("Sort &Ascending"), {}, {}, sort(Qt::AscendingOrder));
    addTableAction(tr("Sort D&escending"), {}, {}, sort(Qt::DescendingOrder));
    addTableAction({}, {}, {}, {});
    m_diagonal = addTableAction(tr("Add Panel by Dia&gonal…"), "diagonal", {Qt::CTRL | Qt::Key_G},
                                [this] { addByDiagonal(); });
    m_diagonal->setIconText(tr("By diagonal"));
    m_diagonal->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(m_diagonal);
    m_substrates->removeAction(m_diagonal);
    m_substrates->removeAction(
        addTableAction(tr("Change &Quantities by a Percentage…"), {}, {}, [this] { scaleSelected(); }));
}

void OrderEditor::addByDiagonal()
{
    DiagonalDialog dialog(m_document->current().job.unit, this);
    if (!m_panels->table()->hasRoomFor(1) || dialog.exec() != QDialog::Accepted)
        return;
    m_document->edit(tr("add panel"), [&](Scenario &scenario) { appendPanels(scenario, {dialog.panel()}); });
    m_panels->goTo(m_panels->table()->filledRows() - 1, 0);
}

void OrderEditor::scaleSelected()
{
    if (m_panels->selectedRows().empty())
        m_panels->selectAll();
    const std::vector<std::size_t> rows = m_panels->selectedRows();
    bool accepted = false;
    const int change = QInputDialog::getInt(
        this, tr("Change Quantities"),
        tr("Change the quantity of %n selected panel(s) by this percentage:", nullptr, static_cast<int>(rows.size())),
        20, -99, 10'000, 5, &accepted);
    if (accepted) {
        m_document->edit(tr("change quantities"),
                         [&](Scenario &scenario) { scaleQuantities(scenario.job, rows, 100 + change); });
    }
}

void OrderEditor::fitSubstrateTable()
{
    const Job &job = m_document->current().job;
    const bool isOpen = m_fold->isChecked();
    QStringList names;
    for (const Substrate &substrate : job.substrates)
        names.append(job.substrates.size() == 1 ? substrateText(substrate, job.unit) : nameText(substrate.name));
    const QString summary
        = fontMetrics().elidedText(names.join(", "), Qt::ElideRight, fontMetrics().horizontalAdvance('0') * 22);
    m_fold->setText(isOpen || names.isEmpty() ? m_substrates->accessibleName() : withoutMnemonic(summary));
    m_fold->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
    m_substrates->setVisible(isOpen);
    const int rows = std::clamp(m_substrates->table()->rowCount(), 2, 5);
    m_substrates->setFixedHeight(
        m_substrates->horizontalHeader()->height() + 2 * m_substrates->frameWidth()
        + rows * m_substrates->verticalHeader()->defaultSectionSize()
        + (job.periods.empty() ? 0 : m_substrates->horizontalScrollBar()->sizeHint().height()));
}

void OrderEditor::goTo(const Place &place)
{
    JobTableView *table
        = place.section == Section::Substrates || (place.section == Section::Job && place.key == "substrates")
        ? m_substrates
        : m_panels;
    if (table == m_substrates)
        m_fold->setChecked(true);
    table->goTo(static_cast<int>(place.row), table->table()->columnOf(place.key.empty() ? "width" : place.key));
}

void OrderEditor::finishTyping()
{
    m_substrates->finishTyping();
    m_panels->finishTyping();
}

} // namespace glassplan
