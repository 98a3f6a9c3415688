#include "jobtablemodel.h"

#include "batchcuts.h"
#include "document.h"
#include "periodedits.h"
#include "presets.h"
#include "rowedits.h"
#include "tooltip.h"
#include "wording.h"

#include <QCollator>
#include <QRect>

#include <algorithm>

namespace glassplan {

namespace {

// A new substrate that is named after a generation gets its size.
void completeFromPreset(Substrate &substrate)
{
    for (const Substrate &preset : substratePresets()) {
        const bool named
            = QString::fromStdString(substrate.name).compare(QString::fromStdString(preset.name), Qt::CaseInsensitive)
            == 0;
        if (named && substrate.width == Length() && substrate.height == Length()) {
            substrate.width = preset.width;
            substrate.height = preset.height;
            substrate.parts = preset.parts;
        }
    }
}

} // namespace

JobTableModel::JobTableModel(Document *document, Section section, QObject *parent)
    : QAbstractTableModel(parent)
    , m_document(document)
    , m_section(section)
    , m_allFields(fieldsOf(section))
{
    if (section == Section::Panels) {
        m_batchCuts = new BatchCuts(this);
        connect(m_batchCuts, &BatchCuts::found, this,
                [this] { Q_EMIT dataChanged(index(0, fieldCount()), index(m_filledRows, columnCount() - 1)); });
    }
    connect(document, &Document::currentChanged, this, [this] { chooseColumns(true); });
    followCurrent(document, this, [this] { refresh(); });
}

void JobTableModel::setShown(Field::Extra extra, bool isShown)
{
    if (isShown)
        m_shownExtras.insert(extra);
    else
        m_shownExtras.erase(extra);
    chooseColumns(true);
    refresh();
}

void JobTableModel::setNamesInHeader(bool areShown)
{
    if (std::exchange(m_namesInHeader, areShown) != areShown)
        Q_EMIT headerDataChanged(Qt::Vertical, 0, m_filledRows);
}

void JobTableModel::followPeriods()
{
    const std::vector<std::string> &periods = m_document->current().job.periods;
    if (periods == m_periods)
        return;
    beginResetModel();
    m_periods = periods;
    m_allFields = fieldsOf(m_section, periods);
    m_fields = {m_allFields.front()};
    endResetModel();
}

// A column does not vanish while the planner edits it. If one period of a key has a column, all have.
void JobTableModel::chooseColumns(bool mayRemove)
{
    followPeriods();
    const Scenario &scenario = m_document->current();
    const auto stemOf = [](const Field &field) { return field.key.substr(0, field.key.find('[')); };
    std::set<std::string> wanted;
    for (const Field &field : m_allFields) {
        bool isWanted = m_shownExtras.contains(field.extra);
        for (std::size_t row = 0; !isWanted && row < rowsIn(scenario.job, m_section); ++row)
            isWanted = !cellText(scenario, m_section, row, field).isEmpty();
        if (isWanted)
            wanted.insert(stemOf(field));
    }
    int column = 0;
    for (const Field &field : m_allFields) {
        const bool isWanted = wanted.contains(stemOf(field));
        const bool isShown = column < fieldCount() && m_fields[std::size_t(column)].key == field.key;
        if (isWanted && !isShown) {
            beginInsertColumns({}, column, column);
            m_fields.insert(m_fields.begin() + column, field);
            endInsertColumns();
        } else if (isShown && !isWanted && mayRemove) {
            beginRemoveColumns({}, column, column);
            m_fields.erase(m_fields.begin() + column);
            endRemoveColumns();
        }
        column += isWanted || (isShown && !mayRemove) ? 1 : 0;
    }
}

// Rows come and go only at the end, and the rest is told as changed cells, so the planner's place in the table stays.
void JobTableModel::refresh()
{
    const Scenario &scenario = m_document->current();
    chooseColumns(false);
    m_problems.clear();
    for (const CellProblem &problem : problemsOf(scenario)) {
        if (problem.place.section == m_section)
            m_problems.emplace(std::pair(problem.place.row, problem.place.key), problem);
    }
    if (m_batchCuts)
        m_batchCuts->setJob(scenario.job);
    const int rows = static_cast<int>(rowsIn(scenario.job, m_section));
    if (rows >= m_shownRows) {
        beginInsertRows({}, m_shownRows, rows);
        m_shownRows = rows + 1;
        endInsertRows();
    }
    m_filledRows = rows;
    if (rows + 1 < m_shownRows) {
        beginRemoveRows({}, rows + 1, m_shownRows - 1);
        m_shownRows = rows + 1;
        endRemoveRows();
    }
    Q_EMIT dataChanged(index(0, 0), index(m_filledRows, columnCount() - 1));
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    Q_EMIT headerDataChanged(Qt::Vertical, 0, m_filledRows);
}

int JobTableModel::columnOf(const std::string &key) const
{
    const auto found = std::ranges::find(m_fields, key, &Field::key);
    return found == m_fields.end() ? 0 : static_cast<int>(found - m_fields.begin());
}

int JobTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : m_shownRows;
}

int JobTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : fieldCount() + (m_batchCuts ? 2 : 0);
}

bool JobTableModel::holdsText(int column) const
{
    return column >= 0 && column < fieldCount() && m_fields[std::size_t(column)].kind == Field::Kind::Name;
}

bool JobTableModel::isFilled(const QModelIndex &index) const
{
    return index.isValid() && index.row() < m_filledRows
        && std::size_t(index.row()) < rowsIn(m_document->current().job, m_section);
}

QString JobTableModel::textAt(const QModelIndex &index) const
{
    if (!isFilled(index))
        return {};
    if (index.column() >= fieldCount())
        return batchData(index, Qt::DisplayRole).toString();
    return cellText(m_document->current(), m_section, std::size_t(index.row()), m_fields[std::size_t(index.column())]);
}

CellProblem JobTableModel::problemAt(const QModelIndex &index) const
{
    const Field &field = m_fields[std::size_t(index.column())];
    auto found = m_problems.find({index.row(), field.key});
    if (found == m_problems.end() && (field.key == "width" || field.key == "height"))
        found = m_problems.find({index.row(), ""});
    return found == m_problems.end() ? CellProblem() : found->second;
}

QVariant JobTableModel::batchData(const QModelIndex &index, int role) const
{
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const std::optional<BatchCuts::Best> best = m_batchCuts->bestFor(std::size_t(index.row()));
    // Behind text that cannot be read, the job still has the size from before.
    const auto isUnread = [&](const char *key) {
        return unreadAt(m_document->current(), {m_section, std::size_t(index.row()), key}) != nullptr;
    };
    if (!best || isUnread("width") || isUnread("height"))
        return {};
    if (role == Qt::ToolTipRole) {
        const std::string &name = m_document->current().job.substrates.at(best->cheapestSubstrate).name;
        return toolTipOf(tr("%n panel(s) from one substrate %1", nullptr, static_cast<int>(best->cuts))
                             .arg(QString::fromStdString(name)));
    }
    return index.column() == fieldCount() ? countText(best->cuts)
                                          : QString::number(best->utilisation * 100, 'f', 1) + '%';
}

QVariant JobTableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::TextAlignmentRole)
        return int(Qt::AlignVCenter | (holdsText(index.column()) ? Qt::AlignLeft : Qt::AlignRight));
    if (!isFilled(index)) {
        const bool invites = role == HintRole && index.column() == 0;
        return invites ? (m_section == Section::Panels ? tr("New panel") : tr("New substrate")) : QVariant();
    }
    if (index.column() >= fieldCount())
        return batchData(index, role);
    const Field &field = m_fields[std::size_t(index.column())];
    const bool isTick = field.kind == Field::Kind::Flag
        && !unreadAt(m_document->current(), {m_section, std::size_t(index.row()), field.key});
    switch (role) {
    case Qt::DisplayRole:
        if (field.kind == Field::Kind::Number
            && !unreadAt(m_document->current(), {m_section, std::size_t(index.row()), field.key}))
            return withSeparators(textAt(index));
        [[fallthrough]];
    case Qt::EditRole:
        return isTick ? QVariant() : textAt(index);
    case Qt::CheckStateRole:
        if (field.kind != Field::Kind::Flag)
            return {};
        return int(field.magnitude(m_document->current().job, std::size_t(index.row())) > 0 ? Qt::Checked
                                                                                            : Qt::Unchecked);
    case ProblemRole:
    case Qt::AccessibleDescriptionRole:
        return problemAt(index).cause;
    case MissingRole:
        return problemAt(index).missing;
    case Qt::ToolTipRole:
        if (const QString problem = problemAt(index).cause; !problem.isEmpty() || !holdsText(index.column()))
            return toolTipOf(problem);
        return toolTipOf(textAt(index));
    case HintRole:
        return field.hint;
    default:
        return {};
    }
}

