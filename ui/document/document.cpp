#include "document.h"

#include "changes.h"
#include "files.h"
#include "presets.h"
#include "projectfile.h"
#include "roworder.h"

#include <QRegularExpression>

#include <algorithm>

namespace glassplan {

// Holds the scenario's other state, so undo and redo are the same swap.
class Document::EditCommand : public QUndoCommand
{
public:
    EditCommand(Document &document, const QString &text, Scenario other, QString mergeKey)
        : QUndoCommand(text)
        , m_document(document)
        , m_id(document.m_current)
        , m_other(std::move(other))
        , m_mergeKey(std::move(mergeKey))
        , m_setsPlan(m_other.solution != document.current().solution)
    {
    }

    int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand *command) override
    {
        const auto *next = static_cast<const EditCommand *>(command);
        if (next->m_id != m_id || next->m_mergeKey != m_mergeKey)
            return false;
        setObsolete(m_other == m_document.scenario(m_id));
        return true;
    }

    void undo() override { redo(); }

    void redo() override
    {
        Scenario &scenario = m_document.stored(m_id);
        std::swap(scenario, m_other);
        followRowOrder(scenario);
        // The results that came after the edit are treated as a run's, unless the edit was the choice of a plan.
        scenario = merged(scenario, {m_setsPlan ? nullptr : m_other.solution, m_other.tradeoff, true});
        m_document.spreadResults();
        m_document.setCurrent(m_id);
        Q_EMIT m_document.edited(m_id);
    }

private:
    Document &m_document;
    ScenarioId m_id;
    Scenario m_other;
    QString m_mergeKey;
    bool m_setsPlan;
};

// Holds the list's other order, and the scenarios that only that order has.
class Document::ListCommand : public QUndoCommand
{
public:
    ListCommand(Document &document, const QString &text, std::vector<ScenarioId> order, ScenarioId current,
                std::vector<Entry> outside = {})
        : QUndoCommand(text)
        , m_document(document)
        , m_order(std::move(order))
        , m_current(current)
        , m_outside(std::move(outside))
    {
    }

    void undo() override { redo(); }

    void redo() override
    {
        const std::vector<ScenarioId> order = std::exchange(m_order, m_document.ids());
        std::vector<Entry> &entries = m_document.m_entries;
        std::move(entries.begin(), entries.end(), std::back_inserter(m_outside));
        entries.clear();
        for (const ScenarioId id : order) {
            const auto found = std::ranges::find(m_outside, id, &Entry::id);
            entries.push_back(std::move(*found));
            m_outside.erase(found);
        }
        std::swap(m_current, m_document.m_current);
        m_document.spreadResults();
        Q_EMIT m_document.currentChanged();
        Q_EMIT m_document.listChanged();
    }

private:
    Document &m_document;
    std::vector<ScenarioId> m_order;
    ScenarioId m_current;
    std::vector<Entry> m_outside;
};

Document::Document()
{
    connect(&m_undo, &QUndoStack::indexChanged, this, &Document::changed);
    clear();
}

Document::~Document()
{
    m_undo.disconnect(this);
}

int Document::indexOf(ScenarioId id) const
{
    const auto found = std::ranges::find(m_entries, id, &Entry::id);
    return found == m_entries.end() ? -1 : static_cast<int>(found - m_entries.begin());
}

const Scenario &Document::scenario(ScenarioId id) const
{
    return m_entries.at(static_cast<std::size_t>(indexOf(id))).scenario;
}

Scenario &Document::stored(ScenarioId id)
{
    return m_entries.at(static_cast<std::size_t>(indexOf(id))).scenario;
}

std::vector<ScenarioId> Document::ids() const
{
    std::vector<ScenarioId> ids;
    ids.reserve(m_entries.size());
    for (const Entry &entry : m_entries)
        ids.push_back(entry.id);
    return ids;
}

void Document::setCurrent(ScenarioId id)
{
    if (std::exchange(m_current, id) != id)
        Q_EMIT currentChanged();
}

Project Document::project() const
{
    Project project{{}, static_cast<std::size_t>(indexOf(m_current))};
    for (const Entry &entry : m_entries)
        project.scenarios.push_back(entry.scenario);
    return project;
}

void Document::reset(Project project, SavedFile file)
{
    m_entries.clear();
    for (Scenario &scenario : project.scenarios)
        m_entries.push_back({newId(), std::move(scenario)});
    m_current = m_entries.at(project.current).id;
    m_file = std::move(file);
    m_unsaved = false;
    spreadResults();
    Q_EMIT currentChanged();
    Q_EMIT listChanged();
    m_undo.clear();
    Q_EMIT changed();
}

void Document::clear()
{
    Scenario scenario;
    scenario.name = tr("Scenario 1").toStdString();
    const std::vector<Substrate> &presets = substratePresets();
    std::copy_if(presets.begin(), presets.end(), std::back_inserter(scenario.job.substrates),
                 [](const Substrate &preset) { return preset.name == "G8.5"; });
    reset({{scenario}, 0});
}

void Document::save(const QString &path)
{
    writeProject(toPath(path), project());
    m_file = SavedFile::asItIs(path);
    m_unsaved = false;
    m_undo.setClean();
    Q_EMIT changed();
}

void Document::markModified()
{
    m_unsaved = true;
    Q_EMIT changed();
}

bool Document::isBlank() const
{
    return count() == 1 && current().job.panels.empty() && path().isEmpty() && !isModified();
}

void Document::edit(const QString &text, const std::function<void(Scenario &)> &change, const QString &mergeKey)
{
    Scenario scenario = current();
    change(scenario);
    if (scenario == current())
        return;
    if (const Origin *origin = scenario.origin.get()) {
        constexpr qsizetype mostChangesInName = 2;
        const QStringList changes = changesBetween(*origin, scenario.job, scenario.options.method);
        scenario.name
            = nameForCurrent(changes.isEmpty() ? origin->name : changesText(changes, mostChangesInName).toStdString());
    }
    m_undo.push(new EditCommand(*this, text, std::move(scenario), mergeKey));
}

