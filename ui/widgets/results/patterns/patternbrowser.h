#pragma once

#include "plan.h"

#include <QWidget>

#include <map>
#include <memory>

class QAction;
class QComboBox;
class QLabel;

class QPushButton;
class QToolButton;

namespace glassplan {

class FigureTable;
class PatternCanvas;
class PatternPainter;
class PlanTable;

// A plan's patterns: a table with thumbnails, and the chosen one on the canvas with its key and cuts.
// Where the plan has them, it also offers the plans of equal cost and all maximal patterns.
class PatternBrowser : public QWidget
{
    Q_OBJECT

public:
    PatternBrowser();

    // Keeps the chosen row, so that a better plan does not disturb the planner.
    void setPlan(const Plan &plan);
    void setPlan(std::shared_ptr<const Plan> plan);
    void clear();
    // The text is plain, and is shown while there is no plan.
    void setPlaceholder(const QString &text);
    // These are the scenario's as it now stands. Until they are given, nothing can be edited, locked or adopted.
    void setOwnPatterns(const std::vector<ExistingPattern> &patterns);

Q_SIGNALS:
    void alternativeAdopted(const glassplan::Plan &plan);
    void editRequested(const glassplan::ExistingPattern &pattern);
    // It is to be unlocked if it has no count.
    void lockRequested(const glassplan::ExistingPattern &pattern);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QLayout *makeToolRow();
    void showSource();
    void showPattern();
    void showCuts();
    void showTools();
    ExistingPattern chosenAsOwn() const;
    void adoptAlternative();

    std::shared_ptr<const Plan> m_plan;
    std::shared_ptr<const PatternPainter> m_drawing;
    std::optional<Job> m_own; // It has nothing but existing patterns.
    std::map<int, std::size_t> m_editedAs; // A row that has been edited stands for this one of them.
    QComboBox *m_source;
    QPushButton *m_adopt;
    QWidget *m_tables;
    PlanTable *m_table;
    QWidget *m_tools;
    QLabel *m_title;
    QAction *m_edit = nullptr;
    QAction *m_lock = nullptr;
    QAction *m_showCuts = nullptr;
    QList<QToolButton *> m_namedTools;
    PatternCanvas *m_canvas;
    FigureTable *m_cuts;
    QLabel *m_cutsNote;
    QLabel *m_key;
};

} // namespace glassplan
