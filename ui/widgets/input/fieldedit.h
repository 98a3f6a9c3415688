#pragma once

#include "fields.h"

#include <QLineEdit>

class QCheckBox;

namespace glassplan {

class Document;

// A line for one of the current scenario's rules. It edits the document as it is typed, and marks a bad value.
class FieldEdit : public QLineEdit
{
    Q_OBJECT

public:
    FieldEdit(Document *document, const std::string &key);

    const Field &field() const { return m_field; }
    void showProblems(const std::vector<CellProblem> &problems);

private:
    void refresh();

    Document *m_document;
    Field m_field;
    QAction *m_mark;
    bool m_typing = false;
};

// Makes a check box that edits a rule which is on or off.
QCheckBox *newFieldCheckBox(Document *document, const std::string &key);

} // namespace glassplan
