#pragma once

#include <QLabel>

class QAction;
class QMessageBox;
class QTableView;
class QToolButton;

namespace glassplan {

// A strip that says something without interrupting. It is hidden while it has nothing to say.
class Notice : public QLabel
{
    Q_OBJECT

public:
    enum class Tone { Information, Warning, Problem };

    Notice();

    // Lines beyond the first few are counted, and shown in the tooltip.
    void say(Tone tone, const QString &text, int mostLines = 4);
    void hush() { say(Tone::Information, {}); }

Q_SIGNALS:
    void clicked();

protected:
    void mouseReleaseEvent(QMouseEvent *event) override;
};

// These show plain text, whatever a name in it looks like.
QLabel *plainLabel(const QString &text = {});
QLabel *headingLabel(const QString &text, double scale = 1);
QLabel *hintLabel(const QString &text); // Its text wraps, and is fainter.
QMessageBox *plainMessageBox(QWidget *parent, const QString &text, const QString &details);
void showError(QWidget *parent, const QString &what, const QString &cause);

// A dark theme may leave placeholders black. This gives them the colour of text, but fainter, where they would not
// show.
void mendPlaceholderColour();

QFont boldFont(QFont font = {});
// Escapes the text, so that it is never taken for markup.
QString htmlParagraph(const QString &text);
// Escapes each &, which would mark a shortcut in a menu or a tab.
QString withoutMnemonic(QString text);
// Keeps the first lines, and says how many more there are.
QString firstLines(const QString &text, int mostLines);

QToolButton *buttonFor(QAction *action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);
// The tooltip also names the shortcut.
QAction *newAction(QObject *parent, const QString &text, const QString &icon = {}, const QKeySequence &shortcut = {},
                   const QString &help = {});
// Gives the labels of all forms on the page one width, so that the fields line up.
void alignLabels(const QWidget *page);
// Gives the table tight rows, and headers of one line or of two.
void styleTable(QTableView *table, int headerLines);
// The table must have been through styleTable().
int headerWidth(const QTableView *table, int column);

} // namespace glassplan
