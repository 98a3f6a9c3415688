#pragma once

#include <QWidget>

namespace glassplan {

class Document;

// What the fab can run: the kind of cuts, and limits on mixing and on set-ups.
class RulesEditor : public QWidget
{
    Q_OBJECT

public:
    explicit RulesEditor(Document *document);

private:
    QLayout *newTypicalLine();
    QWidget *newCutsGroup();

    Document *m_document;
};

} // namespace glassplan
