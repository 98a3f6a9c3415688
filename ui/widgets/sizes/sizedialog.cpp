#include "sizedialog.h"

#include "controls.h"
#include "document.h"
#include "figuretable.h"
#include "filedialogs.h"
#include "messagetext.h"
#include "presets.h"
#include "sizeplot.h"
#include "sizesheet.h"
#include "texttable.h"
#include "wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace glassplan {

namespace {

// The job's own come first.
std::vector<Substrate> choicesFor(const Job &job)
{
    std::vector<Substrate> choices = job.substrates;
    const bool hasModel = !choices.empty() && choices.front().width > Length() && choices.front().height > Length();
    for (const Substrate &generation : hasModel ? generationsFor(job) : substratePresets()) {
        if (std::ranges::count(job.substrates, generation.name, &Substrate::name) == 0)
            choices.push_back(generation);
    }
    return choices;
}

TextTable productsTable(const std::vector<SizeCurve> &curves, const Job &job)
{
    TextTable table{{{SizeDialog::tr("Product")},
                     {SizeDialog::tr("Substrate")},
                     {SizeDialog::tr("Diagonal (in)"), Qt::AlignRight},
                     {SizeDialog::tr("Panels"), Qt::AlignRight},
                     {SizeDialog::tr("Glass each (m²)"), Qt::AlignRight},
                     {SizeDialog::tr("To spare (mm)"), Qt::AlignRight},
                     {SizeDialog::tr("Less to gain (mm)"), Qt::AlignRight},
                     {SizeDialog::tr("Panels then"), Qt::AlignRight}}};
    const auto millimetres
        = [](std::optional<Length> length) { return length ? lengthText(*length, Unit::Millimetre) : "–"; };
    for (const SizeCurve &curve : curves) {
        for (const ProductYield &product : curve.products) {
            table.add({keyedName(job, product.panel), nameText(curve.substrate.name),
                       QString::number(product.diagonal, 'f', 1), countText(product.panels),
                       product.panels > 0 ? QString::number(product.glassPerPanel(curve.substrate), 'f', 4) : "–",
                       millimetres(product.spare), millimetres(product.toGain),
                       product.toGain ? countText(product.panelsThen) : "–"});
        }
    }
    return table;
}

} // namespace

SizeDialog::SizeDialog(const Job &job, QWidget *parent)
    : QDialog(parent)
    , m_job(job)
    , m_choices(choicesFor(job))
    , m_format(job.unit)
    , m_from(new QLineEdit)
    , m_to(new QLineEdit)
    , m_substrates(new QListWidget)
    , m_plots{new SizePlot(SizePlot::Quantity::Panels), new SizePlot(SizePlot::Quantity::GlassPerPanel)}
    , m_products(new FigureTable(2))
    , m_notice(new Notice)
{
    setWindowTitle(tr("Size Study"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    m_products->setObjectName("products");
    m_products->setAccessibleName(tr("The order's products"));
    m_products->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto *plots = new QHBoxLayout;
    for (SizePlot *plot : m_plots)
        plots->addWidget(plot);
    auto *answers = new QVBoxLayout;
    answers->addLayout(plots, 5);
    answers->addWidget(m_products, 4);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_export = buttons->addButton(tr("Export CSV…"), QDialogButtonBox::ActionRole);
    m_export->setObjectName("exportSizes");
    auto *middle = new QHBoxLayout;
    middle->addLayout(newQuestionColumn());
    middle->addLayout(answers, 1);
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_notice, 1);
    foot->addWidget(buttons);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(middle, 1);
    layout->addLayout(foot);
    for (QPushButton *button : findChildren<QPushButton *>())
        button->setAutoDefault(false);
    resize(QSize(1200, 720).boundedTo(parent ? parent->size() : QSize(1200, 720)));

    m_askSoon.setSingleShot(true);
    m_askSoon.setInterval(250);
    connect(&m_askSoon, &QTimer::timeout, this, &SizeDialog::ask);
    connect(m_export, &QPushButton::clicked, this, &SizeDialog::exportCsv);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    ask();
}

QLayout *SizeDialog::newQuestionColumn()
{
    const auto [from, to] = usualDiagonals(m_job, Format().border);
    m_from->setText(QString::number(from));
    m_to->setText(QString::number(to));
    m_from->setAccessibleName(tr("From (in)"));
    m_to->setAccessibleName(tr("To (in)"));
    auto *form = new QFormLayout;
    for (QWidget *field : std::initializer_list<QWidget *>{m_format.aspect, m_format.border, m_from, m_to}) {
        field->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 14);
        form->addRow(field->accessibleName(), field);
    }
    m_substrates->setObjectName("studied");
    m_substrates->setSpacing(2);
    m_substrates->setFixedWidth(fontMetrics().horizontalAdvance('0') * 27);
    m_substrates->setAccessibleName(tr("Generations"));
    m_substrates->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const Substrate &substrate : m_choices) {
        auto *item = new QListWidgetItem(
            nameText(substrate.name) + "   " + sizeText(substrate.width, substrate.height, m_job.unit), m_substrates);
        item->setCheckState(m_substrates->count() <= std::ssize(m_job.substrates) ? Qt::Checked : Qt::Unchecked);
    }
    const auto askSoon = [this] {
        m_export->setEnabled(false);
        m_askSoon.start();
    };
    for (QLineEdit *field : {m_format.aspect->lineEdit(), m_format.border, m_from, m_to})
        connect(field, &QLineEdit::textChanged, this, askSoon);
    connect(m_substrates, &QListWidget::itemChanged, this, askSoon);
    auto *column = new QVBoxLayout;
    column->addLayout(form);
    column->addWidget(m_substrates, 1);
    return column;
}

