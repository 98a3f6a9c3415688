#pragma once

#include "fields.h"

#include <QWidget>

class QLayout;
class QToolButton;

namespace glassplan {

class Document;
class JobTableView;

// The job's name, unit and gap, and the tables of substrates and panels with their commands.
class OrderEditor : public QWidget
{
    Q_OBJECT

public:
    explicit OrderEditor(Document *document);

    // These actions act on the table that last had the focus.
    QList<QAction *> tableActions() const { return m_actions; }
    void goTo(const Place &place);
    void finishTyping();
    void editPeriods();

Q_SIGNALS:
    void orderPasted(const QString &text, bool onNewRow);
    void refused(const QString &reason);
    void assumed(const QString &what);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    JobTableView *newTable(Section section, const QString &name);

    QWidget *newFoldButton();
    QAction *newMoreColumnsAction();
    QAction *newPeriodsAction();
    void showColumns(Field::Extra extra, bool areShown, const std::string &key);
    QAction *newPresetAction();
    void addTableActions();
    QAction *addTableAction(const QString &text, const QString &icon, const QList<QKeySequence> &shortcuts,
                            const std::function<void()> &perform);
    void usePreset(const Substrate &preset, bool asNewRow);
    void addByDiagonal();
    void scaleSelected();
    void fitSubstrateTable();

    Document *m_document;
    JobTableView *m_substrates;
    JobTableView *m_panels;
    JobTableView *m_active;
    QList<QAction *> m_actions;
    QList<QAction *> m_rowActions;
    QAction *m_diagonal = nullptr;
    QToolButton *m_fold = nullptr;
    QList<QToolButton *> m_specials;
    bool m_isShort = false;
};

} // namespace glassplan
