#include "panelpalette.h"

#include "icons.h"
#include "tooltip.h"
#include "wording.h"

#include <QKeyEvent>

namespace glassplan {

PanelPalette::PanelPalette()
{
    setObjectName("palette");
    setAccessibleName(tr("Panels of the order"));

    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setUniformItemSizes(true);
    setSpacing(1);
    connect(this, &QListWidget::doubleClicked, this,
            [this](const QModelIndex &item) { Q_EMIT chosen(static_cast<std::size_t>(item.row())); });
}

void PanelPalette::setJob(const Job &job)
{
    QStringList texts;
    for (const glassplan::Panel &panel : job.panels)
        texts.append(nameText(panel.name) + '\n' + sizeText(panel.width, panel.height, job.unit));
    if (std::exchange(m_texts, texts) == texts)
        return;
    clear();
    for (std::size_t index = 0; const QString &text : std::as_const(texts)) {
        auto *item = new QListWidgetItem(panelChip(index), text, this);
        item->setToolTip(toolTipOf(text));
        if (const glassplan::Panel &panel = job.panels[index++]; panel.width <= Length() || panel.height <= Length())
            item->setFlags(Qt::NoItemFlags);
    }
    const int digit = fontMetrics().horizontalAdvance('0');
    setFixedWidth(digit * (job.unit == Unit::Inch ? 23 : 19));
}

void PanelPalette::keyPressEvent(QKeyEvent *event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow() >= 0)
        Q_EMIT chosen(static_cast<std::size_t>(currentRow()));
    else
        QListWidget::keyPressEvent(event);
}

void PanelPalette::mousePressEvent(QMouseEvent *event)
{
    QListWidget::mousePressEvent(event);
    const QModelIndex item = indexAt(event->position().toPoint());
    m_held = event->button() == Qt::LeftButton && item.flags().testFlag(Qt::ItemIsEnabled) ? item.row() : -1;
}

void PanelPalette::mouseMoveEvent(QMouseEvent *event)
{
    if (m_held >= 0 && m_held < count())
        Q_EMIT carried(static_cast<std::size_t>(m_held), viewport()->mapToGlobal(event->position().toPoint()));
}

void PanelPalette::mouseReleaseEvent(QMouseEvent *event)
{
    QListWidget::mouseReleaseEvent(event);
    if (std::exchange(m_held, -1) >= 0)
        Q_EMIT dropped();
}

} // namespace glassplan
