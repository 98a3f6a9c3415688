#include "plantable.h"

#include "controls.h"
#include "copying.h"
#include "thumbnail.h"
#include "tooltip.h"
#include "totals.h"
#include "wording.h"

#include <QCache>
#include <QHeaderView>
#include <array>
#include <numeric>

namespace glassplan {

std::optional<Length> ShownPatterns::remnantAt(int row) const
{
    return patterns == &plan->patterns ? remnantOf(*plan, static_cast<std::size_t>(row)) : std::nullopt;
}

// Thumbnails and stages are worked out only when they come into sight.
class PlanTable::Model : public QAbstractTableModel
{
public:
    explicit Model(PlanTable *view)
        : QAbstractTableModel(view)
        , m_view(view)
    {
    }

    const ShownPatterns &patterns() const { return m_set; }

    void setPatterns(ShownPatterns set)
    {
        beginResetModel();
        m_set = std::move(set);
        m_thumbnails.clear();
        m_stages.clear();
        endResetModel();
    }

    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : m_set.count(); }
    int columnCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : ColumnCount; }

    QVariant headerData(int column, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
            return role == Qt::TextAlignmentRole ? alignmentOf(column) : QVariant();
        //: The share of the glass that a pattern uses
        const QString used = PlanTable::tr("Used");
        return QStringList{PlanTable::tr("Pattern"),  PlanTable::tr("Substrate"), PlanTable::tr("Count"),
                           PlanTable::tr("Contents"), PlanTable::tr("Stages"),    used}
            .value(column);
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid())
            return {};
        const Job &job = m_set.plan->job;
        const Pattern &pattern = m_set.at(index.row());
        switch (role) {
        case Qt::DisplayRole:
            return textAt(index, '\n');
        case Qt::AccessibleTextRole:
            return index.column() == ContentsColumn ? contentsText(pattern, job) : textAt(index, ' ');
        case Qt::TextAlignmentRole:
            return alignmentOf(index.column());
        case Qt::DecorationRole:
            return index.column() == PatternColumn ? thumbnail(index.row()) : QVariant();
        case Qt::ToolTipRole:
            return toolTipOf(substrateText(job.substrates[pattern.substrate], job.unit) + '\n'
                             + contentsText(pattern, job));
        default:
            return {};
        }
    }

private:
    static QVariant alignmentOf(int column)
    {
        return int(Qt::AlignVCenter
                   | (column == CountColumn || column >= StagesColumn ? Qt::AlignRight : Qt::AlignLeft));
    }

    QString textAt(const QModelIndex &index, QChar lineBreak) const
    {
        const Job &job = m_set.plan->job;
        const Pattern &pattern = m_set.at(index.row());
        switch (index.column()) {
        case PatternColumn:
            return QString::number(index.row() + 1);
        case SubstrateColumn:
            return nameText(job.substrates[pattern.substrate].name);
        case CountColumn:
            if (pattern.count > 0 && pattern.existing)
                return countText(pattern.count) + lineBreak
                    + (pattern.locked ? PlanTable::tr("locked") : PlanTable::tr("existing"));
            return pattern.count > 0 ? countText(pattern.count) : "–";
        case ContentsColumn:
            return contentsOnTwoLines(pattern, job);
        case StagesColumn:
            return stagesAt(index.row());
        default:
            return percentText(utilisationOf(pattern, job));
        }
    }

    QString stagesAt(int row) const
    {
        if (!m_stages.contains(row)) {
            const auto steps = scribeSequence(m_set.at(row), m_set.plan->job, m_set.remnantAt(row));
            m_stages.insert(row, steps ? countText(scribeTotalsOf(*steps).stages) : "–");
        }
        return m_stages.value(row);
    }

    QIcon thumbnail(int row) const
    {
        if (!m_thumbnails.contains(row))
            m_thumbnails.insert(row,
                                new QIcon(thumbnailOf(m_set.plan->job, m_set.at(row), m_set.remnantAt(row),
                                                      m_view->iconSize(), m_view->devicePixelRatioF())));
        return *m_thumbnails.object(row);
    }

    PlanTable *m_view;
    ShownPatterns m_set;
    mutable QCache<int, QIcon> m_thumbnails{600};
    mutable QMap<int, QString> m_stages;
};

PlanTable::PlanTable()
    : m_model(new Model(this))
{
    setObjectName("planTable");
    setAccessibleName(tr("Patterns"));
    setModel(m_model);
    styleTable(this, 1);
    const int height = 2 * fontMetrics().height() + 8;
    setIconSize({height * 6 / 5 - 4, height - 4});
    verticalHeader()->setDefaultSectionSize(height);
    verticalHeader()->hide();
    horizontalHeader()->setHighlightSections(false);
    setSelectionMode(SingleSelection);
    setSelectionBehavior(SelectRows);
    setVerticalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);

    makeCopyable(this);
}

const ShownPatterns &PlanTable::patterns() const
{
    return m_model->patterns();
}

void PlanTable::setPatterns(ShownPatterns set)
{
    m_model->setPatterns(std::move(set));
    fitColumns();
}

void PlanTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

// The contents take what is left. To leave them room, the utilisation gives way, then a substrate that all share, and
// then the stages.
void PlanTable::fitColumns()
{
    const ShownPatterns &set = patterns();
    if (set.count() == 0)
        return;
    const QFontMetrics metrics = fontMetrics();
    const int digit = metrics.horizontalAdvance('0');
    std::array<int, ColumnCount> widths{iconSize().width() + metrics.horizontalAdvance(QString::number(set.count()))
                                        + 6};
    for (const Substrate &substrate : set.plan->job.substrates)
        widths[SubstrateColumn]
            = std::clamp(metrics.horizontalAdvance(nameText(substrate.name)), widths[SubstrateColumn], digit * 12);
    for (int row = 0; row < set.count() && set.at(row).count > 0; ++row)
        widths[CountColumn] = std::max(widths[CountColumn],
                                       metrics.size(0, m_model->index(row, CountColumn).data().toString()).width());
    widths[UsedColumn] = metrics.horizontalAdvance(percentText(1));
    for (int column = 0; int &width : widths)
        width = std::max(width, headerWidth(this, column++)) + digit + 2;
    const auto rest
        = [&] { return viewport()->width() - std::reduce(widths.begin(), widths.end()) + widths[ContentsColumn]; };
    if (rest() < digit * 20)
        widths[UsedColumn] = 0;
    if (rest() < digit * 13 && set.plan->job.substrates.size() == 1)
        widths[SubstrateColumn] = 0;
    if (rest() < digit * 13)
        widths[StagesColumn] = 0;
    widths[ContentsColumn] = std::max(rest(), widths[ContentsColumn]);
    for (int column = 0; const int width : widths) {
        setColumnHidden(column, width == 0);
        setColumnWidth(column++, width);
    }
}

} // namespace glassplan
