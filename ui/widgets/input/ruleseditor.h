#pragma once

#include <QWidget>

class QLabel;

namespace glassplan {

class Document;
class Notice;

// What the fab can run: the kind of cuts, limits on mixing and on set-ups, and the patterns that it already has.
class RulesEditor : public QWidget
{
    Q_OBJECT

public:
    explicit RulesEditor(Document *document);

private:
    QWidget *newCutsGroup();
    QWidget *newExistingGroup();
    void takePatternsFromFile();
    void showExisting();

    Document *m_document;
    QLabel *m_existingCount = nullptr;
    Notice *m_existingNotes = nullptr;
};

} // namespace glassplan
