#include "importdialog.h"

#include "columnchooser.h"
#include "copying.h"
#include "doubts.h"
#include "files.h"
#include "importmemory.h"
#include "importpreview.h"
#include "messagetext.h"
#include "questionlist.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QRadioButton>
#include <QSpinBox>
#include <QTableView>

namespace glassplan {

namespace {

constexpr int mostMessages = 500;

std::optional<OrderImport> runDialog(QWidget *parent, const std::function<std::string()> &bytes,
                                     const QString &fileName, const Scenario &scenario, bool append)
{
    try {
        ImportDialog dialog(bytes(), fileName, scenario, parent);
        if (append)
            dialog.chooseToAppend();
        return dialog.exec() == QDialog::Accepted ? std::optional(dialog.imported()) : std::nullopt;
    } catch (const Error &error) {
        QMessageBox box(QMessageBox::Warning, ImportDialog::tr("Import an Order"), {}, QMessageBox::Ok, parent);
        box.setTextFormat(Qt::PlainText);
        box.setText((fileName.isEmpty() ? ImportDialog::tr("The pasted cells cannot be imported.")
                                        : ImportDialog::tr("%1 cannot be imported.").arg(fileName))
                    + "\n\n" + messageText(error));
        box.exec();
        return std::nullopt;
    }
}

} // namespace

std::optional<OrderImport> importOrderFile(QWidget *parent, const QString &path, const Scenario &scenario)
{
    const auto bytes = [&] { return readFile(pathFromUtf8(path.toStdString()), limits::orderFileMegabytes); };
    return runDialog(parent, bytes, QFileInfo(path).fileName(), scenario, false);
}

std::optional<OrderImport> importOrderText(QWidget *parent, const QString &pasted, const Scenario &scenario,
                                           bool append)
{
    return runDialog(
        parent, [&] { return pasted.toStdString(); }, {}, scenario, append);
}

QString orderFileFilter()
{
    return ImportDialog::tr("Orders") + " (*.xlsx *.xlsm *.csv *.tsv *.txt)";
}

ImportDialog::ImportDialog(std::string bytes, const QString &fileName, const Scenario &scenario, QWidget *parent)
    : QDialog(parent)
    , m_bytes(std::move(bytes))
    , m_fileName(fileName)
    , m_present(scenario)
    , m_preview(new ImportPreview(this))
{
    setWindowTitle(fileName.isEmpty() ? tr("Import Pasted Cells") : tr("Import %1").arg(fileName));
    m_settings.unit = scenario.job.unit;
    m_settings.substrates = scenario.job.substrates;

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(createSourceControls());
    m_columns = new ColumnChooser(this);
    layout->addWidget(m_columns);
    m_questions = new QuestionList(this);
    layout->addWidget(m_questions);
    m_table = new QTableView(this);
    makeCopyable(m_table);
    m_table->setAccessibleName(tr("Preview of the order"));
    m_table->setModel(m_preview);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->horizontalHeader()->setMaximumSectionSize(340);
    m_table->horizontalHeader()->setResizeContentsPrecision(100);
    layout->addWidget(m_table, 3);
    m_messages = new QListWidget(this);
    m_messages->setAccessibleName(tr("Problems and notes"));
    m_messages->setWordWrap(true);
    m_messages->setIconSize(QSize(1, 1) * fontMetrics().height());
    m_messages->setMaximumHeight(fontMetrics().height() * 6);
    layout->addWidget(m_messages, 1);
    layout->addLayout(createButtons());
    resize(1040, 660);

    connect(m_columns, &ColumnChooser::chosen, this, &ImportDialog::chooseColumns);
    connect(m_questions, &QuestionList::answered, this, &ImportDialog::answer);

    connect(m_preview, &ImportPreview::rowTicked, this, [this](std::int64_t number, bool ticked) {
        if (ticked)
            m_settings.leftOut.erase(number);
        else
            m_settings.leftOut.insert(number);
        readRows();
    });
    readBook();
    m_sheets->parentWidget()->setVisible(m_book.sheets.size() > 1);
    m_encodings->parentWidget()->setVisible(!fileName.isEmpty() && (m_book.encoding || !m_decodingErrors.empty()));
}

// The table outlives the sheets, and still asks for its rows while the dialog is hidden.
ImportDialog::~ImportDialog()
{
    m_preview->setSheet(nullptr);
}

QLayout *ImportDialog::createSourceControls()
{
    auto *row = new QHBoxLayout;
    const auto add = [&](const QString &text, QWidget *control, const char *name, const QString &tip) {
        auto *holder = new QWidget(this);
        holder->setLayout(labelled(text, control, name));
        holder->layout()->setContentsMargins({});
        control->setToolTip(tip);
        row->addWidget(holder);
    };
    m_sheets = narrowComboBox(this);
    add(tr("Work&sheet"), m_sheets, "sheet", tr("The worksheet that holds the order."));
    m_sheets->setMinimumContentsLength(12);
    connect(m_sheets, &QComboBox::activated, this, [this](int index) { answer("sheet", std::to_string(index + 1)); });

    m_encodings = new QComboBox(this);
    for (const char *name : encodingNames)
        m_encodings->addItem(name);
    m_encodings->setCurrentIndex(-1);
    add(tr("&Encoding"), m_encodings, "encoding", tr("Try another if the names look wrong."));
    connect(m_encodings, &QComboBox::activated, this, &ImportDialog::readBook);

    m_headerRow = new QSpinBox(this);
    m_headerRow->setSpecialValueText(tr("None"));
    add(tr("Header r&ow"), m_headerRow, "headerRow", tr("The row that names the columns. Rows above it are skipped."));
    connect(m_headerRow, &QSpinBox::valueChanged, this, [this](int number) { chooseHeader(number); });

    auto *units = new QComboBox(this);
    for (const Unit unit : allUnits)
        units->addItem(QString::fromStdString(unitSymbol(unit)));
    units->setCurrentIndex(static_cast<int>(m_settings.unit));
    add(tr("&Default unit"), units, "defaultUnit", tr("For lengths whose cell, header and title state no unit."));
    connect(units, &QComboBox::activated, this, [this](int index) {
        m_settings.unit = static_cast<Unit>(index);
        readRows();
    });

    auto *signs = new QComboBox(this);
    signs->addItems({tr("Detect"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")});
    add(tr("De&cimal sign"), signs, "decimalSign", tr("Decides what a number such as 1.250 means."));
    connect(signs, &QComboBox::activated, this, [this](int index) {
        m_settings.decimalSign = index == 0 ? std::nullopt : std::optional(static_cast<DecimalSign>(index - 1));
        readRows();
    });
    row->addStretch();
    return row;
}

QLayout *ImportDialog::createButtons()
{
    m_summary = new QLabel(this);
    auto *replace = new QRadioButton(tr("&Replace the order"), this);
    m_append = new QRadioButton(tr("&Add to the order"), this);
    m_append->setObjectName("append");
    replace->setChecked(true);
    replace->setHidden(m_present.job.panels.empty());
    m_append->setHidden(m_present.job.panels.empty());
    replace->setToolTip(tr("A panel that is in the order already keeps what the file does not state."));
    connect(m_append, &QRadioButton::toggled, this, &ImportDialog::showOutcome);
    m_rename = new QCheckBox(tr("Rename the &job"), this);
    m_rename->setObjectName("rename");
    m_rename->setToolTip(tr("Gives the job the file's name, which the printouts show."));
    m_rename->setChecked(m_present.job.name.empty());
    m_rename->setHidden(m_present.job.name.empty() || m_fileName.isEmpty());
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");
    m_import->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *row = new QHBoxLayout;
    row->addWidget(m_summary, 1);
    row->addWidget(m_rename);
    row->addSpacing(20);
    row->addWidget(replace);
    row->addWidget(m_append);
    row->addSpacing(20);
    row->addWidget(buttons);
    return row;
}

void ImportDialog::readBook()
{
    const int chosen = m_encodings->currentIndex();
    m_preview->setSheet(nullptr);
    m_decodingErrors.clear();
    try {
        m_book = orderBookOf(m_bytes, chosen < 0 ? std::nullopt : std::optional(static_cast<Encoding>(chosen)));
    } catch (const Error &error) {
        // Only a choice of encoding can be mended here.
        if (chosen < 0 && !dynamic_cast<const EncodingError *>(&error))
            throw;
        m_decodingErrors = error.messages();
        m_book = {{OrderSheet()}, {}, false};
    }
    if (m_book.encoding)
        m_encodings->setCurrentIndex(static_cast<int>(*m_book.encoding));
    m_sheets->clear();
    for (const OrderSheet &each : m_book.sheets)
        m_sheets->addItem(QString::fromStdString(each.name));
    const std::vector<std::size_t> likely = likelySheets(m_book);
    m_whichSheet = whichSheet(m_book, likely);
    m_sheets->setCurrentIndex(static_cast<int>(likely.front()));
    chooseSheet();
}

void ImportDialog::chooseSheet()
{
    m_settings.leftOut.clear();
    m_preview->setSheet(&sheet());
    chooseHeader(std::nullopt);
}

void ImportDialog::chooseHeader(std::optional<std::int64_t> headerRow)
{
    m_settings.headerRow = headerRow;
    m_settings.answers.clear();
    recallAnswers(findTable(sheet(), headerRow), m_settings);
    m_recalledColumns = !m_settings.columns.empty();
    readRows();
}

void ImportDialog::chooseColumns(const NamedColumns &changes)
{
    for (const auto &[role, columns] : changes)
        m_settings.columns[role] = columns;
    readRows();
}

void ImportDialog::answer(const std::string &id, const std::string &key)
{
    if (id != "sheet") {
        m_settings.answers[id] = key;
        readRows();
        return;
    }
    if (m_whichSheet) {
        const std::vector<Choice> &choices = m_whichSheet->choices;
        m_whichSheet->taken = static_cast<std::size_t>(std::ranges::find(choices, key, &Choice::key) - choices.begin());
        m_whichSheet->state = Question::State::Answered;
    }
    m_sheets->setCurrentIndex(std::stoi(key) - 1);
    chooseSheet();
}

std::vector<Question> ImportDialog::questions() const
{
    std::vector<Question> all = m_order.findings.questions;
    if (m_whichSheet)
        all.insert(all.begin(), *m_whichSheet);
    return all;
}

void ImportDialog::readRows()
{
    m_order = readOrder(sheet(), m_settings);
    const QSignalBlocker blocker(m_headerRow);
    m_headerRow->setMaximum(sheet().rows.empty() ? 0 : static_cast<int>(sheet().rows.back().number));
    m_headerRow->setValue(static_cast<int>(m_settings.headerRow.value_or(m_order.table.headerRow)));
    m_columns->setOrder(m_order, m_preview->sheetColumns());
    m_questions->setQuestions(questions());
    m_preview->setReading(m_order, m_settings);
    m_table->resizeColumnsToContents();
    showOutcome();
}

void ImportDialog::showOutcome()
{
    m_messages->clear();
    const auto list = [this](const std::vector<Message> &messages, QStyle::StandardPixmap picture) {
        const QIcon icon = style()->standardIcon(picture);
        for (auto message = messages.begin(); message != messages.end() && m_messages->count() < mostMessages;
             ++message)
            m_messages->addItem(new QListWidgetItem(icon, messageText(*message)));
    };
    const OrderFindings &findings = m_order.findings;
    const std::ptrdiff_t open = std::ranges::count_if(questions(), &Question::isOpen);
    list(m_decodingErrors.empty() ? findings.problems : m_decodingErrors, QStyle::SP_MessageBoxCritical);
    std::vector<Message> warnings;
    std::vector<Message> notes = findings.problems.empty() ? imported().notes : std::vector<Message>();
    if (m_recalledColumns)
        warnings.emplace_back(
            Message("order.recalled-columns", "Some columns are read as you chose them last time for these headings."));
    if (!m_order.offered.empty())
        notes.emplace_back(
            Message("order.see-more", "To plan with stock, prices or costs, choose their columns under More columns."));
    for (const Message &note : findings.notes)
        (std::ranges::count(findings.warnings, note) > 0 ? warnings : notes).push_back(note);
    list(warnings, QStyle::SP_MessageBoxWarning);
    if (m_book.encodingIsGuessed)
        list({Message("order.encoding-guessed", "The encoding is a guess. If the names look wrong, choose another.")},
             QStyle::SP_MessageBoxInformation);
    list(notes, QStyle::SP_MessageBoxInformation);
    m_messages->setHidden(m_messages->count() == 0);

    qlonglong total = 0;
    for (const Panel &panel : m_order.panels)
        total += panel.quantity.total(std::max<std::size_t>(1, m_order.periods.size()));
    if (open > 0)
        m_summary->setText(
            tr("Answer %n question(s) above. If no choice is right, mend the sheet.", nullptr, static_cast<int>(open)));
    else if (!findings.problems.empty())
        m_summary->setText(tr("Correct the choices above, or untick the faulty rows."));
    else
        m_summary->setText(tr("%n size(s), total quantity %1", nullptr, static_cast<int>(m_order.panels.size()))
                               .arg(locale().toString(total)));
    m_import->setEnabled(findings.problems.empty() && open == 0);
}

const OrderSheet &ImportDialog::sheet() const
{
    return m_book.sheets[static_cast<std::size_t>(m_sheets->currentIndex())];
}

void ImportDialog::chooseToAppend()
{
    m_append->setChecked(true);
}

OrderImport ImportDialog::imported() const
{
    const QString name = m_rename->isChecked() ? QFileInfo(m_fileName).completeBaseName() : QString();
    OrderImport result{m_order.panels, name.toStdString(), m_append->isChecked()};
    const Scenario present = withPeriodsOf(result, m_order.periods, m_present);
    (result.append ? appendOrder : replaceOrder)(result, present, m_order.statedOfPanel);
    return result;
}

void ImportDialog::accept()
{
    rememberAnswers(m_order, m_settings);
    QDialog::accept();
}

} // namespace glassplan
