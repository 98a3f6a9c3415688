#include "ownpatterns.h"

#include "controls.h"
#include "document.h"
#include "existing.h"
#include "fieldedit.h"
#include "filedialogs.h"
#include "lockfield.h"
#include "messagetext.h"
#include "ownpatternsmodel.h"
#include "projectfile.h"
#include "tooltip.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QListView>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace glassplan {

namespace {

void takePatterns(Document *document, const Plan &plan)
{
    document->edit(OwnPatterns::tr("take existing patterns"),
                   [&](Scenario &scenario) { addExistingPatterns(scenario.job, plan); });
}

} // namespace

OwnPatterns::OwnPatterns(Document *document)
    : m_document(document)
    , m_list(new QListView)
    , m_model(new OwnPatternsModel(document, m_list))
    , m_lock(new LockField(document))
    , m_only(newFieldCheckBox(document, "only_existing_patterns"))
{
    m_list->setObjectName("ownPatterns");
    m_list->setAccessibleName(tr("Existing patterns"));
    m_list->setModel(m_model);
    m_list->setIconSize(OwnPatternsModel::thumbnailSize);
    m_list->setUniformItemSizes(true);
    m_list->setSpacing(2);
    m_list->setSelectionMode(QListView::ExtendedSelection);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setVerticalScrollMode(QListView::ScrollPerPixel);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    setFocusProxy(m_list);
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_lock);
    foot->addStretch();
    foot->addWidget(m_only);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(hintLabel(tr("The fab's own patterns cost no set-up. Optimise uses them where they pay, runs a "
                                   "locked one exactly so often, and plans the rest around them.")));
    layout->addLayout(newToolLine());
    layout->addWidget(m_list, 1);
    layout->addLayout(foot);

    connect(m_list, &QListView::activated, m_edit, &QAction::trigger);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &OwnPatterns::refresh);
    connect(m_list, &QListView::clicked, this,
            [this](const QModelIndex &item) { Q_EMIT chosen(static_cast<std::size_t>(item.row())); });
    followCurrent(document, this, [this] { refresh(); });
}

QLayout *OwnPatterns::newToolLine()
{
    m_add = newAction(this, tr("Draw New"), "add");
    m_edit = newAction(this, tr("Edit"), "edit");
    m_remove = newAction(this, tr("Remove"), "delete", Qt::Key_Delete);
    m_remove->setObjectName("removePatterns");
    m_remove->setShortcutContext(Qt::WidgetShortcut);
    connect(m_add, &QAction::triggered, this, &OwnPatterns::addEmpty);
    connect(m_edit, &QAction::triggered, this,
            [this] { Q_EMIT editRequested(static_cast<std::size_t>(m_list->currentIndex().row())); });
    connect(m_remove, &QAction::triggered, this, &OwnPatterns::removeChosen);
    auto *line = new QHBoxLayout;
    for (QAction *action : {m_add, m_edit, m_remove}) {
        line->addWidget(buttonFor(action));
        m_list->addAction(action);
    }
    line->addStretch();
    line->addWidget(newTakeButton());
    return line;
}

QWidget *OwnPatterns::newTakeButton()
{
    auto *take = new QPushButton(tr("Take From"));
    take->setObjectName("takePatterns");
    take->setToolTip(toolTipOf(tr("Adds the patterns of an earlier plan, so that a new order can be planned on the "
                                  "masks that the fab has.")));
    auto *sources = new QMenu(take);
    take->setMenu(sources);
    connect(sources, &QMenu::aboutToShow, this, [this, sources] {
        sources->clear();
        for (const Scenario &scenario : m_document->project().scenarios) {
            if (const auto solution = scenario.solution) {
                sources->addAction(tr("The plan of “%1”").arg(withoutMnemonic(QString::fromStdString(scenario.name))),
                                   this, [this, solution] { takePatterns(m_document, solution->plan); });
            }
        }
        sources->addSeparator();
        sources->addAction(tr("A Plan or Project File…"), this, &OwnPatterns::takePatternsFromFile);
    });
    return take;
}

void OwnPatterns::refresh()
{
    const Job &job = m_document->current().job;
    const QModelIndexList rows = m_list->selectionModel()->selectedRows();
    m_add->setEnabled(!job.substrates.empty());
    m_edit->setEnabled(rows.size() == 1 && m_list->currentIndex() == rows.first());
    m_remove->setEnabled(!rows.isEmpty());
    m_lock->setPattern(rows.size() == 1 ? std::optional(static_cast<std::size_t>(rows.first().row())) : std::nullopt);
    m_only->setEnabled(!job.existingPatterns.empty() || job.rules.onlyExistingPatterns);
}

void OwnPatterns::goTo(std::size_t index)
{
    m_list->selectionModel()->setCurrentIndex(m_model->index(static_cast<int>(index)),
                                              QItemSelectionModel::ClearAndSelect);
}

void OwnPatterns::addEmpty()
{
    if (!m_add->isEnabled())
        return;
    m_document->edit(tr("draw pattern"), [](Scenario &scenario) {
        const Substrate &substrate = scenario.job.substrates.front();
        scenario.job.existingPatterns.push_back({substrate.name, substrate.width, substrate.height, {}});
    });
    Q_EMIT editRequested(m_document->current().job.existingPatterns.size() - 1);
}

void OwnPatterns::removeChosen()
{
    QModelIndexList rows = m_list->selectionModel()->selectedRows();
    std::sort(rows.rbegin(), rows.rend());
    m_list->clearSelection();
    m_document->edit(tr("remove existing patterns"), [&](Scenario &scenario) {
        std::vector<ExistingPattern> &own = scenario.job.existingPatterns;
        for (const QModelIndex &row : std::as_const(rows))
            own.erase(own.begin() + row.row());
        if (own.empty())
            scenario.job.rules.onlyExistingPatterns = false;
    });
}

void OwnPatterns::takePatternsFromFile()
{
    const QStringList paths = askToOpen(this, tr("Take Patterns From"), tr("Plans and projects (*.json *.glassplan)"));
    if (paths.isEmpty())
        return;
    try {
        std::vector<Message> leftOut;
        const Project project = readProject(toPath(paths.first()), &leftOut);
        const Scenario &scenario = project.scenarios.at(project.current);
        if (scenario.solution)
            takePatterns(m_document, scenario.solution->plan);
        if (!leftOut.empty())
            showError(this,
                      scenario.solution ? tr("The patterns of %1 were taken, but parts of the file are faulty.")
                                              .arg(QString::fromStdString(scenario.name))
                                        : tr("No patterns were taken."),
                      messageText(leftOut));
        else if (!scenario.solution)
            showError(this, tr("No patterns were taken."), tr("The file, or its current scenario, has no plan."));
    } catch (const Error &error) {
        showError(this, tr("No patterns were taken."), messageText(error));
    }
}

} // namespace glassplan
