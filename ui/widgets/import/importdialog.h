#pragma once

#include "orderfile.h"
#include "orderimport.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLayout;
class QListWidget;
class QRadioButton;
class QSpinBox;
class QTableView;

namespace glassplan {

class ColumnChooser;
class ImportPreview;
class QuestionList;

// These show the preview, or why there is none. Nothing is returned if the planner cancels.
std::optional<OrderImport> importOrderFile(QWidget *parent, const QString &path, const Scenario &scenario);
std::optional<OrderImport> importOrderText(QWidget *parent, const QString &pasted, const Scenario &scenario,
                                           bool append);

QString orderFileFilter();

// Shows how an order would be read, asks what is in doubt, and lets the planner correct the rest.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    // `bytes` are a file's, or pasted text if there is no file name. Throws an Error if they hold no table.
    ImportDialog(std::string bytes, const QString &fileName, const Scenario &scenario, QWidget *parent = nullptr);
    ~ImportDialog() override;

    void chooseToAppend();
    OrderImport imported() const;
    void accept() override;

private:
    QLayout *createSourceControls();
    QLayout *createButtons();

    // Each of these ends by calling the next.
    void readBook();
    void chooseSheet();
    void chooseHeader(std::optional<std::int64_t> headerRow);
    void readRows();

    void chooseColumns(const NamedColumns &changes);
    void answer(const std::string &id, const std::string &key);
    std::vector<Question> questions() const;
    void showOutcome();
    const OrderSheet &sheet() const;

    std::string m_bytes;
    QString m_fileName;
    Scenario m_present;
    OrderBook m_book;
    std::vector<Message> m_decodingErrors;
    std::optional<Question> m_whichSheet;
    bool m_recalledColumns = false;
    OrderSettings m_settings;
    Order m_order;

    QComboBox *m_sheets = nullptr;
    QComboBox *m_encodings = nullptr;
    QSpinBox *m_headerRow = nullptr;
    ColumnChooser *m_columns = nullptr;
    QuestionList *m_questions = nullptr;
    ImportPreview *m_preview = nullptr;
    QTableView *m_table = nullptr;
    QListWidget *m_messages = nullptr;
    QLabel *m_summary = nullptr;
    QRadioButton *m_append = nullptr;
    QCheckBox *m_rename = nullptr;
    QPushButton *m_import = nullptr;
};

} // namespace glassplan
