#include "optionseditor.h"

#include "controls.h"
#include "document.h"
#include "messagetext.h"
#include "tooltip.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QPushButton>

namespace glassplan {

namespace {

constexpr double mostTyped = 1e12; // A longer number would not fit its box, and could lose digits as a double.

// It takes three decimals, and shows only those that count.
class NumberBox : public QDoubleSpinBox
{
    QString textFromValue(double value) const override
    {
        return QString::fromStdString(formatNumber(value, decimals())).replace(u'.', locale().decimalPoint());
    }
};

} // namespace

OptionsEditor::OptionsEditor(Document *document)
    : m_document(document)
{
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(newGroup(SolveOption::Group::Search, tr("Search")));
    QWidget *genetic = newGroup(SolveOption::Group::Genetic, tr("Genetic algorithm"));
    QWidget *exact = newGroup(SolveOption::Group::Exact, tr("Exact model"));
    layout->addWidget(genetic);
    layout->addWidget(exact);
    auto *restore = new QPushButton(tr("Restore Defaults"));
    layout->addWidget(restore, 0, Qt::AlignLeft);
    layout->addStretch();
    alignLabels(this);
    connect(restore, &QPushButton::clicked, this, [this] { change([](SolveOptions &options) { options = {}; }); });
    followCurrent(document, this, [=, this] {
        const SolveOptions &options = document->current().options;
        const MethodInfo &method = methods()[indexAmong(methodNames(), options.method)];
        findChild<QLabel *>("methodHelp")->setText(messageText(method.help));
        genetic->setVisible(method.settings == SolveOption::Group::Genetic);
        exact->setVisible(method.settings == SolveOption::Group::Exact);
        restore->setEnabled(options != SolveOptions());
    });
}

void OptionsEditor::change(const std::function<void(SolveOptions &)> &how, const QString &mergeKey)
{
    m_document->edit(
        tr("change settings"), [&](Scenario &scenario) { how(scenario.options); }, mergeKey);
}

QWidget *OptionsEditor::newGroup(SolveOption::Group group, const QString &title)
{
    auto *box = new QGroupBox(title);
    auto *form = new QFormLayout(box);
    form->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    for (const SolveOption &option : optionTable()) {
        if (option.group != group || option.title == Message())
            continue;
        QWidget *editor = nullptr;
        if (const auto *flag = std::get_if<bool SolveOptions::*>(&option.member)) {
            auto *check = new QCheckBox(messageText(option.title));
            connect(check, &QCheckBox::clicked, this,
                    [=, this](bool on) { change([&](SolveOptions &options) { options.**flag = on; }); });
            followCurrent(m_document, check, [=, this] { check->setChecked(m_document->current().options.**flag); });
            form->addRow(editor = check);
        } else {
            form->addRow(messageText(option.title),
                         editor = option.choices.empty() ? newNumber(option) : newChoice(option));
        }
        editor->setObjectName(QString::fromStdString(option.key));
        editor->setAccessibleName(messageText(option.title));
        editor->setToolTip(toolTipOf(messageText(option.help)));
        if (option.key == "method") {
            QLabel *help = hintLabel({});
            help->setObjectName("methodHelp");
            form->addRow(help);
        }
    }
    return box;
}

QWidget *OptionsEditor::newChoice(const SolveOption &option)
{
    auto *box = new QComboBox;
    for (const std::string &choice : option.choices) {
        const QString name = QString::fromStdString(choice);
        box->addItem(option.key == "method" ? QStringLiteral("%1 (%2)").arg(methodTitle(choice), name) : name, name);
    }
    connect(box, &QComboBox::activated, this, [this, &option](int index) {
        change([&](SolveOptions &options) { option.read(option.choices.at(std::size_t(index)), options); });
    });
    followCurrent(m_document, box, [this, box, &option] {
        box->setCurrentIndex(box->findData(QString::fromStdString(option.texts(m_document->current().options)[0])));
    });
    return box;
}

QWidget *OptionsEditor::newNumber(const SolveOption &option)
{
    auto *box = new NumberBox;
    box->setDecimals(option.holds<double>() ? 3 : 0);
    box->setRange(option.least, std::min(option.most, mostTyped));
    box->setSingleStep(option.most <= 1 ? 0.05 : 1);
    box->setSpecialValueText(messageText(option.zeroMeans));
    box->setAlignment(Qt::AlignRight);
    box->setFixedWidth(fontMetrics().horizontalAdvance('0') * 18);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, box, &option](double value) {
        change([&](SolveOptions &options) { option.read(formatExactly(value), options); }, box->objectName());
    });
    followCurrent(m_document, box, [this, box, &option] {
        const QSignalBlocker blocker(box);
        const double value = QString::fromStdString(option.texts(m_document->current().options)[0]).toDouble();
        if (value != box->value())
            box->setValue(value);
    });
    return box;
}

} // namespace glassplan
