#include "ownpatternsmodel.h"

#include "document.h"
#include "existing.h"
#include "messagetext.h"
#include "sketch.h"
#include "thumbnail.h"
#include "tooltip.h"
#include "wording.h"

#include <QWidget>

namespace glassplan {

OwnPatternsModel::OwnPatternsModel(Document *document, QWidget *view)
    : QAbstractListModel(view)
    , m_document(document)
    , m_view(view)
{
    connect(document, &Document::resultsChanged, this, &OwnPatternsModel::refresh);
    followCurrent(document, this, [this] { refresh(); });
}

// Rows come and go only at the end, so the planner's place in the list stays.
void OwnPatternsModel::refresh()
{
    m_entries.clear();
    const auto rows = static_cast<int>(m_document->current().job.existingPatterns.size());
    if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    } else if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
    if (rows > 0)
        Q_EMIT dataChanged(index(0), index(rows - 1));
}

OwnPatternsModel::Entry OwnPatternsModel::entryAt(std::size_t index) const
{
    const Scenario &scenario = m_document->current();
    const ExistingPattern &own = scenario.job.existingPatterns[index];
    const Sketch sketch(own, scenario.job);
    const Pattern pattern = sketch.pattern();
    QStringList state;
    if (own.count)
        state.append(tr("Locked at %1.").arg(substratesText(*own.count)));
    // The editor shows one substrate and one part, so the word is the engine's wherever it can be had.
    const bool canMatch = findProblems(withoutLocks(scenario.job)).empty();
    const Match match = canMatch ? matchOf(own, scenario.job) : Match();
    if (canMatch && match.patterns.empty()) {
        state.append(tr("Draft: %1").arg(messageText(whyUnusable(match, own, scenario.job))));
    } else if (!own.count && isUpToDate(scenario)) {
        const std::int64_t runs = runsOf(own, scenario.solution->plan);
        state.append(runs > 0 ? tr("The plan runs it on %1.").arg(substratesText(runs))
                              : tr("The plan does not use it."));
    }
    if (!match.patterns.empty() && !match.emptySlots.empty())
        state.append(messageText(match.emptySlots.front()));
    const QStringList lines{tr("Existing pattern %1").arg(index + 1) + "  ·  "
                                + substrateText(sketch.substrate(), scenario.job.unit),
                            own.panels.empty() ? "–" : contentsText(pattern, sketch.job()),
                            state.isEmpty() ? tr("Not locked.") : state.join(u' ')};
    return {lines.join(u'\n'), thumbnailOf(sketch.job(), pattern, {}, thumbnailSize, m_view->devicePixelRatioF())};
}

QVariant OwnPatternsModel::data(const QModelIndex &index, int role) const
{
    const auto row = static_cast<std::size_t>(index.row());
    if (row >= m_document->current().job.existingPatterns.size()
        || (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != Qt::DecorationRole))
        return {};
    if (!m_entries.contains(index.row()))
        m_entries.emplace(index.row(), entryAt(row));
    const Entry &entry = m_entries.at(index.row());
    if (role == Qt::DecorationRole)
        return entry.thumbnail;
    return role == Qt::DisplayRole ? entry.text : toolTipOf(entry.text);
}

} // namespace glassplan
