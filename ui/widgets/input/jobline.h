#pragma once

#include <QWidget>

namespace glassplan {

class Document;

// The job's name, unit and gap, and its currency where it has costs.
class JobLine : public QWidget
{
    Q_OBJECT

public:
    explicit JobLine(Document *document);
};

} // namespace glassplan
