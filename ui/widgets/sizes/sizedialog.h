#pragma once

#include "formatfields.h"
#include "sizestudy.h"

#include <QDialog>
#include <QTimer>

#include <array>
#include <thread>

class QListWidget;

namespace glassplan {

class FigureTable;
class Notice;
class SizePlot;

// Which size cuts well? Another thread answers each question, and a new one stops it.
class SizeDialog : public QDialog
{
    Q_OBJECT

public:
    // The job's panels may be half typed.
    explicit SizeDialog(const Job &job, QWidget *parent = nullptr);

private:
    QLayout *newQuestionColumn();
    SizeQuestion question() const; // throws Error
    void ask();
    void showAnswer(std::vector<SizeCurve> curves, const QString &problem);
    void exportCsv();

    Job m_job;
    std::vector<Substrate> m_choices;
    FormatFields m_format;
    QLineEdit *m_from;
    QLineEdit *m_to;
    QListWidget *m_substrates;
    std::array<SizePlot *, 2> m_plots;
    FigureTable *m_products;
    Notice *m_notice;
    QPushButton *m_export = nullptr;
    std::vector<SizeCurve> m_curves;
    QTimer m_askSoon;
    std::jthread m_worker; // It is the last member, so that it is stopped first.
};

} // namespace glassplan
