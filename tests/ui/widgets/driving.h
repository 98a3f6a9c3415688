#pragma once

#include "files.h"
#include "testing.h"

#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>
#include <QTimer>

namespace glassplan::testing {

constexpr int patience = 60'000;

// As from a keyboard: each key goes to whatever has the focus by then.
inline void type(const QString &keys)
{
    for (const QChar key : keys) {
        if (key == '\t' || key == '\n')
            QTest::keyClick(QApplication::focusWidget(), key == '\t' ? Qt::Key_Tab : Qt::Key_Return);
        else
            QTest::keyClick(QApplication::focusWidget(), key.toLatin1());
    }
}

inline void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
{
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
}

// Answers the dialog that the next command opens.
template<typename Dialog>
void whenAsked(const std::function<void(Dialog &)> &answer)
{
    QTimer::singleShot(10, [answer] {
        if (auto *dialog = qobject_cast<Dialog *>(QApplication::activeModalWidget()))
            answer(*dialog);
        else
            whenAsked(answer);
    });
}

inline void chooseFile(const QString &path)
{
    whenAsked<QFileDialog>([path](QFileDialog &dialog) {
        dialog.findChild<QLineEdit *>("fileNameEdit")->setText(path);
        static_cast<QDialog &>(dialog).accept();
    });
}

inline QString fileOfferedBy(QAction *command)
{
    QString name;
    whenAsked<QFileDialog>([&name](QFileDialog &dialog) {
        name = QFileInfo(dialog.selectedFiles().value(0)).fileName();
        dialog.reject();
    });
    command->trigger();
    return name;
}

inline void answer(QMessageBox::StandardButton button)
{
    whenAsked<QMessageBox>([button](QMessageBox &box) { box.button(button)->click(); });
}

inline QString dataFile(const std::string &name)
{
    return QString::fromStdString(toUtf8(dataPath(name)));
}

} // namespace glassplan::testing
