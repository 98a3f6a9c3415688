#include "plansheets.h"

#include "jobfile.h"
#include "planidentifier.h"
#include "saving.h"
#include "schedulesheets.h"
#include "scribe.h"
#include "sheetwriter.h"
#include "totals.h"
#include "tradeoff.h"
#include "typedvalues.h"

namespace glassplan {

namespace {

class SheetMaker : SheetWriter
{
public:
    SheetMaker(const Plan &plan, std::span<const std::size_t> patterns, Message::Translator translate)
        : SheetWriter(std::move(translate))
        , m_plan(plan)
        , m_job(plan.job)
        , m_patterns(patterns)

        , m_unit(fileUnit(plan.job))
    {
    }

    OutputSheet summary(const std::optional<Plan> &batch) const
    {
        const Totals totals = totalsOf(m_plan);
        OutputSheet sheet{say(Message("sheet.summary", "Summary")).text, {}};
        const auto addFact = [&](const Message &label, const Cell &value) {
            sheet.rows.push_back({heading(label), value});
        };
        addFact(Message("sheet.job", "Job"), {m_job.name});
        addFact(Message("sheet.plan-id", "Plan identifier"), {planIdentifier(m_plan)});
        if (!m_job.currency.empty())
            addFact(Message("sheet.currency", "Currency"), {m_job.currency});
        addFact(Message("sheet.method", "Method"), {m_plan.method});
        if (hasPrices(m_job))
            addFact(Message("sheet.most-margin", "Upper bound on the margin"),
                    cost(marginAt(m_plan.lowerBound, m_job)));
        else
            addFact(Message("sheet.bound", "Lower bound"), cost(m_plan.lowerBound));
        addFact(Message("sheet.proven", "Proven optimal"), yesOrNo(totals.provenOptimal));
        if (const std::optional<CostOfLocks> locks = costOfLocks(m_plan))
            addFact(locks->isProven ? Message("sheet.locks", "Cost of the locks")
                                    : Message("sheet.locks", "Cost of the locks, not proven"),
                    cost(locks->amount));
        addFact(Message("sheet.cut-rule", "Cut rule"), {cutsName(m_job.rules.cuts)});
        addFact(withUnit(Message("sheet.gap", "Gap (%1)")), length(m_job.rules.gap));
        if (m_job.rules.minStrip > Length())
            addFact(withUnit(Message("sheet.strip", "Narrowest strip (%1)")), length(m_job.rules.minStrip));
        if (m_job.rules.lotSize > 1)
            addFact(Message("rule", "Lot size"), whole(m_job.rules.lotSize));
        for (const auto &[one, other] : m_job.rules.neverTogether)
            sheet.rows.push_back({heading(Message("rule", "Never together")), {one}, {other}});

        sheet.rows.emplace_back();
        sheet.rows.push_back(
            headings({Message("sheet.plan", "Plan"), substrates(),
                      hasPrices(m_job) ? Message("sheet.margin", "Margin") : Message("sheet.cost", "Cost"),
                      Message("sheet.area", "Glass area (m²)"), utilisation(), Message("sheet.patterns", "Patterns"),
                      surplus()}));
        const auto addPlan = [&](const Message &name, const Plan &plan) {
            const Totals of = totalsOf(plan);
            sheet.rows.push_back({say(name), whole(of.substrates), cost(hasPrices(m_job) ? of.margin : of.cost),
                                  real(of.glassArea), real(of.utilisation, Type::Share),
                                  whole(std::ssize(plan.patterns)), whole(of.surplus)});
        };
        if (batch)
            addPlan(breaksPatternLimit(*batch, m_job) ? Message("sheet.batch", "Batch, beyond the most patterns")
                                                      : Message("sheet.batch", "Batch"),
                    *batch);
        addPlan(Message("sheet.this-plan", "This plan"), m_plan);
        if (!m_plan.lean.empty())
            addPlan(Message("sheet.lean", "Lean plan"), withPatterns(m_plan, m_plan.lean));

        sheet.rows.emplace_back();
        sheet.rows.push_back(headings({substrate(), width(), height(), withUnit(Message("sheet.edge", "Edge (%1)")),
                                       Message("sheet.cost", "Cost"), Message("sheet.used", "Used")}));
        const bool hasParts
            = std::ranges::count(m_job.substrates, Parts(), &Substrate::parts) < std::ssize(m_job.substrates);
        if (hasParts)
            sheet.rows.back().push_back(heading(Message("sheet.parts", "Parts")));
        for (std::size_t index = 0; index < m_job.substrates.size(); ++index) {
            const Substrate &glass = m_job.substrates[index];
            sheet.rows.push_back({{glass.name},
                                  length(glass.width),
                                  length(glass.height),
                                  glass.edge.isEven() ? length(glass.edge.left) : Cell{formatEdge(glass.edge, m_unit)},
                                  {formatDecimal(glass.cost), Type::Number},
                                  whole(totals.substratesByType[index])});
            if (hasParts)
                sheet.rows.back().push_back({formatParts(glass.parts)});
        }

        addOrder(sheet, totals);
        return sheet;
    }

