#pragma once

#include "job.h"

#include <QDialog>

class QTableWidget;

namespace glassplan {

// Which generations to plan an order on, and what a substrate of each costs.
class GenerationsDialog : public QDialog
{
    Q_OBJECT

public:
    // The job must be valid.
    explicit GenerationsDialog(const Job &job, QWidget *parent = nullptr);

    // Throws an Error while a cost is bad, and the dialog cannot be accepted then.
    std::vector<Substrate> chosen() const;

private:
    std::vector<Substrate> m_generations;
    QTableWidget *m_table;
};

} // namespace glassplan