QVariant JobTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical) {
        constexpr qsizetype mostLetters = 12;
        if (role != Qt::DisplayRole || section >= m_filledRows)
            return role == Qt::DisplayRole ? "+" : QVariant();
        const QString name = m_namesInHeader ? textAt(index(section, 0)) : QString();
        return name.isEmpty() ? QString::number(section + 1)
                              : (name.size() > mostLetters ? name.first(mostLetters - 1) + u'…' : name);
    }
    if (role == Qt::TextAlignmentRole && holdsText(section))
        return int(Qt::AlignVCenter | Qt::AlignLeft);
    if (section < 0 || section >= columnCount() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    const bool title = role == Qt::DisplayRole;
    if (section == fieldCount()) {
        return title ? tr("Batch cuts")
                     : toolTipOf(tr("How many of this panel alone fit on one substrate, under the rules. With several "
                                    "substrates, it is the one that makes the panel cheapest."));
    }
    if (section > fieldCount())
        return title ? tr("Glass used") : toolTipOf(tr("The glass utilisation of those batch cuts."));
    const Field &field = m_fields[std::size_t(section)];
    if (!title)
        return toolTipOf(field.help);
    const QString unit = QString::fromStdString(unitSymbol(m_document->current().job.unit));
    return field.kind == Field::Kind::Length ? QStringLiteral("%1 (%2)").arg(field.title, unit) : field.title;
}

Qt::ItemFlags JobTableModel::flags(const QModelIndex &index) const
{
    const Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (!index.isValid() || index.column() >= fieldCount())
        return flags;
    if (m_fields[std::size_t(index.column())].kind != Field::Kind::Flag)
        return flags | Qt::ItemIsEditable;
    return isFilled(index) ? flags | Qt::ItemIsUserCheckable : flags;
}

void JobTableModel::type(Scenario &scenario, std::size_t row, int column, const QString &text) const
{
    if (column >= fieldCount())
        return;
    setCellText(scenario, m_section, row, m_fields[std::size_t(column)], text);
    if (m_section == Section::Substrates && column == 0)
        completeFromPreset(scenario.job.substrates[row]);
}

bool JobTableModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role == Qt::CheckStateRole && flags(index).testFlag(Qt::ItemIsUserCheckable))
        fill({index}, value.toInt() == Qt::Checked ? "yes" : "no");
    else if (role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable))
        fill({index}, value.toString());
    else
        return false;
    return true;
}

void JobTableModel::fill(const QModelIndexList &cells, const QString &text)
{
    const bool adds = cells.size() == 1 && cells.first().row() == m_filledRows && !text.trimmed().isEmpty();
    if (adds && !hasRoomFor(1))
        return;
    m_document->edit(text.isEmpty() ? tr("clear cells") : tr("edit cells"), [&](Scenario &scenario) {
        if (adds)
            insertEmptyRows(scenario, m_section, std::size_t(m_filledRows), 1);
        for (const QModelIndex &cell : cells) {
            if (adds || isFilled(cell))
                type(scenario, std::size_t(cell.row()), cell.column(), text);
        }
    });
}

// A forecast is often copied with its months. They are no row, and must stand over their own columns.
void JobTableModel::paste(const QModelIndex &corner, const Cells &cells)
{
    bool hasHeadings = false;
    for (std::size_t at = 0; !cells.empty() && at < cells.front().size(); ++at) {
        const QString text = QString::fromStdString(cells.front()[at]).simplified();
        const auto period = std::ranges::find(m_periods, text.toStdString());
        const std::size_t column = std::size_t(std::max(0, corner.column())) + at;
        bool isNumber = false;
        text.toDouble(&isNumber);
        if (period == m_periods.end() || isNumber || column == 0)
            continue;
        if (column >= m_fields.size() || !m_fields[column].key.ends_with(cellKey({}, period - m_periods.begin()))) {
            Q_EMIT refused(tr("Nothing was pasted: the heading \"%1\" would not stand over its own period.").arg(text));
            return;
        }
        hasHeadings = true;
    }
    pasteRows(corner, std::span(cells).subspan(hasHeadings ? 1 : 0));
}

