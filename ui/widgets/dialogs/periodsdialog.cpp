#include "periodsdialog.h"

#include "controls.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDate>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>

namespace glassplan {

namespace {

constexpr int monthsInYear = 12;

} // namespace

QString periodAfter(const QString &name)
{
    static const QRegularExpression month(QStringLiteral(R"(^(\d{4})([-/.])(\d\d?)$)"));
    if (const QRegularExpressionMatch parts = month.match(name); parts.hasMatch()) {
        if (const QDate first(parts.captured(1).toInt(), parts.captured(3).toInt(), 1); first.isValid())
            return first.addMonths(1).toString("yyyy" + parts.captured(2) + "MM");
    }
    for (const QLocale::Language language : {QLocale::English, QLocale::Japanese}) {
        for (const QLocale::FormatType form : {QLocale::ShortFormat, QLocale::LongFormat}) {
            for (int index = 1; index <= monthsInYear; ++index) {
                if (QLocale(language).monthName(index, form).compare(name, Qt::CaseInsensitive) == 0)
                    return QLocale(language).monthName(index % monthsInYear + 1, form);
            }
        }
    }
    static const QRegularExpression counted(QStringLiteral(R"(^(.*?)(\d{1,8})(\D*)$)"));
    const QRegularExpressionMatch parts = counted.match(name);
    if (!parts.hasMatch())
        return {};
    return parts.captured(1)
        + QString::number(parts.captured(2).toInt() + 1).rightJustified(parts.capturedLength(2), u'0')
        + parts.captured(3);
}

PeriodsDialog::PeriodsDialog(const Job &job, QWidget *parent)
    : QDialog(parent)
    , m_list(new QListWidget)
    , m_notice(new Notice)
    , m_former(job.periods)
{
    setWindowTitle(tr("Periods"));
    m_list->setAccessibleName(tr("Periods"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed
                            | QAbstractItemView::AnyKeyPressed);
    for (std::size_t period = 0; period < job.periods.size(); ++period)
        add(QString::fromStdString(job.periods[period]), period);

    auto *commands = new QVBoxLayout;
    const auto addButton = [&](const char *name, const QString &text, const std::function<void()> &perform) {
        auto *button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, perform] {
            perform();
            check();
        });
        commands->addWidget(button);
    };
    addButton("addPeriod", tr("&Add"), [this] { addNext(); });
    addButton("pastePeriods", tr("&Paste Names"), [this] { pasteNames(); });
    addButton("renamePeriod", tr("Re&name"), [this] {
        if (m_list->currentItem())
            m_list->editItem(m_list->currentItem());
    });
    addButton("removePeriod", tr("&Remove"), [this] {
        qDeleteAll(m_list->selectedItems());
        m_list->setCurrentItem(m_list->currentItem(), QItemSelectionModel::Select);
    });
    commands->addStretch();
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_list, &QListWidget::itemChanged, this, &PeriodsDialog::check);

    auto *middle = new QHBoxLayout;
    middle->addWidget(m_list, 1);
    middle->addLayout(commands);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(
        hintLabel(tr("Each period, such as a month, gets a column of quantities and one of substrates available. "
                     "To paste the names, copy the headings of your forecast in Excel.")));
    layout->addLayout(middle, 1);
    layout->addWidget(m_notice);
    layout->addWidget(buttons);
    resize(fontMetrics().horizontalAdvance('0') * 56, fontMetrics().height() * 24);
    check();
}

std::vector<PeriodSource> PeriodsDialog::periods() const
{
    std::vector<PeriodSource> periods;
    for (int row = 0; row < m_list->count(); ++row) {
        const QVariant former = m_list->item(row)->data(Qt::UserRole);
        periods.push_back({m_list->item(row)->text().simplified().toStdString(),
                           former.isValid() ? std::optional<std::size_t>(former.toUInt()) : std::nullopt});
    }
    // A period that was removed and added again keeps its figures.
    for (std::size_t former = 0; former < m_former.size(); ++former) {
        const auto same = std::ranges::find(periods, m_former[former], &PeriodSource::name);
        if (same != periods.end() && !same->former
            && std::ranges::count(periods, std::optional(former), &PeriodSource::former) == 0)
            same->former = former;
    }
    return periods;
}

void PeriodsDialog::add(const QString &name, std::optional<std::size_t> former)
{
    auto *item = new QListWidgetItem(name);
    item->setFlags(item->flags() | Qt::ItemIsEditable);
    if (former)
        item->setData(Qt::UserRole, static_cast<uint>(*former));
    m_list->addItem(item);
    m_list->setCurrentItem(item, QItemSelectionModel::ClearAndSelect);
}

void PeriodsDialog::addNext()
{
    const QString next = m_list->count() == 0 ? QDate::currentDate().addMonths(1).toString("yyyy-MM")
                                              : periodAfter(m_list->item(m_list->count() - 1)->text().simplified());
    add(next.isEmpty() ? tr("Period %1").arg(m_list->count() + 1) : next);
}

void PeriodsDialog::pasteNames()
{
    static const QRegularExpression separator(QStringLiteral("[\t\r\n]"));
    for (const QString &name : QApplication::clipboard()->text().split(separator)) {
        if (!name.trimmed().isEmpty() && m_list->findItems(name.simplified(), Qt::MatchExactly).isEmpty()
            && static_cast<std::size_t>(m_list->count()) <= limits::periods)
            add(name.simplified());
    }
}

void PeriodsDialog::check()
{
    QString problem;
    QStringList names;
    std::size_t kept = 0;
    for (const PeriodSource &period : periods()) {
        kept += period.former ? 1 : 0;
        const QString name = QString::fromStdString(period.name);
        if (name.isEmpty() || names.contains(name))
            problem = tr("Period %1 needs a name of its own.").arg(names.size() + 1);
        names.append(name);
    }
    if (static_cast<std::size_t>(names.size()) > limits::periods)
        problem = tr("A job can have at most %1 periods.").arg(limits::periods);
    m_accept->setEnabled(problem.isEmpty());
    if (!problem.isEmpty())
        m_notice->say(Notice::Tone::Problem, problem);
    else if (names.isEmpty() && !m_former.empty())
        m_notice->say(Notice::Tone::Information, tr("Without periods, their quantities and substrates are added up."));
    else if (!names.isEmpty() && m_former.empty())
        m_notice->say(Notice::Tone::Information,
                      tr("The present quantities go into the first period. Each period gets the substrates that are "
                         "now available."));
    else if (kept < m_former.size())
        m_notice->say(Notice::Tone::Warning,
                      tr("The quantities of a period that is removed go with it. To keep them, rename it instead."));
    else
        m_notice->hush();
}

} // namespace glassplan
