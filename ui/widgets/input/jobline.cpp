#include "jobline.h"

#include "controls.h"
#include "document.h"
#include "fieldedit.h"
#include "tooltip.h"
#include "totals.h"
#include "wording.h"

#include <QBoxLayout>
#include <QComboBox>

namespace glassplan {

JobLine::JobLine(Document *document)
{
    auto *name = new QLineEdit;
    name->setObjectName("jobName");
    name->setPlaceholderText(tr("shown on printouts"));
    connect(name, &QLineEdit::textEdited, this, [document](const QString &text) {
        document->edit(
            tr("rename job"), [&](Scenario &scenario) { scenario.job.name = text.toStdString(); }, "name");
    });
    auto *unit = new QComboBox;
    unit->setObjectName("unit");
    unit->setToolTip(toolTipOf(tr("Converts every length. You can also type a unit into a cell, as in 85 cm.")));
    for (const Unit each : allUnits)
        unit->addItem(unitText(each));
    connect(unit, &QComboBox::activated, this, [document](int index) {
        document->edit(tr("change unit"),
                       [&](Scenario &scenario) { scenario.job.unit = allUnits.at(std::size_t(index)); });
    });
    auto *gap = new FieldEdit(document, "gap");
    gap->setFixedWidth(gap->minimumWidth() * 3 / 4);
    QLabel *gapUnit = plainLabel();

    auto *line = new QHBoxLayout(this);
    line->setContentsMargins({});
    line->setSpacing(4);
    const auto add = [line](const QString &title, QWidget *widget, int stretch) {
        QLabel *label = plainLabel(title);
        label->setBuddy(widget);
        widget->setAccessibleName(title);
        line->addSpacing(line->isEmpty() ? 0 : 8);
        line->addWidget(label);
        line->addWidget(widget, stretch);
        return label;
    };
    add(tr("Job"), name, 1);
    add(tr("Unit"), unit, 0);
    add(tr("Gap"), gap, 0);
    line->addWidget(gapUnit);
    auto *currency = new QLineEdit;
    currency->setObjectName("currency");
    currency->setMaxLength(8);
    currency->setFixedWidth(gap->maximumWidth() * 3 / 4);
    currency->setToolTip(toolTipOf(tr("It is shown beside costs, as USD or NT$. Nothing is converted.")));
    connect(currency, &QLineEdit::textEdited, this, [document](const QString &text) {
        document->edit(
            tr("change currency"), [&](Scenario &scenario) { scenario.job.currency = text.trimmed().toStdString(); },
            "currency");
    });
    QLabel *currencyLabel = add(tr("Currency"), currency, 0);
    followCurrent(document, this, [=] {
        const Job &job = document->current().job;
        if (name->text().toStdString() != job.name) {
            name->setText(QString::fromStdString(job.name));
            name->setCursorPosition(0);
        }
        unit->setCurrentText(unitText(job.unit));
        gapUnit->setText(unit->currentText());
        if (currency->text().trimmed().toStdString() != job.currency)
            currency->setText(QString::fromStdString(job.currency));
        for (QWidget *part : std::initializer_list<QWidget *>{currencyLabel, currency})
            part->setHidden(costIsSubstrateCount(job) && job.currency.empty());
    });
}

} // namespace glassplan
