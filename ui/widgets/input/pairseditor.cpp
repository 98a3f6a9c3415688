#include "pairseditor.h"

#include "document.h"
#include "wording.h"

#include <QComboBox>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

namespace glassplan {

namespace {

constexpr int mostRowsShown = 5;

} // namespace

PairsEditor::PairsEditor(Document *document)
    : m_document(document)
    , m_panels{new QComboBox, new QComboBox}
    , m_add(new QPushButton(tr("Add")))
    , m_list(new QListWidget)
    , m_remove(new QPushButton(tr("Remove")))
{
    setObjectName("never_together");
    setFocusProxy(m_list);
    m_add->setObjectName("addPair");
    m_remove->setObjectName("removePair");
    m_panels[0]->setAccessibleName(tr("One panel of a pair"));
    m_panels[1]->setAccessibleName(tr("The other panel of the pair"));
    m_list->setAccessibleName(tr("Pairs that may not share a substrate"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setUniformItemSizes(true);

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins({});
    for (int column = 0; QComboBox * box : m_panels) {
        // A long name must not widen the window.
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(6);
        // Two names would look like a rule that is in force.
        box->setPlaceholderText(tr("Choose a panel"));
        connect(box, &QComboBox::currentIndexChanged, this, &PairsEditor::refreshButtons);
        layout->setColumnStretch(column, 1);
        layout->addWidget(box, 0, column++);
    }
    layout->addWidget(m_add, 0, 2);
    layout->addWidget(m_list, 1, 0, 1, 2);
    layout->addWidget(m_remove, 1, 2, Qt::AlignTop);
    connect(m_add, &QPushButton::clicked, this, [this] {
        m_document->edit(tr("keep panels apart"),
                         [this](Scenario &scenario) { scenario.job.rules.neverTogether.push_back(chosen()); });
        m_panels[1]->setCurrentIndex(-1);
        m_list->scrollToBottom();
    });
    connect(m_remove, &QPushButton::clicked, this, &PairsEditor::removeSelected);
    connect(m_list, &QListWidget::itemSelectionChanged, this, &PairsEditor::refreshButtons);
    followCurrent(document, this, [this] { refresh(); });
}

void PairsEditor::refresh()
{
    const Job &job = m_document->current().job;
    QStringList names;
    for (const Panel &panel : job.panels)
        names.append(nameText(panel.name));
    for (QComboBox *box : m_panels) {
        const QSignalBlocker blocker(box);
        const auto index = static_cast<int>(box->currentIndex() < 0 ? -1 : names.indexOf(box->currentText()));
        box->clear();
        box->addItems(names);
        box->setCurrentIndex(index);
    }
    m_list->clear();
    for (const auto &[one, other] : job.rules.neverTogether)
        m_list->addItem(pairText(one, other));
    m_list->setVisible(m_list->count() > 0);
    m_remove->setVisible(m_list->count() > 0);
    m_list->setFixedHeight(std::clamp(m_list->count(), 2, mostRowsShown) * std::max(0, m_list->sizeHintForRow(0))
                           + 2 * m_list->frameWidth());
    refreshButtons();
}

std::pair<std::string, std::string> PairsEditor::chosen() const
{
    const std::vector<Panel> &panels = m_document->current().job.panels;
    const auto nameIn = [&](const QComboBox *box) {
        const auto index = static_cast<std::size_t>(box->currentIndex());
        return index < panels.size() ? panels[index].name : std::string();
    };
    return {nameIn(m_panels[0]), nameIn(m_panels[1])};
}

void PairsEditor::refreshButtons()
{
    const auto [one, other] = chosen();
    const NamePairs &pairs = m_document->current().job.rules.neverTogether;
    const bool isListed
        = std::ranges::count(pairs, std::pair(one, other)) + std::ranges::count(pairs, std::pair(other, one)) > 0;
    m_add->setEnabled(!one.empty() && !other.empty() && one != other && !isListed);
    m_remove->setEnabled(!m_list->selectedItems().isEmpty());
}

void PairsEditor::removeSelected()
{
    m_document->edit(tr("let panels share"), [this](Scenario &scenario) {
        NamePairs &pairs = scenario.job.rules.neverTogether;
        for (int row = m_list->count(); row-- > 0;) {
            if (m_list->item(row)->isSelected())
                pairs.erase(pairs.begin() + row);
        }
    });
}

} // namespace glassplan