void JobTableModel::pasteRows(const QModelIndex &corner, std::span<const std::vector<std::string>> cells)
{
    const auto top = std::size_t(std::max(0, corner.row()));
    const std::size_t more = std::max(top + cells.size(), std::size_t(m_filledRows)) - std::size_t(m_filledRows);
    if (!hasRoomFor(more))
        return;
    m_document->edit(tr("paste"), [&](Scenario &scenario) {
        insertEmptyRows(scenario, m_section, std::size_t(m_filledRows), more);
        for (std::size_t row = 0; row < cells.size(); ++row) {
            int column = std::max(0, corner.column());
            for (const std::string &cell : cells[row])
                type(scenario, top + row, column++, QString::fromStdString(cell));
        }
    });
    const auto spills = [&](const std::vector<std::string> &row) {
        return std::max(0, corner.column()) + std::ssize(row) > columnCount();
    };
    if (std::any_of(cells.begin(), cells.end(), spills))
        Q_EMIT refused(tr("The pasted cells reach past the last column. Those beyond it were left out."));
}

QString JobTableModel::copy(QModelIndexList cells, Headers headers) const
{
    cells.removeIf([this](const QModelIndex &cell) { return !isFilled(cell); });
    return rangeText(cells, headers, [this](const QModelIndex &cell) {
        return CopiedCell{textAt(cell), holdsText(cell.column())};
    });
}

void JobTableModel::fillDown(QModelIndexList cells)
{
    cells.removeIf([this](const QModelIndex &cell) { return !isFilled(cell) || cell.column() >= fieldCount(); });
    std::sort(cells.begin(), cells.end());
    std::map<int, QModelIndexList> columns;
    for (const QModelIndex &cell : std::as_const(cells))
        columns[cell.column()].append(cell);
    m_document->edit(tr("fill down"), [&](Scenario &scenario) {
        for (const auto &[column, own] : columns) {
            const QModelIndex source = own.size() > 1 ? own.first() : index(own.first().row() - 1, column);
            // Names must differ, so they are not filled.
            for (const QModelIndex &cell : source.isValid() && column > 0 ? own : QModelIndexList())
                type(scenario, std::size_t(cell.row()), column, textAt(source));
        }
    });
}

void JobTableModel::sort(int column, Qt::SortOrder order)
{
    if (column < 0 || column >= fieldCount())
        return;
    const Job &job = m_document->current().job;
    const Field &field = m_fields[std::size_t(column)];
    // The C locale's collator knows no numbers, and would put 100in before 32in.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    RowSources rows = allRows(job, m_section);
    std::stable_sort(rows.begin(), rows.end(), [&](const auto &first, const auto &second) {
        const std::size_t a = (order == Qt::AscendingOrder ? first : second).value_or(0);
        const std::size_t b = (order == Qt::AscendingOrder ? second : first).value_or(0);
        return field.kind == Field::Kind::Name ? collator(field.text(job, a), field.text(job, b))
                                               : field.magnitude(job, a) < field.magnitude(job, b);
    });
    m_document->edit(tr("sort rows"), [&](Scenario &scenario) { rearrangeRows(scenario, m_section, rows); });
}

void JobTableModel::insertAbove(const std::vector<std::size_t> &rows)
{
    const std::size_t at = rows.empty() ? std::size_t(m_filledRows) : rows.front();
    const std::size_t count = std::max<std::size_t>(1, rows.size());
    if (hasRoomFor(count))
        m_document->edit(tr("insert rows"),
                         [&](Scenario &scenario) { insertEmptyRows(scenario, m_section, at, count); });
}

void JobTableModel::duplicate(const std::vector<std::size_t> &rows)
{
    if (hasRoomFor(rows.size()))
        m_document->edit(tr("duplicate rows"), [&](Scenario &scenario) { duplicateRows(scenario, m_section, rows); });
}

void JobTableModel::remove(const std::vector<std::size_t> &rows)
{
    m_document->edit(tr("delete rows"), [&](Scenario &scenario) { deleteRows(scenario, m_section, rows); });
}

bool JobTableModel::hasRoomFor(std::size_t more)
{
    if (std::size_t(m_filledRows) + more <= mostRowsIn(m_section))
        return true;
    const QString reason = m_section == Section::Panels
        ? tr("Nothing was added: a job can have at most %1 sizes.")
        : tr("Nothing was added: a job can have at most %1 substrates.");
    Q_EMIT refused(reason.arg(mostRowsIn(m_section)));
    return false;
}

} // namespace glassplan
