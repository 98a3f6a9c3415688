#pragma once

#include <QWidget>

class QCheckBox;
class QListView;

namespace glassplan {

class Document;
class LockField;
class OwnPatternsModel;

// The fab's own patterns, with thumbnails. Each can be drawn, edited, removed, or locked at a count.
class OwnPatterns : public QWidget
{
    Q_OBJECT

public:
    explicit OwnPatterns(Document *document);

    void goTo(std::size_t index);
    void addEmpty();

Q_SIGNALS:
    void editRequested(std::size_t index);
    void chosen(std::size_t index);

private:
    QLayout *newToolLine();
    QWidget *newTakeButton();
    void takePatternsFromFile();
    void removeChosen();
    void refresh();

    Document *m_document;
    QListView *m_list;
    OwnPatternsModel *m_model;
    LockField *m_lock;
    QAction *m_add = nullptr;
    QAction *m_edit = nullptr;
    QAction *m_remove = nullptr;
    QCheckBox *m_only;
};

} // namespace glassplan