SizeQuestion SizeDialog::question() const
{
    SizeQuestion question{m_job, m_format.format(), diagonalIn(m_from), diagonalIn(m_to)};
    question.job.substrates.clear();
    for (int row = 0; row < m_substrates->count(); ++row) {
        if (m_substrates->item(row)->checkState() == Qt::Checked)
            question.job.substrates.push_back(m_choices[static_cast<std::size_t>(row)]);
    }
    if (question.job.substrates.empty())
        throw Error(Message::verbatim(tr("Tick at least one generation.").toStdString()));
    return question;
}

void SizeDialog::ask()
{
    m_worker = {};
    m_export->setEnabled(false);
    m_notice->say(Notice::Tone::Information, tr("Counting…"));
    try {
        m_worker = std::jthread([this, asked = question()](const std::stop_token &stop) {
            std::vector<SizeCurve> curves;
            QString problem;
            try {
                curves = studySizes(asked, Deadline(HUGE_VAL, stop));
            } catch (const Error &error) {
                problem = messageText(error);
            }
            QMetaObject::invokeMethod(this, [=, this] {
                if (!stop.stop_requested())
                    showAnswer(curves, problem);
            });
        });
    } catch (const Error &error) {
        showAnswer({}, messageText(error));
    }
}

void SizeDialog::showAnswer(std::vector<SizeCurve> curves, const QString &problem)
{
    m_curves = std::move(curves);
    for (SizePlot *plot : m_plots)
        plot->setCurves(m_curves);
    m_products->showTable(productsTable(m_curves, m_job));
    m_products->setVisible(!m_job.panels.empty());
    m_export->setEnabled(!m_curves.empty());
    if (!problem.isEmpty())
        return m_notice->say(Notice::Tone::Problem, problem, 2);
    m_notice->say(
        Notice::Tone::Information,
        tr("Each size is cut alone, under the job's edge, gap and rules. The millimetres are added to, or taken off, "
           "both the width and the height. The border is an assumption until you enter your own."));
}

void SizeDialog::exportCsv()
{
    const QString path = askToSave(this, tr("Export CSV"), {tr("CSV table (*.csv)")}, windowTitle());
    try {
        if (!path.isEmpty())
            writeCsv(toPath(path), sizeSheet(m_curves, m_job));
    } catch (const Error &error) {
        showError(this, tr("The file was not written."), messageText(error));
    }
}

} // namespace glassplan
