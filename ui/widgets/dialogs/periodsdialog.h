#pragma once

#include "periodedits.h"

#include <QDialog>

class QListWidget;

namespace glassplan {

class Notice;

// Adds, renames and removes a job's periods.
class PeriodsDialog : public QDialog
{
    Q_OBJECT

public:
    explicit PeriodsDialog(const Job &job, QWidget *parent = nullptr);

    std::vector<PeriodSource> periods() const;

private:
    void add(const QString &name, std::optional<std::size_t> former = {});
    void addNext();
    void pasteNames();
    void check();

    QListWidget *m_list;
    Notice *m_notice;
    QPushButton *m_accept = nullptr;
    std::vector<std::string> m_former;
};

// What follows the name of a month, or a name that ends in a number. It is empty for any other.
QString periodAfter(const QString &name);

} // namespace glassplan
