#include "questionlist.h"

#include "messagetext.h"

#include <QApplication>
#include <QGridLayout>
#include <QLabel>
#include <QRadioButton>
#include <QStyle>
#include <QTimer>

namespace glassplan {

QuestionList::QuestionList(QWidget *parent)
    : QScrollArea(parent)
{
    setObjectName("questions");
    setAccessibleName(tr("Questions"));
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void QuestionList::setQuestions(const std::vector<Question> &questions)
{
    const QWidget *focused = QApplication::focusWidget();
    const QString focusedName = isAncestorOf(focused) ? focused->objectName() : QString();
    // The button that was clicked is still at work.
    if (QWidget *former = takeWidget()) {
        former->hide();
        former->deleteLater();
    }
    auto *holder = new QWidget;
    auto *layout = new QVBoxLayout(holder);
    QWidget *firstOpen = nullptr;
    for (const Question &question : questions) {
        QWidget *entry = createEntry(question);
        layout->addWidget(entry);
        firstOpen = !firstOpen && question.isOpen() ? entry : firstOpen;
    }
    layout->addStretch();
    setWidget(holder);
    setHidden(questions.empty());
    updateGeometry();
    if (auto *button = focusedName.isEmpty() ? nullptr : holder->findChild<QRadioButton *>(focusedName))
        button->setFocus();
    // The entries have their places only once the dialog is laid out.
    if (firstOpen)
        QTimer::singleShot(0, firstOpen, [this, firstOpen] {
            if (isAncestorOf(firstOpen))
                ensureWidgetVisible(firstOpen, 0, 0);
        });
}

QSize QuestionList::sizeHint() const
{
    constexpr int mostLines = 11;
    const int needed = widget() ? widget()->heightForWidth(window()->width() - 4 * fontMetrics().height()) : 0;
    return {QScrollArea::sizeHint().width(), std::min(needed + 2 * frameWidth(), mostLines * fontMetrics().height())};
}

QWidget *QuestionList::createEntry(const Question &question)
{
    auto *entry = new QWidget;
    auto *grid = new QGridLayout(entry);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    auto *icon = new QLabel(entry);
    icon->setPixmap(style()
                        ->standardIcon(question.isOpen() ? QStyle::SP_MessageBoxQuestion : QStyle::SP_DialogApplyButton)
                        .pixmap(fontMetrics().height()));
    grid->addWidget(icon, 0, 0, Qt::AlignTop);
    const QString cause = messageText(question.cause);
    auto *label = new QLabel(entry);
    label->setTextFormat(Qt::PlainText);
    label->setText(question.state == Question::State::Remembered ? tr("%1 (Answered as last time.)").arg(cause)
                                                                 : cause);
    label->setWordWrap(true);
    grid->addWidget(label, 0, 1, 1, 3);
    grid->setColumnStretch(3, 1);
    constexpr int mostLettersSideBySide = 60;
    const auto isShort = [&](const Choice &choice) {
        return fontMetrics().horizontalAdvance(messageText(choice.label))
            < mostLettersSideBySide * fontMetrics().averageCharWidth();
    };
    const int across = std::ranges::all_of(question.choices, isShort) ? 2 : 1;
    for (int index = 0; const Choice &choice : question.choices) {
        auto *button = new QRadioButton(messageText(choice.label).replace('&', "&&"), entry);
        button->setObjectName(QString::fromStdString(question.id + '=' + choice.key));
        button->setAccessibleDescription(cause);
        button->setChecked(!question.isOpen() && question.taken == static_cast<std::size_t>(index));
        connect(button, &QRadioButton::clicked, this,
                [this, id = question.id, key = choice.key] { Q_EMIT answered(id, key); });
        grid->addWidget(button, 1 + index / across, 1 + index % across);
        ++index;
    }
    return entry;
}

} // namespace glassplan
