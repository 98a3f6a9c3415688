#pragma once

#include <QAbstractListModel>
#include <QIcon>

#include <map>

namespace glassplan {

class Document;

// The current scenario's existing patterns, each with what it holds and how it stands. Only those in sight are worked
// out.
class OwnPatternsModel : public QAbstractListModel
{
    Q_OBJECT

public:
    static constexpr QSize thumbnailSize{72, 60};

    OwnPatternsModel(Document *document, QWidget *view);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    QVariant data(const QModelIndex &index, int role) const override;

private:
    struct Entry
    {
        QString text;
        QIcon thumbnail;
    };

    void refresh();
    Entry entryAt(std::size_t index) const;

    Document *m_document;
    QWidget *m_view;
    int m_rows = 0;
    mutable std::map<int, Entry> m_entries;
};

} // namespace glassplan
