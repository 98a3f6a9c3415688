#include "help.h"

#include "controls.h"
#include "icons.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QTextBrowser>

namespace glassplan {

namespace {

class Help
{
    Q_DECLARE_TR_FUNCTIONS(Help)
};

QString tableOf(const QList<QStringList> &rows)
{
    QString html = "<table cellpadding='3'>";
    for (const QStringList &row : rows) {
        html += "<tr><td style='white-space: pre'><b>" + row.first().toHtmlEscaped() + "</b></td>";
        for (const QString &cell : row.mid(1))
            html += "<td>" + cell.toHtmlEscaped() + "</td>";
        html += "</tr>";
    }
    return html + "</table>";
}

void showPage(QWidget *parent, const QString &title, const QString &html)
{
    auto *dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto *logo = new QLabel;
    logo->setPixmap(iconNamed("glassplan").pixmap(48));
    auto *heading = new QHBoxLayout;
    heading->addWidget(logo);
    heading->addWidget(headingLabel("Glassplan " GLASSPLAN_VERSION, 1.7), 1);
    auto *text = new QTextBrowser;
    text->setAccessibleName(title);
    text->setHtml(html);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto *layout = new QVBoxLayout(dialog);
    layout->addLayout(heading);
    layout->addWidget(text);
    layout->addWidget(buttons);
    dialog->resize(QSize(700, 540).boundedTo(parent->size()));
    dialog->open();
}

} // namespace

void showAbout(QWidget *parent)
{
    const QString libraries = tableOf({
        {QStringLiteral("Qt ") + qVersion(), "LGPL-3.0", "The Qt Company"},
        {"QCustomPlot", "GPL-3.0-or-later", "Emanuel Eichhammer"},
        {"CBC, CLP, CGL,\nOsi, CoinUtils", "EPL-1.0", "COIN-OR"},
        {"oneTBB", "Apache-2.0", "Intel Corporation"},
        {"JSON for Modern C++", "MIT", "Niels Lohmann"},
        {"pugixml", "MIT", "Arseny Kapoulkine"},
        {"libzip", "BSD-3-Clause", "Dieter Baron, Thomas Klausner"},
        {"libxlsxwriter", "BSD-2-Clause", "John McNamara"},
        {"uchardet", "MPL-1.1 / GPL-2.0+ / LGPL-2.1+", "Mozilla, BYVoid, Jehan"},
        {"zlib", "Zlib", "Jean-loup Gailly, Mark Adler"},
    });
    showPage(
        parent, Help::tr("About Glassplan"),
        htmlParagraph(Help::tr("Plans how to cut display panels from glass substrates. It is built on these libraries, "
                               "under their licences:"))
            + libraries
            + htmlParagraph(
                Help::tr("The window links QCustomPlot, so it may be passed on only under the GNU General "
                         "Public License, version 3, and comes with no warranty. CBC is linked only into the "
                         "engine, glassplan-cli, which is a separate program."))
            + htmlParagraph(Help::tr("The Chinese translations were written by a language model.")));
}

void showKeys(QWidget *parent)
{
    showPage(parent, Help::tr("Keys"),
             tableOf({
                 {"Tab, Shift+Tab", Help::tr("The next or the previous cell")},
                 {"Enter", Help::tr("The next row, in the column where you began to tab")},
                 {"F2, Esc", Help::tr("Edit the cell; give up the edit")},
                 {"Space", Help::tr("Tick or clear Rotate")},
                 {"Shift+Space", Help::tr("Select the row")},
                 {"Del", Help::tr("Empty the selected cells, or delete rows that are selected whole")},
                 {"Ctrl+D", Help::tr("Fill down")},
                 {"Ins, Ctrl+Shift+D, Ctrl+-", Help::tr("Insert, duplicate or delete rows")},
                 {"Ctrl+C, Ctrl+V",
                  Help::tr("Copy a range with its headers, or a picture; paste. An order with other headers opens the "
                           "import preview.")},
                 {"Ctrl+1 … Ctrl+5",
                  Help::tr("Go to the order, the rules, the advanced settings, the results or the existing patterns")},
                 {"T, R, U, F", Help::tr("In a pattern: turn; repeat to the right; repeat upward; fill the rest")},
                 {"Ctrl+PgUp, Ctrl+PgDown", Help::tr("The previous or the next scenario")},
                 {"F5, Ctrl+F5, Shift+F5", Help::tr("Optimise this scenario; optimise all; stop")},
                 {"F7", Help::tr("Compare the scenarios, and back")},
                 {"F8", Help::tr("Go to the first problem")},
                 {"F9", Help::tr("Give the results the whole window, and back")},
             }));
}

} // namespace glassplan
