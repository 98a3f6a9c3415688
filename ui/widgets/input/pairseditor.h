#pragma once

#include <QWidget>

#include <array>

class QComboBox;
class QListWidget;
class QPushButton;

namespace glassplan {

class Document;

// The current scenario's pairs of panels that may not share a substrate.
class PairsEditor : public QWidget
{
    Q_OBJECT

public:
    explicit PairsEditor(Document *document);

private:
    void refresh();
    void refreshButtons();
    std::pair<std::string, std::string> chosen() const;
    void removeSelected();

    Document *m_document;
    std::array<QComboBox *, 2> m_panels;
    QPushButton *m_add;
    QListWidget *m_list;
    QPushButton *m_remove;
};

} // namespace glassplan
