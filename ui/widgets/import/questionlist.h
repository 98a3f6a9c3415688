#pragma once

#include "findings.h"

#include <QScrollArea>

namespace glassplan {

// The importer's questions, each with a button for each choice.
class QuestionList : public QScrollArea
{
    Q_OBJECT

public:
    explicit QuestionList(QWidget *parent = nullptr);

    void setQuestions(const std::vector<Question> &questions);
    QSize sizeHint() const override;

Q_SIGNALS:
    void answered(const std::string &id, const std::string &key);

private:
    QWidget *createEntry(const Question &question);
};

} // namespace glassplan
