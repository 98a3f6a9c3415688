#pragma once

#include <QWidget>

namespace glassplan {

class Document;

// What the fab can run: the kind of cuts, limits on mixing and on set-ups, and the patterns that it already has.
class RulesEditor : public QWidget
{
    Q_OBJECT

public:
    explicit RulesEditor(Document *document);

private:
    QLayout *newTypicalLine();
    QWidget *newCutsGroup();
    QWidget *newExistingGroup();
    void takePatternsFromFile();

    Document *m_document;
};

} // namespace glassplan
