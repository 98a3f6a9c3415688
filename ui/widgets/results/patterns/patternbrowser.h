#pragma once

#include "plan.h"

#include <QWidget>

#include <memory>

class QAction;
class QComboBox;
class QLabel;
class QListView;
class QListWidget;
class QPushButton;

namespace glassplan {

class PatternCanvas;
class PatternListModel;
class PatternPainter;

// A plan's patterns: a list with thumbnails, and the chosen one on the canvas with its key and cuts.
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
    // Whether the planner is offered to adopt an alternative.
    void setAdoptable(bool adoptable) { m_adoptable = adoptable; }

Q_SIGNALS:
    void alternativeAdopted(const glassplan::Plan &plan);

private:
    QLayout *makeToolRow();
    void showSource();
    void showPattern();
    void showCuts();
    void adoptAlternative();

    std::shared_ptr<const Plan> m_plan;
    std::shared_ptr<const PatternPainter> m_drawing;
    bool m_adoptable = true;
    QComboBox *m_source;
    QPushButton *m_adopt;
    QListView *m_list;
    PatternListModel *m_model;
    QWidget *m_tools;
    QLabel *m_title;
    QAction *m_showCuts = nullptr;
    PatternCanvas *m_canvas;
    QListWidget *m_cuts;
    QLabel *m_key;
};

} // namespace glassplan
