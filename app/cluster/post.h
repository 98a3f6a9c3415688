#pragma once

#include <QByteArray>

#include <atomic>
#include <memory>
#include <optional>

namespace glassplan {

enum class Subject {
    Island, // to a rank: the job to breed patterns for
    Prices, // to an island, in answer to its Finds
    Finds, // to rank 0
    Task, // to a rank: a scenario to solve
    Result, // to rank 0, in answer to a Task
    Dismissal, // to a rank, which answers with the same and gets another when all have answered
};

struct Letter
{
    int sender = 0;
    Subject subject = Subject::Dismissal;
    QByteArray content;
};

// Letters between ranks: every line that touches MPI. Only leaving waits for another rank, and no call spins.
// One thread at a time may send and receive. Letters from one rank arrive in order.
class Post
{
public:
    Post(int &argc, char **&argv);
    ~Post();

    int rank() const { return m_rank; }
    int ranks() const { return m_ranks; }
    // This rank's share of its machine's cores.
    int cores() const { return m_cores; }
    std::int64_t bytesSent() const { return m_bytesSent; }
    std::int64_t bytesReceived() const { return m_bytesReceived; }

    void send(int rank, Subject subject, QByteArray content = {});
    std::optional<Letter> receive();
    // Like receive(), but sleeps for a moment if there is nothing.
    std::optional<Letter> await();

    // On rank 0: dismisses the others and closes the post. Returns false, with the post still open, if
    // some rank has not answered after a few seconds.
    bool dismissAll();
    // On another rank, after its Dismissal: answers, waits until all have, and closes the post.
    void leave();
    // Ends every rank at once.
    [[noreturn]] void abort(int status);

private:
    struct Transit;

    void close();

    int m_rank = 0;
    int m_ranks = 1;
    int m_cores = 1;
    std::atomic<std::int64_t> m_bytesSent = 0;
    std::atomic<std::int64_t> m_bytesReceived = 0;
    std::unique_ptr<Transit> m_transit;
};

} // namespace glassplan
