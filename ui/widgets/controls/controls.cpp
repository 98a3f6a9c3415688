#include "controls.h"

#include "icons.h"
#include "tooltip.h"

#include <QAction>
#include <QApplication>
#include <QHeaderView>
#include <QMenu>
#include <QMessageBox>
#include <QRegularExpression>
#include <QStyleOptionHeader>
#include <QTableView>
#include <QToolButton>

namespace glassplan {

namespace {

// Breaks a title at the space that leaves it narrowest. Qt's own wrapping would break Chinese inside a word.
class WrappingHeader : public QHeaderView
{
public:
    explicit WrappingHeader(bool wraps)
        : QHeaderView(Qt::Horizontal)
        , m_wraps(wraps)
    {
        setSectionsClickable(true);
    }

    QString title(int column) const
    {
        const QString whole = model()->headerData(column, Qt::Horizontal).toString();
        QString best = whole;
        for (qsizetype space = whole.indexOf(' '); m_wraps && space > 0; space = whole.indexOf(' ', space + 1)) {
            const QString wrapped = QString(whole).replace(space, 1, '\n');
            if (widthOf(wrapped) < widthOf(best))
                best = wrapped;
        }
        return best;
    }

    int widthOf(const QString &text) const { return fontMetrics().size(0, text).width(); }

protected:
    void initStyleOptionForIndex(QStyleOptionHeader *option, int column) const override
    {
        QHeaderView::initStyleOptionForIndex(option, column);
        option->text = title(column);
    }

private:
    bool m_wraps;
};

} // namespace

Notice::Notice()
{
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    // A long name must not widen the window.
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    hide();
}

void Notice::say(Tone tone, const QString &text, int mostLines)
{
    constexpr std::array colours{"background: #e8f1fb; border-color: #2b6cb0",
                                 "background: #fff4d6; border-color: #b7791f",
                                 "background: #fde8e4; border-color: #c4401b"};
    const QString look
        = QStringLiteral("glassplan--Notice { color: #1a1a1a; padding: 5px; border-left: 3px solid; %1 }")
              .arg(colours.at(static_cast<std::size_t>(tone)));
    if (look != styleSheet())
        setStyleSheet(look);
    setText(firstLines(text, mostLines));
    setToolTip(this->text() == text ? QString() : toolTipOf(firstLines(text, 25)));
    setVisible(!text.isEmpty());
}

void Notice::mouseReleaseEvent(QMouseEvent *event)
{
    QLabel::mouseReleaseEvent(event);
    Q_EMIT clicked();
}

QLabel *plainLabel(const QString &text)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel *headingLabel(const QString &text, double scale)
{
    QLabel *label = plainLabel(text);
    QFont font = boldFont(label->font());
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QLabel *hintLabel(const QString &text)
{
    QLabel *label = plainLabel(text);
    label->setWordWrap(true);
    QPalette palette = label->palette();
    QColor faint = palette.color(QPalette::WindowText);
    faint.setAlpha(170);
    palette.setColor(QPalette::WindowText, faint);
    label->setPalette(palette);
    return label;
}

QMessageBox *plainMessageBox(QWidget *parent, const QString &text, const QString &details)
{
    // The informative text of a QMessageBox is always searched for markup, so all goes into the main text.
    auto *box = new QMessageBox(QMessageBox::Warning, QStringLiteral("Glassplan"), {}, QMessageBox::NoButton, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(text + "\n\n" + firstLines(details, 10));
    if (!box->text().endsWith(details))
        box->setDetailedText(details);
    return box;
}

void showError(QWidget *parent, const QString &what, const QString &cause)
{
    QMessageBox *box = plainMessageBox(parent, what, cause);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->addButton(QMessageBox::Ok);
    box->open();
}

void mendPlaceholderColour()
{
    QPalette palette = QApplication::palette();
    QColor faint = palette.color(QPalette::Text);
    if (std::abs(palette.color(QPalette::PlaceholderText).lightness() - faint.lightness()) < 128)
        return;
    faint.setAlpha(140);
    palette.setColor(QPalette::PlaceholderText, faint);
    QApplication::setPalette(palette);
}

QFont boldFont(QFont font)
{
    font.setBold(true);
    return font;
}

QString htmlParagraph(const QString &text)
{
    return "<p>" + text.toHtmlEscaped() + "</p>";
}

QString withoutMnemonic(QString text)
{
    return text.replace('&', "&&");
}

QString firstLines(const QString &text, int mostLines)
{
    constexpr qsizetype longestLine = 400;
    QStringList lines = text.split('\n');
    if (const auto more = static_cast<int>(lines.size()) - mostLines; more > 0)
        lines = lines.first(mostLines) << Notice::tr("… and %n more.", nullptr, more);
    for (QString &line : lines) {
        if (line.size() > longestLine)
            line = line.first(longestLine / 2) + u'…' + line.last(longestLine / 2);
    }
    return lines.join('\n');
}

QToolButton *buttonFor(QAction *action, Qt::ToolButtonStyle style)
{
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    button->setAccessibleName(action->iconText());
    if (action->menu())
        button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QAction *newAction(QObject *parent, const QString &text, const QString &icon, const QKeySequence &shortcut,
                   const QString &help)
{
    auto *action = new QAction(icon.isEmpty() ? QIcon() : iconNamed(icon), text, parent);
    action->setShortcut(shortcut);
    // Chinese puts the mnemonic in brackets after the text, which Qt leaves on a button.
    static const QRegularExpression marks(QStringLiteral(R"(\(&\w\)|&|…)"));
    const QString name = QString(text).remove(marks);
    action->setIconText(name);
    const QString keys = shortcut.isEmpty() ? QString() : " (" + shortcut.toString(QKeySequence::NativeText) + ')';
    action->setToolTip(help.isEmpty() ? name + keys : toolTipOf(name + keys + '\n' + help));
    return action;
}

void alignLabels(const QWidget *page)
{
    QList<QLabel *> labels = page->findChildren<QLabel *>();
    labels.removeIf([](const QLabel *label) { return !label->buddy(); });
    int widest = 0;
    for (const QLabel *label : std::as_const(labels))
        widest = std::max(widest, label->sizeHint().width());
    for (QLabel *label : std::as_const(labels))
        label->setMinimumWidth(widest + 8);
}

void styleTable(QTableView *table, int headerLines)
{
    const int line = table->fontMetrics().height();
    table->setWordWrap(false);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->setMinimumSectionSize(line);
    table->verticalHeader()->setDefaultSectionSize(std::max(22, line + 6));
    table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table->verticalHeader()->setDefaultAlignment(Qt::AlignCenter);
    table->setHorizontalHeader(new WrappingHeader(headerLines > 1));
    // A Chinese font may have taller lines than the one that it stands in for.
    table->horizontalHeader()->setFixedHeight((line + 2) * headerLines + 6);
}

int headerWidth(const QTableView *table, int column)
{
    const auto *header = static_cast<const WrappingHeader *>(table->horizontalHeader());
    return header->widthOf(header->title(column));
}

} // namespace glassplan
