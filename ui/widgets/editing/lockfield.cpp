#include "lockfield.h"

#include "controls.h"
#include "document.h"
#include "existing.h"
#include "tooltip.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDoubleSpinBox>

namespace glassplan {

LockField::LockField(Document *document)
    : m_document(document)
    , m_locked(new QCheckBox(tr("Lock at")))
    , m_count(new QDoubleSpinBox)
{
    m_locked->setObjectName("locked");
    m_locked->setToolTip(toolTipOf(
        tr("The plan runs it exactly so often, over all periods. Without a lock, it runs as often as pays.")));
    m_count->setObjectName("lockCount");
    m_count->setAccessibleName(tr("Substrates that it is locked at"));
    m_count->setLocale(QLocale::English);
    m_count->setDecimals(0);
    m_count->setGroupSeparatorShown(true);
    m_count->setRange(1, limits::lockedCount);
    m_count->setAlignment(Qt::AlignRight);
    m_count->setFixedWidth(fontMetrics().horizontalAdvance('0') * 13);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_locked);
    layout->addWidget(m_count);
    layout->addWidget(plainLabel(tr("substrates")));
    connect(m_locked, &QCheckBox::clicked, this,
            [this](bool on) { setCount(on ? std::optional(std::llround(m_count->value())) : std::nullopt); });
    connect(m_count, &QDoubleSpinBox::valueChanged, this, [this](double count) { setCount(std::llround(count)); });
    followCurrent(document, this, [this] { refresh(); });
}

void LockField::setPattern(std::optional<std::size_t> index)
{
    m_index = index;
    refresh();
}

void LockField::setCount(std::optional<std::int64_t> count)
{
    const std::size_t index = m_index.value_or(0);
    m_document->edit(
        count ? tr("lock pattern") : tr("unlock pattern"),
        [&](Scenario &scenario) { scenario.job.existingPatterns.at(index).count = count; },
        count ? QStringLiteral("lock %1").arg(index) : QString());
}

// An open lock offers the count of the plan, or else one lot.
void LockField::refresh()
{
    const Scenario &scenario = m_document->current();
    const Job &job = scenario.job;
    const ExistingPattern *own
        = m_index && *m_index < job.existingPatterns.size() ? &job.existingPatterns[*m_index] : nullptr;
    setEnabled(own);
    m_locked->setChecked(own && own->count);
    m_count->setEnabled(m_locked->isChecked());
    const std::int64_t runs = own && !own->count && scenario.solution ? runsOf(*own, scenario.solution->plan) : 0;
    const auto count = static_cast<double>(own && own->count ? *own->count : std::max(runs, job.rules.lotSize));
    const QSignalBlocker blocker(m_count);
    m_count->setSingleStep(static_cast<double>(job.rules.lotSize));
    if (m_count->value() != count)
        m_count->setValue(count);
}

} // namespace glassplan