std::vector<ScenarioId> Document::addScenarios(const QString &text, std::vector<Scenario> scenarios)
{
    std::vector<Entry> added;
    std::vector<ScenarioId> addedIds;
    for (Scenario &scenario : scenarios) {
        scenario.name = uniqueName(scenario.name, [&](const std::string &name) {
            const auto hasIt = [&](const Entry &entry) { return entry.scenario.name == name; };
            return std::ranges::any_of(m_entries, hasIt) || std::ranges::any_of(added, hasIt);
        });
        addedIds.push_back(added.emplace_back(Entry{newId(), std::move(scenario)}).id);
    }
    if (added.empty())
        return {};
    std::vector<ScenarioId> order = ids();
    order.insert(order.begin() + indexOf(m_current) + 1, addedIds.begin(), addedIds.end());
    m_undo.push(new ListCommand(*this, text, order, addedIds.front(), std::move(added)));
    return addedIds;
}

void Document::duplicateCurrent()
{
    Scenario copy = current();
    if (!copy.origin)
        copy.origin = std::make_shared<const Origin>(Origin{copy.name, copy.job, copy.options.method});
    addScenarios(tr("duplicate scenario"), {copy});
}

void Document::removeCurrent()
{
    if (count() == 1)
        return;
    std::vector<ScenarioId> order = ids();
    std::erase(order, m_current);
    const ScenarioId next = order.at(static_cast<std::size_t>(std::max(0, indexOf(m_current) - 1)));
    m_undo.push(new ListCommand(*this, tr("delete scenario"), order, next));
}

void Document::moveScenario(int from, int to)
{
    std::vector<ScenarioId> order = ids();
    order.erase(order.begin() + from);
    order.insert(order.begin() + to, idAt(from));
    if (from != to)
        m_undo.push(new ListCommand(*this, tr("move scenario"), order, m_current));
}

void Document::renameCurrent(const QString &name)
{
    if (name.trimmed().isEmpty())
        return;
    edit(tr("rename scenario"), [&](Scenario &scenario) {
        scenario.name = nameForCurrent(name.trimmed().toStdString());
        scenario.origin.reset();
    });
}

std::string Document::nameForCurrent(const std::string &wanted) const
{
    return uniqueName(wanted, [this](const std::string &candidate) {
        return std::ranges::any_of(
            m_entries, [&](const Entry &entry) { return entry.id != m_current && entry.scenario.name == candidate; });
    });
}

void Document::adopt(const Plan &plan)
{
    edit(tr("adopt plan"), [&](Scenario &scenario) {
        Solution solution;
        if (scenario.solution && isSameProblem(scenario.solution->plan.job, plan.job))
            solution = *scenario.solution;
        solution.plan = plan;
        scenario.job.rules = plan.job.rules;
        scenario.options.method = plan.method;
        scenario.solution = std::make_shared<const Solution>(std::move(solution));
    });
}

void Document::addResult(ScenarioId id, const RunResult &result)
{
    Scenario better = merged(scenario(id), result);
    if (better == scenario(id))
        return;
    stored(id) = std::move(better);
    spreadResults();
    Q_EMIT resultsChanged(id);
    markModified();
}

// What is shared can be worked out again, so it is no change to save.
void Document::spreadResults()
{
    std::vector<Scenario *> scenarios;
    std::vector<std::pair<const void *, const void *>> before;
    const auto resultsOf = [](const Scenario &scenario) {
        return std::pair<const void *, const void *>(scenario.solution.get(), scenario.tradeoff.get());
    };
    for (Entry &entry : m_entries) {
        scenarios.push_back(&entry.scenario);
        before.push_back(resultsOf(entry.scenario));
    }
    shareResults(scenarios);
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        if (resultsOf(m_entries[index].scenario) != before[index])
            QMetaObject::invokeMethod(
                this,
                [this, id = m_entries[index].id] {
                    if (indexOf(id) >= 0)
                        Q_EMIT resultsChanged(id);
                },
                Qt::QueuedConnection);
    }
}

void Document::setBatch(ScenarioId id, std::optional<Plan> batch, std::vector<Message> whyNoBatch)
{
    std::shared_ptr<const Solution> &solution = stored(id).solution;
    solution = std::make_shared<const Solution>(
        Solution{solution->plan, std::move(batch), std::move(whyNoBatch), solution->progress});
    Q_EMIT resultsChanged(id);
}

void followCurrent(Document *document, QObject *receiver, const std::function<void()> &refresh)
{
    QObject::connect(document, &Document::edited, receiver, refresh);
    QObject::connect(document, &Document::currentChanged, receiver, refresh);
    refresh();
}

std::string uniqueName(const std::string &wanted, const std::function<bool(const std::string &)> &isTaken)
{
    // The copy of "Scenario 1" is "Scenario 2", but that of "TV 65" must not become "TV 66".
    static const QRegularExpression counted(QStringLiteral(R"(^(.*?)(?:( [1-9])| \(\d+\))?\z)"),
                                            QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch parts = counted.match(QString::fromStdString(wanted));
    const std::string stem = parts.captured(1).toStdString();
    std::string name = wanted;
    for (int number = 2; isTaken(name); ++number)
        name = stem + (parts.hasCaptured(2) ? ' ' + std::to_string(number) : " (" + std::to_string(number) + ')');
    return name;
}

std::filesystem::path toPath(const QString &path)
{
    return pathFromUtf8(path.toStdString());
}

} // namespace glassplan