    void addOrder(OutputSheet &sheet, const Totals &totals) const
    {
        sheet.rows.emplace_back();
        sheet.rows.push_back(headings({panel(), width(), height(), Message("sheet.ordered", "Ordered"),
                                       Message("sheet.needed", "Needed"), Message("sheet.made", "Made"), surplus()}));
        const bool hasFamilies = hasSeveralFamilies(m_job);
        if (hasFamilies)
            sheet.rows.back().push_back(heading(Message("sheet.family", "Family")));
        const bool hasLines = hasMadeOn(m_job);
        if (hasLines)
            sheet.rows.back().push_back(heading(Message("sheet.made-on", "Made on")));
        const bool hasSchedule = isScheduled(m_job);
        if (hasSchedule)
            std::ranges::move(headings({Message("key.stock", "Stock"), Message("sheet.unsold", "Unsold")}),
                              std::back_inserter(sheet.rows.back()));
        for (std::size_t index = 0; index < m_job.panels.size(); ++index) {
            const Panel &size = m_job.panels[index];
            const PanelTotals &made = totals.panels[index];
            sheet.rows.push_back({{size.name},
                                  length(size.width),
                                  length(size.height),
                                  whole(size.quantity.total(periodCount(m_job))),
                                  whole(made.needed),
                                  whole(made.cut),
                                  whole(made.surplus)});
            if (hasFamilies)
                sheet.rows.back().push_back({size.family});
            if (hasLines)
                sheet.rows.back().push_back({listOf(size.substrates)});
            if (hasSchedule)
                sheet.rows.back().insert(sheet.rows.back().end(), {whole(size.stock), whole(made.unsold)});
        }
    }

    // A row for each size of each pattern.
    OutputSheet patterns() const
    {
        OutputSheet sheet{say(Message("sheet.patterns", "Patterns")).text,
                          {headings({pattern(), substrates(), substrate(), utilisation(), panel(),
                                     Message("sheet.each", "On each substrate"), Message("sheet.made", "Made"),
                                     Message("sheet.stages", "Stages"), Message("sheet.cut-count", "Cuts on each"),
                                     Message("sheet.scribe", "Scribe length (m)")})}};
        for (const std::size_t index : m_patterns) {
            const Pattern &cut = m_plan.patterns[index];
            const Cell share = real(utilisationOf(cut, m_job), Type::Share);
            const std::optional<ScribeTotals> scribe = scribeTotalsOf(m_plan, index);
            for (const PanelCount &size : panelCounts(cut)) {
                sheet.rows.push_back({numbered(index),
                                      whole(cut.count),
                                      {m_job.substrates[cut.substrate].name},
                                      share,
                                      {m_job.panels[size.panel].name},
                                      whole(size.count),
                                      whole(size.count * cut.count)});
                if (scribe)
                    sheet.rows.back().insert(sheet.rows.back().end(),
                                             {whole(scribe->stages), whole(scribe->cuts), real(scribe->metres)});
            }
        }
        return sheet;
    }

    OutputSheet placements() const
    {
        OutputSheet sheet{
            say(Message("sheet.placements", "Placements")).text,
            {headings({pattern(), substrates(), substrate(), panel(), withUnit(Message("sheet.x", "x (%1)")),
                       withUnit(Message("sheet.y", "y (%1)")), width(), height(), Message("sheet.turned", "Turned")})}};
        sheet.laterRows = [maker = *this](const OutputSheet::RowSink &sink) { maker.placementRows(sink); };
        return sheet;
    }

