#pragma once

#include "sketch.h"

#include <QWidget>

#include <array>
#include <functional>

class QComboBox;
class QLabel;
class QLineEdit;

namespace glassplan {

class Document;
class LockField;
class Notice;
class PanelPalette;
class SketchCanvas;

// Edits one of the current scenario's existing patterns. Each change goes straight into the document, so it can be
// undone and is saved, whatever rule it breaks.
class PatternEditor : public QWidget
{
    Q_OBJECT

public:
    explicit PatternEditor(Document *document);

    void open(std::size_t index);
    // It emits closed(), and does so by itself if the pattern or the scenario goes.
    void finish();
    bool isOpen() const { return m_index.has_value(); }

Q_SIGNALS:
    void closed();

private:
    using Change = std::function<Sketch::Selection(Sketch &, const Sketch::Selection &)>;

    QLayout *newTitleLine();
    QLayout *newToolLine();
    QLayout *newPlaceLine();
    void refresh();
    void showState();
    // `change` returns what is chosen afterwards. Returns false if nothing changed.
    bool apply(const QString &undoText, const Change &change);
    void store(const Sketch &sketch, const QString &undoText, const QString &mergeKey);
    void moveToTyped();
    void changeSubstrate(int index);

    Document *m_document;
    std::optional<std::size_t> m_index;
    QLabel *m_title;
    QComboBox *m_substrate;
    LockField *m_lock;
    PanelPalette *m_palette;
    SketchCanvas *m_canvas;
    QList<QAction *> m_selectionActions;
    QAction *m_fill = nullptr;
    std::array<QLineEdit *, 2> m_corner;
    QLabel *m_unit;
    Notice *m_notice;
};

} // namespace glassplan
