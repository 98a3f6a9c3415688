#pragma once

#include "job.h"

#include <QObject>
#include <QThreadPool>

#include <map>

namespace glassplan {

// How many of one panel fit on a substrate. A tiny panel can take a second, so another thread works it out,
// and only for the rows that are asked about.
class BatchCuts : public QObject
{
    Q_OBJECT

public:
    struct Best
    {
        std::size_t cheapestSubstrate = 0;
        std::int64_t cuts = 0;
        double utilisation = 0;
    };

    explicit BatchCuts(QObject *parent = nullptr);
    ~BatchCuts() override;

    void setJob(const Job &job);
    // Returns nothing if the panel's size is bad, or until found() has announced the answer.
    std::optional<Best> bestFor(std::size_t panel);

Q_SIGNALS:
    void found();

private:
    using Shape = std::tuple<Length, Length, bool, std::vector<std::string>>;

    Job m_job;
    int m_epoch = 0; // counts changes of the substrates and rules, so that a late answer is dropped
    std::map<Shape, std::optional<Best>> m_known;
    QThreadPool m_worker;
};

} // namespace glassplan
