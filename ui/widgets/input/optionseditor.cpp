#include "optionseditor.h"

#include "controls.h"
#include "document.h"
#include "fieldedit.h"
#include "methodtitle.h"
#include "tooltip.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QPushButton>

namespace glassplan {

namespace {

QFormLayout *formIn(QGroupBox *group)
{
    auto *form = new QFormLayout(group);
    form->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    return form;
}

} // namespace

OptionsEditor::OptionsEditor(Document *document, QWidget *parent)
    : QWidget(parent)
    , m_document(document)
{
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(newMethodGroup());
    QWidget *genetic = newGeneticGroup();
    QWidget *exact = newExactGroup();
    layout->addWidget(genetic);
    layout->addWidget(exact);
    auto *restore = new QPushButton(tr("Restore Defaults"));
    layout->addWidget(restore, 0, Qt::AlignLeft);
    layout->addStretch();
    alignLabels(this);
    connect(restore, &QPushButton::clicked, this, [this] { change([](SolveOptions &options) { options = {}; }); });
    followCurrent(document, this, [=] {
        const SolveOptions &options = document->current().options;
        genetic->setVisible(options.method.starts_with("ga-"));
        exact->setVisible(options.method == "exact");
        restore->setEnabled(options != SolveOptions());
    });
}

void OptionsEditor::change(const std::function<void(SolveOptions &)> &how, const QString &mergeKey)
{
    m_document->edit(
        tr("change settings"), [&](Scenario &scenario) { how(scenario.options); }, mergeKey);
}

template<typename Accessor>
void OptionsEditor::addNumber(QFormLayout *form, const QString &title, const QString &help, Range range, Accessor field,
                              const QString &leastMeans)
{
    auto *box = new QDoubleSpinBox;
    box->setDecimals(range.decimals);
    box->setRange(range.least, range.most);
    box->setSingleStep(range.most <= 1 ? 0.05 : 1);
    box->setSpecialValueText(leastMeans);
    box->setAlignment(Qt::AlignRight);
    box->setFixedWidth(fontMetrics().horizontalAdvance('0') * 18);
    box->setToolTip(toolTipOf(help));
    box->setAccessibleName(title);
    form->addRow(title, box);
    connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double value) {
        change(
            [&](SolveOptions &options) { field(options) = std::remove_reference_t<decltype(field(options))>(value); },
            title);
    });
    followCurrent(m_document, box, [=, this] {
        const QSignalBlocker blocker(box);
        if (const auto value = static_cast<double>(field(m_document->current().options)); value != box->value())
            box->setValue(value);
    });
}

QWidget *OptionsEditor::newMethodGroup()
{
    // In the order of methodNames.
    const std::array<QString, methodNames.size()> helps{
        tr("The best choice: it knows every rule, and proves its plan optimal or says how far off it "
           "can be."),
        tr("One size on each substrate, in the layout that holds most."),
        tr("One size on each substrate, all lying the same way."),
        tr("The published genetic algorithm, placing panels by the corner space algorithm."),
        tr("The same genetic algorithm, placing each panel as low and as far left as it goes."),
        tr("The same genetic algorithm, placing each panel in the free rectangle that it fits most snugly."),
        tr("Lists every maximal pattern, then finds the best plan and its alternatives. For a few "
           "large panels."),
        tr("A published model that places every single panel. For orders of a dozen pieces or so."),
    };
    auto *method = new QComboBox;
    method->setObjectName("method");
    method->setAccessibleName(tr("Method"));
    for (const char *name : methodNames)
        method->addItem(QStringLiteral("%1 (%2)").arg(methodTitle(name), name), name);
    connect(method, &QComboBox::activated, this, [this](int index) {
        change([&](SolveOptions &options) { options.method = methodNames.at(std::size_t(index)); });
    });
    QLabel *help = hintLabel({});
    followCurrent(m_document, this, [=, this] {
        method->setCurrentIndex(
            std::max(0, method->findData(QString::fromStdString(m_document->current().options.method))));
        help->setText(helps.at(std::size_t(method->currentIndex())));
    });

    auto *group = new QGroupBox(tr("Search"));
    QFormLayout *form = formIn(group);
    form->addRow(tr("Method"), method);
    form->addRow(help);
    addNumber(
        form, tr("Time limit (s)"), tr("The longest that a run may take. A proof ends it early."), {0.1, 1e6, 1},
        [](auto &options) -> auto & { return options.timeLimit; });
    addNumber(
        form, tr("Threads"), tr("How many processor cores a run may use."), {0, 1024},
        [](auto &options) -> auto & { return options.threads; }, tr("all cores"));
    addNumber(
        form, tr("Seed"), tr("A run that ends before its time limit gives the same plan for the same seed."), {0, 1e9},
        [](auto &options) -> auto & { return options.seed; });
    return group;
}

QWidget *OptionsEditor::newGeneticGroup()
{
    auto *group = new QGroupBox(tr("Genetic algorithm"));
    QFormLayout *form = formIn(group);
    addNumber(
        form, tr("Population"), tr("How many chromosomes a generation has."), {2, 100'000},
        [](auto &options) -> auto & { return options.ga.population; });
    addNumber(
        form, tr("Mating pool"), tr("The share of the population that breeds."), {0.01, 1, 2},
        [](auto &options) -> auto & { return options.ga.matingPool; });
    addNumber(
        form, tr("Crossover"), tr("The probability that two parents exchange genes."), {0, 1, 2},
        [](auto &options) -> auto & { return options.ga.crossover; });
    addNumber(
        form, tr("Mutation"), tr("The probability that a child mutates."), {0, 1, 2},
        [](auto &options) -> auto & { return options.ga.mutation; });
    addNumber(
        form, tr("Generations"), tr("The run ends after so many generations of the population."), {0, 1e9},
        [](auto &options) -> auto & { return options.ga.generations; }, tr("no limit"));
    return group;
}

QWidget *OptionsEditor::newExactGroup()
{
    auto *formulation = new QComboBox;
    formulation->setObjectName("formulation");
    formulation->setAccessibleName(tr("Formulation"));
    formulation->setToolTip(toolTipOf(tr("The four published ways to say that panels do not overlap. All have the same "
                                         "optimum; they differ in size and speed.")));
    for (const char *name : formulationNames)
        formulation->addItem(name);
    connect(formulation, &QComboBox::textActivated, this, [this](const QString &name) {
        change([&](SolveOptions &options) { options.formulation = name.toStdString(); });
    });
    auto *plain = new QCheckBox(tr("Plain model, as published"));
    plain->setToolTip(
        toolTipOf(tr("Leaves out the warm start, the symmetry breaking and the extra bounds. Much slower.")));
    connect(plain, &QCheckBox::clicked, this,
            [this](bool on) { change([&](SolveOptions &options) { options.plainModel = on; }); });
    followCurrent(m_document, this, [=, this] {
        formulation->setCurrentText(QString::fromStdString(m_document->current().options.formulation));
        plain->setChecked(m_document->current().options.plainModel);
    });

    auto *group = new QGroupBox(tr("Exact model"));
    QFormLayout *form = formIn(group);
    form->addRow(tr("Formulation"), formulation);
    form->addRow(plain);
    return group;
}

} // namespace glassplan
