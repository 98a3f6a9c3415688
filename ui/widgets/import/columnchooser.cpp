#include "columnchooser.h"

#include "textfolding.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

namespace glassplan {

namespace {

constexpr int boxesAcross = 8;

// The first item is "(none)".
ColumnList columnsIn(const QComboBox *box)
{
    return box->currentIndex() > 0 ? ColumnList{static_cast<std::size_t>(box->currentIndex() - 1)} : ColumnList();
}

} // namespace

QLayout *labelled(const QString &text, QWidget *control, const QString &name)
{
    auto *label = new QLabel(text);
    label->setBuddy(control);
    control->setObjectName(name);
    auto *layout = new QVBoxLayout;
    layout->setSpacing(2);
    layout->addWidget(label);
    layout->addWidget(control);
    return layout;
}

QComboBox *narrowComboBox(QWidget *parent)
{
    auto *box = new QComboBox(parent);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    return box;
}

ColumnChooser::ColumnChooser(QWidget *parent)
    : QGroupBox(tr("Columns to read"), parent)
{
    auto *layout = new QVBoxLayout(this);
    auto *grid = new QGridLayout;
    layout->addLayout(grid);
    int index = 0;
    const auto place = [&](const QString &text, QComboBox *box, const QString &name, ColumnRole role) {
        grid->addLayout(labelled(text, box, name), index / boxesAcross, index % boxesAcross);
        grid->setColumnStretch(index++ % boxesAcross, 1);
        connect(box, &QComboBox::activated, this, [this, role] { choose(role); });
    };
    const auto add = [&](ColumnRole role, const QString &text) {
        place(text, m_boxes[role] = narrowComboBox(this), QString::fromStdString(roleKey(role)), role);
    };
    add(ColumnRole::Name, tr("&Name"));
    add(ColumnRole::Width, tr("&Width"));
    add(ColumnRole::Height, tr("&Height"));
    add(ColumnRole::Size, tr("Or both in one"));
    m_boxes[ColumnRole::Size]->setToolTip(tr("A column with sizes such as 850 × 540."));
    add(ColumnRole::Quantity, tr("&Quantity"));
    m_lastPeriod = narrowComboBox(this);
    m_lastPeriod->setToolTip(tr("Each column from the quantity to this one is a period."));
    place(tr("&Last period"), m_lastPeriod, "lastPeriod", ColumnRole::Quantity);
    m_showsMore = new QCheckBox(tr("&More columns"), this);
    m_showsMore->setObjectName("moreColumns");
    grid->addWidget(m_showsMore, 0, index, Qt::AlignBottom);
    grid->setColumnStretch(index, 1);

    auto *more = new QWidget(this);
    grid = new QGridLayout(more);
    grid->setContentsMargins({});
    index = 0;
    add(ColumnRole::Unit, tr("&Unit"));
    add(ColumnRole::Rotate, tr("May ro&tate"));
    add(ColumnRole::Yield, tr("&Yield"));
    add(ColumnRole::MaxSurplus, tr("Most surplus"));
    add(ColumnRole::Due, tr("Due date"));
    add(ColumnRole::Delivered, tr("Less delivered"));
    add(ColumnRole::Substrates, tr("Made on"));
    add(ColumnRole::Thickness, tr("Thickness"));
    add(ColumnRole::GlassType, tr("Glass type"));
    add(ColumnRole::Family, tr("Family"));
    add(ColumnRole::Stock, tr("Stock"));
    add(ColumnRole::Price, tr("Price"));
    add(ColumnRole::MinQuantity, tr("Least quantity"));
    add(ColumnRole::HoldingCost, tr("Holding cost"));
    add(ColumnRole::LateCost, tr("Late cost"));
    layout->addWidget(more);
    more->hide();
    connect(m_showsMore, &QCheckBox::toggled, more, &QWidget::setVisible);
}

void ColumnChooser::setOrder(const Order &order, std::size_t columnCount)
{
    m_map = order.map;
    QStringList items{tr("(none)")};
    for (std::size_t column = 0; column < columnCount; ++column) {
        const WordList &parts = order.table[column].parts;
        items.append(
            QString::fromStdString(columnLetters(column) + (parts.empty() ? "" : ": " + excerpt(parts.back()))));
    }
    const auto show = [&](QComboBox *box, const ColumnList &columns) {
        box->clear();
        box->addItems(items);
        box->setCurrentIndex(columns.empty() ? 0 : static_cast<int>(columns.front()) + 1);
    };
    for (const auto &[role, box] : m_boxes)
        show(box, m_map.columnsOf(role));
    const ColumnList quantities = m_map.columnsOf(ColumnRole::Quantity);
    show(m_lastPeriod, quantities.size() > 1 ? ColumnList{quantities.back()} : ColumnList());
}

void ColumnChooser::choose(ColumnRole role)
{
    const ColumnList former = m_map.columnsOf(role);
    ColumnList columns = columnsIn(m_boxes[role]);
    if (const ColumnList last = columnsIn(m_lastPeriod);
        role == ColumnRole::Quantity && !columns.empty() && !last.empty()) {
        // The totals between the periods that were found stay out.
        for (std::size_t column = columns.front() + 1; column <= last.front(); ++column) {
            const bool wasPassed
                = former.size() > 1 && column > former.front() && column < former.back() && column != last.front();
            if (m_map.roleOf(column) == role || (m_map.isUnused(column) && !wasPassed))
                columns.push_back(column);
        }
    }
    ColumnMap map = m_map;
    const ColumnRole displaced = columns.empty() ? role : map.roleOf(columns.front());
    map.assign(role, columns);
    // Two roles that were mixed up change places.
    if (former.size() == 1 && displaced != role && displaced != ColumnRole::Unused && map.columnsOf(displaced).empty())
        map.assign(displaced, former);
    NamedColumns changes{{role, map.columnsOf(role)}};
    for (const RoleNames &names : roleTable()) {
        if (map.columnsOf(names.role) != m_map.columnsOf(names.role))
            changes[names.role] = map.columnsOf(names.role);
    }
    // Whoever chooses one side has seen the other.
    for (const ColumnRole side : {ColumnRole::Width, ColumnRole::Height}) {
        if (isSide(role) && map.columnOf(side))
            changes[side] = map.columnsOf(side);
    }
    Q_EMIT chosen(changes);
}

} // namespace glassplan
