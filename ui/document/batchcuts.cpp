#include "batchcuts.h"

#include "singlesize.h"

namespace glassplan {

namespace {

std::optional<BatchCuts::Best> bestBatch(const std::vector<Substrate> &substrates, const Panel &panel,
                                         const Rules &rules)
{
    std::optional<BatchCuts::Best> best;
    double leastCost = 0;
    for (std::size_t index = 0; index < substrates.size(); ++index) {
        const Substrate &substrate = substrates[index];
        const std::int64_t cuts = mayBeMadeOn(panel, substrate) ? batchCuts(substrate, panel, rules).value_or(0) : 0;
        if (cuts == 0)
            continue;
        const double cost = substrate.cost.toDouble() / static_cast<double>(cuts);
        if (!best || cost < leastCost) {
            leastCost = cost;
            best = {index, cuts,
                    static_cast<double>(cuts) * panel.width.millimetres() * panel.height.millimetres()
                        / (substrate.width.millimetres() * substrate.height.millimetres())};
        }
    }
    return best;
}

} // namespace

BatchCuts::BatchCuts(QObject *parent)
    : QObject(parent)
{
    m_worker.setMaxThreadCount(1);
}

BatchCuts::~BatchCuts()
{
    m_worker.clear();
}

void BatchCuts::setJob(const Job &job)
{
    const Rules rules = rulesForOneSize(job.rules);
    std::vector<Substrate> substrates = job.substrates;
    for (Substrate &substrate : substrates)
        substrate.available.reset();
    if (substrates != m_job.substrates || rules != m_job.rules) {
        m_worker.clear();
        m_known.clear();
        ++m_epoch;
    }
    m_job = {{}, job.unit, substrates, job.panels, rules, {}};
}

std::optional<BatchCuts::Best> BatchCuts::bestFor(std::size_t panel)
{
    if (panel >= m_job.panels.size())
        return std::nullopt;
    const Panel &row = m_job.panels[panel];
    const Shape shape{row.width, row.height, row.rotate, row.substrates};
    const auto [known, isNew] = m_known.try_emplace(shape);
    if (isNew) {
        const Panel bare{"panel", row.width, row.height, 1, row.rotate, Decimal::whole(1), {}, {}, row.substrates};
        m_worker.start([this, shape, bare, epoch = m_epoch, substrates = m_job.substrates, rules = m_job.rules] {
            QMetaObject::invokeMethod(this, [this, shape, epoch, best = bestBatch(substrates, bare, rules)] {
                if (epoch == m_epoch) {
                    m_known[shape] = best;
                    Q_EMIT found();
                }
            });
        });
    }
    return known->second;
}

} // namespace glassplan