    void placementRows(const OutputSheet::RowSink &sink) const
    {
        const std::array turned{yesOrNo(false), yesOrNo(true)};
        for (const std::size_t index : m_patterns) {
            const Pattern &cut = m_plan.patterns[index];
            for (const Placement &placement : cut.placements) {
                const Rect rect = rectOf(placement, m_job);
                sink({numbered(index),
                      whole(cut.count),
                      {m_job.substrates[cut.substrate].name},
                      {m_job.panels[placement.panel].name},
                      length(rect.x),
                      length(rect.y),
                      length(rect.width),
                      length(rect.height),
                      turned.at(placement.rotated)});
            }
        }
    }

    // A row for each single cut, under the number of its step on the floor sheet.
    OutputSheet cuts() const
    {
        OutputSheet sheet{
            say(Message("sheet.cuts", "Cuts")).text,
            {headings({pattern(), Message("sheet.step", "Step"), Message("sheet.stage", "Stage"),
                       Message("sheet.direction", "Direction"), withUnit(Message("sheet.position", "Position (%1)")),
                       withUnit(Message("sheet.from", "From (%1)")),
                       withUnit(Message("sheet.length", "Length (%1)"))})}};
        sheet.laterRows = [maker = *this](const OutputSheet::RowSink &sink) { maker.cutRows(sink); };
        return sheet;
    }

    void cutRows(const OutputSheet::RowSink &sink) const
    {
        for (const std::size_t index : m_patterns) {
            const auto steps = scribeSequence(m_plan.patterns[index], m_job, remnantOf(m_plan, index));
            if (!steps) {
                sink({numbered(index), {}, say(Message("sheet.free", "Not guillotine: see the placements."))});
                continue;
            }
            for (std::size_t number = 0; number < steps->size(); ++number) {
                const ScribeStep &step = (*steps)[number];
                const Cell direction = say(step.axis == Axis::X ? Message("sheet.vertical", "vertical")
                                                                : Message("sheet.horizontal", "horizontal"));
                for (const Cut &cut : cutsOf(step)) {
                    sink({numbered(index), numbered(number), stage(step), direction, length(cut.position),
                          length(cut.start), length(cut.length)});
                }
            }
        }
    }

private:
    static Message surplus() { return Message("sheet.surplus", "Surplus"); }
    static Message utilisation() { return Message("sheet.utilisation", "Utilisation"); }
    Message width() const { return withUnit(Message("sheet.width", "Width (%1)")); }
    Message height() const { return withUnit(Message("sheet.height", "Height (%1)")); }
    Message withUnit(Message message) const { return message.arg(unitSymbol(m_unit)); }

    Cell length(Length value) const { return {formatLength(value, m_unit), Type::Number}; }
    Cell yesOrNo(bool yes) const { return say(yes ? Message("sheet.yes", "yes") : Message("sheet.no", "no")); }

    Cell stage(const ScribeStep &step) const
    {
        if (step.purpose == CutPurpose::Stage)
            return whole(step.stage);
        if (step.purpose == CutPurpose::Parting)
            return say(Message("sheet.parting", "parting"));
        if (step.purpose == CutPurpose::Remnant)
            return say(Message("sheet.remnant", "remnant"));
        return say(step.purpose == CutPurpose::EdgeTrim ? Message("sheet.edge-trim", "edge trim")
                                                        : Message("sheet.last-trim", "last trim"));
    }

    const Plan &m_plan;
    const Job &m_job;
    std::span<const std::size_t> m_patterns;

    Unit m_unit;
};

} // namespace

OutputSheet placementsSheet(const Plan &plan, std::span<const std::size_t> patterns,
                            const Message::Translator &translate)
{
    return SheetMaker(plan, patterns, translate).placements();
}

std::vector<OutputSheet> planSheets(const Plan &plan, const std::optional<Plan> &batch,
                                    std::span<const std::size_t> patterns, const Message::Translator &translate)
{
    const SheetMaker maker(plan, patterns, translate);
    std::vector<OutputSheet> sheets;
    sheets.push_back(maker.summary(batch));
    std::ranges::move(scheduleSheets(plan, batch, translate), std::back_inserter(sheets));
    sheets.push_back(maker.patterns());
    sheets.push_back(maker.placements());
    sheets.push_back(maker.cuts());
    return sheets;
}

} // namespace glassplan
