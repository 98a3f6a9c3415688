#include "copying.h"

#include "controls.h"
#include "document.h"
#include "filedialogs.h"
#include "files.h"
#include "messagetext.h"
#include "rangetext.h"

#include <QAction>
#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QTableView>

namespace glassplan {

namespace {

class Copying
{
    Q_DECLARE_TR_FUNCTIONS(Copying)
};

// A slide is seen larger than the window.
constexpr double pictureScale = 2;

void addMenuAction(QWidget *widget, const char *name, const QString &text, const std::function<void()> &perform)
{
    QAction *action = widget->addAction(text, widget, perform);
    action->setObjectName(name);
    if (action->objectName() == "copy")
        action->setShortcuts(QKeySequence::Copy);
    action->setShortcutContext(Qt::WidgetShortcut);
    widget->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void savePicture(QWidget *widget, const QImage &picture)
{
    const QString path = askToSave(widget->window(), Copying::tr("Save Picture"), {Copying::tr("PNG picture (*.png)")},
                                   widget->accessibleName());
    QBuffer buffer;
    if (path.isEmpty() || !picture.save(&buffer, "PNG"))
        return;
    try {
        writeFileAtomically(toPath(path), buffer.data().toStdString());
    } catch (const Error &error) {
        showError(widget->window(), Copying::tr("The file was not written."), messageText(error));
    }
}

} // namespace

void makeCopyable(QTableView *table)
{
    addMenuAction(table, "copy", Copying::tr("&Copy"), [table] {
        const QAbstractItemModel *model = table->model();
        QModelIndexList cells = table->selectionModel()->selectedIndexes();
        // A table that is used by choosing a row has no other way to be copied whole.
        const bool picksRow = table->selectionMode() == QTableView::SingleSelection;
        if ((cells.isEmpty() || picksRow) && model->rowCount() > 0)
            cells = {model->index(0, 0), model->index(model->rowCount() - 1, model->columnCount() - 1)};
        QApplication::clipboard()->setText(rangeText(cells, Headers::With, [](const QModelIndex &cell) {
            const QVariant spoken = cell.data(Qt::AccessibleTextRole);
            return CopiedCell{(spoken.isValid() ? spoken : cell.data()).toString()};
        }));
    });
    if (table->selectionMode() != QTableView::SingleSelection) {
        addMenuAction(table, "copyAll", Copying::tr("Copy &Whole Table"), [table] {
            table->selectAll();
            table->findChild<QAction *>("copy")->trigger();
        });
    }
}

void addPictureActions(QWidget *widget, const std::function<QImage(double)> &draw)
{
    addMenuAction(widget, "copy", Copying::tr("&Copy Picture"),
                  [draw] { QApplication::clipboard()->setImage(draw(pictureScale)); });
    addMenuAction(widget, "savePicture", Copying::tr("&Save Picture…"),
                  [widget, draw] { savePicture(widget, draw(pictureScale)); });
    widget->setFocusPolicy(Qt::FocusPolicy(widget->focusPolicy() | Qt::ClickFocus));
}

void addPictureActions(QWidget *widget)
{
    addPictureActions(widget, [widget](double scale) {
        QImage image(widget->size() * scale, QImage::Format_RGB32);
        image.setDevicePixelRatio(scale);
        widget->render(&image);
        image.setDevicePixelRatio(1);
        return image;
    });
}

} // namespace glassplan
