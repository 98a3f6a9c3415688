#pragma once

#include "merging.h"
#include "savedfile.h"

#include <QObject>
#include <QUndoStack>

#include <filesystem>

namespace glassplan {

// Names a scenario for as long as the program runs, wherever it moves in the list.
enum class ScenarioId { None };

// The open project. Every edit goes through its undo stack; the engine's results do not.
class Document : public QObject
{
    Q_OBJECT

public:
    Document();
    ~Document() override;

    int count() const { return static_cast<int>(m_entries.size()); }
    ScenarioId idAt(int index) const { return m_entries.at(static_cast<std::size_t>(index)).id; }
    int indexOf(ScenarioId id) const; // -1 if it has been deleted
    const Scenario &scenario(ScenarioId id) const;
    ScenarioId currentId() const { return m_current; }
    const Scenario &current() const { return scenario(m_current); }
    void setCurrent(ScenarioId id);
    Project project() const;

    // Replaces everything. `file` is empty unless the project came from a project file.
    void reset(Project project, SavedFile file = {});
    void clear();
    void save(const QString &path); // throws Error
    const SavedFile &file() const { return m_file; }
    const QString &path() const { return m_file.path; }
    bool isModified() const { return m_unsaved || !m_undo.isClean(); }
    void markModified();
    // True while there is nothing that opening a file could replace.
    bool isBlank() const;

    QUndoStack *undoStack() { return &m_undo; }
    // Changes the current scenario as one step. Successive edits with the same `mergeKey` become one.
    void edit(const QString &text, const std::function<void(Scenario &)> &change, const QString &mergeKey = {});
    // Inserts them after the current scenario. Names are made unique, and the first becomes current.
    std::vector<ScenarioId> addScenarios(const QString &text, std::vector<Scenario> scenarios);
    // The copy is named after its changes until it is renamed.
    void duplicateCurrent();
    void removeCurrent();
    void moveScenario(int from, int to);
    void renameCurrent(const QString &name);
    // Makes the plan the current scenario's, with its rules.
    void adopt(const Plan &plan);

    // Merges the result into the scenario, and lets the other scenarios have its bounds and points.
    void addResult(ScenarioId id, const RunResult &result);
    // Completes the scenario's solution. It can be worked out again, so it is no change to save.
    void setBatch(ScenarioId id, std::optional<Plan> batch, std::vector<Message> whyNoBatch);

Q_SIGNALS:
    void listChanged();
    void currentChanged();
    void edited(glassplan::ScenarioId id);
    void resultsChanged(glassplan::ScenarioId id);
    // It follows each of the above that alters what would be saved, and each save.
    void changed();

private:
    struct Entry
    {
        ScenarioId id;
        Scenario scenario;
    };
    class EditCommand;
    class ListCommand;

    Scenario &stored(ScenarioId id);
    ScenarioId newId() { return ScenarioId(++m_lastId); }
    std::vector<ScenarioId> ids() const;
    std::string nameForCurrent(const std::string &wanted) const;
    void spreadResults();

    std::vector<Entry> m_entries;
    ScenarioId m_current = ScenarioId::None;
    int m_lastId = 0;
    SavedFile m_file;
    bool m_unsaved = false;
    QUndoStack m_undo;
};

// Calls `refresh` now, and whenever the current scenario is edited or another becomes current.
void followCurrent(Document *document, QObject *receiver, const std::function<void()> &refresh);

// `wanted`, or the first of "wanted (2)", "wanted (3)" and so on that is not taken.
std::string uniqueName(const std::string &wanted, const std::function<bool(const std::string &)> &isTaken);

std::filesystem::path toPath(const QString &path);

} // namespace glassplan
