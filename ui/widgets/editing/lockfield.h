#pragma once

#include <QWidget>

#include <optional>

class QCheckBox;
class QDoubleSpinBox;

namespace glassplan {

class Document;

// Whether one of the current scenario's existing patterns is locked, and at what count.
class LockField : public QWidget
{
    Q_OBJECT

public:
    explicit LockField(Document *document);

    void setPattern(std::optional<std::size_t> index);

private:
    void refresh();
    void setCount(std::optional<std::int64_t> count);

    Document *m_document;
    std::optional<std::size_t> m_index;
    QCheckBox *m_locked;
    QDoubleSpinBox *m_count;
};

} // namespace glassplan
