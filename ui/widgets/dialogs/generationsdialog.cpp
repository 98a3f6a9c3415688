#include "generationsdialog.h"

#include "controls.h"
#include "copying.h"
#include "existing.h"
#include "messagetext.h"
#include "presets.h"
#include "typedvalues.h"
#include "whatif.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace glassplan {

namespace {

enum Column { NameColumn, SizeColumn, CostColumn, RemarkColumn };

// Why the order cannot be cut from this substrate; empty if it can.
QString obstacle(const Job &present, const Substrate &substrate)
{
    const Job job = onSubstrate({{}, present, {}, {}, {}, {}}, substrate).job;
    for (const Panel &panel : job.panels) {
        if (!fits(panel, substrate))
            return GenerationsDialog::tr("%1 does not fit").arg(QString::fromStdString(panel.name));
    }
    if (const std::vector<Problem> problems = findProblems(job); !problems.empty())
        return messageText(problems.front().cause);
    if (job.rules.onlyExistingPatterns && usableExistingPatterns(job).patterns.empty())
        return GenerationsDialog::tr("no existing pattern is for it");
    return {};
}

} // namespace

GenerationsDialog::GenerationsDialog(const Job &job, QWidget *parent)
    : QDialog(parent)
    , m_generations(generationsFor(job))
    , m_table(new QTableWidget(static_cast<int>(m_generations.size()), 4))
{
    setWindowTitle(tr("Compare Generations"));
    m_table->setAccessibleName(tr("Generations"));
    m_table->setHorizontalHeaderLabels({tr("Generation"), tr("Size"), tr("Cost of one"), {}});
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    styleTable(m_table, 1);
    makeCopyable(m_table);
    m_table->horizontalHeader()->setStretchLastSection(true);
    int row = 0;
    for (const Substrate &generation : m_generations) {
        const QString remark = obstacle(job, generation);
        const Substrate &own = job.substrates.front();
        const bool present = job.substrates.size() == 1 && own.width == generation.width
            && own.height == generation.height && own.parts == generation.parts;
        const auto add = [&](Column column, const std::string &text, Qt::ItemFlags flags) {
            auto *item = new QTableWidgetItem(QString::fromStdString(text));
            item->setFlags(remark.isEmpty() ? flags | Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::NoItemFlags);
            m_table->setItem(row, column, item);
            return item;
        };
        add(NameColumn, generation.name, Qt::ItemIsUserCheckable)
            ->setCheckState(remark.isEmpty() && !present && own.parts == generation.parts ? Qt::Checked
                                                                                          : Qt::Unchecked);
        add(SizeColumn, formatSize(generation.width, generation.height, Unit::Millimetre), {});
        add(CostColumn, formatDecimal(generation.cost), Qt::ItemIsEditable)
            ->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        add(RemarkColumn, (present ? tr("this scenario") : remark).toStdString(), {});
        ++row;
    }
    for (const Column column : {NameColumn, SizeColumn, CostColumn})
        m_table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
    m_table->setMinimumSize(fontMetrics().horizontalAdvance('0') * 72,
                            m_table->verticalHeader()->length() + m_table->horizontalHeader()->height() + 4);

    auto *notice = new Notice;
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *compare = buttons->addButton(tr("Compare"), QDialogButtonBox::AcceptRole);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(
        hintLabel(tr("Plans this order on each ticked generation, as a new scenario with the same edge and "
                     "rules. The costs assume the same price per square metre as “%1”: type your own "
                     "where you know them.")
                      .arg(QString::fromStdString(job.substrates.front().name).left(40))));
    if (hasMadeOn(job))
        layout->addWidget(hintLabel(tr("Made on is set aside: every panel may be made on each generation.")));
    if (hasLocks(job))
        layout->addWidget(hintLabel(tr("A locked pattern is set aside on the generations that it was not drawn for.")));
    layout->addWidget(m_table);
    layout->addWidget(notice);
    layout->addWidget(buttons);
    compare->setDefault(true);
    const auto check = [=, this] {
        try {
            compare->setEnabled(!chosen().empty());
            notice->hush();
        } catch (const Error &error) {
            compare->setEnabled(false);
            notice->say(Notice::Tone::Problem, messageText(error));
        }
    };
    connect(m_table, &QTableWidget::itemChanged, this, check);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    check();
}

std::vector<Substrate> GenerationsDialog::chosen() const
{
    std::vector<Substrate> substrates;
    for (int row = 0; row < m_table->rowCount(); ++row) {
        if (m_table->item(row, NameColumn)->checkState() != Qt::Checked)
            continue;
        Substrate &substrate = substrates.emplace_back(m_generations[std::size_t(row)]);
        const std::string text = m_table->item(row, CostColumn)->text().toStdString();
        try {
            substrate.cost = parseTypedDecimal(text);
            if (substrate.cost <= Decimal())
                throw Error(Message("job.not-positive", "It must be more than zero, but is %1.").arg(text));
        } catch (const Error &error) {
            throw Error(located(Message::verbatim(substrate.name), error.messages().front()));
        }
    }
    return substrates;
}

} // namespace glassplan
